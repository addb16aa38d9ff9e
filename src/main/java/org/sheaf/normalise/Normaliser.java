package org.sheaf.normalise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Statement;

/** Runs rules in order over a description, and drops the repeats. Thread-safe. */
public final class Normaliser {
    private final List<Rule> rules;

    public Normaliser(List<Rule> rules) {
        this.rules = List.copyOf(rules);
    }

    public static Normaliser standard() {
        return new Normaliser(List.of(new TextRule(), new DateRule(), new LanguageRule(), new LanguageAttributeRule()));
    }

    /** The normal form, with the findings that came in and those that the rules add. */
    public Assessed normalise(Assessed given) {
        Set<Finding> findings = new LinkedHashSet<>(given.findings());
        List<Statement> statements = given.description().statements();
        for (Rule rule : rules) {
            Collected out = new Collected(new ArrayList<>(statements.size() + 2), findings);
            for (Statement statement : statements) {
                if (rule.appliesTo(statement.property())) {
                    rule.apply(statement, out);
                } else {
                    out.add(statement);
                }
            }
            statements = out.statements();
        }
        return new Assessed(new Description(withoutRepeats(statements)), List.copyOf(findings));
    }

    /** Of statements that differ only in that some have no scheme, the one with a scheme takes the first place. */
    private static List<Statement> withoutRepeats(List<Statement> statements) {
        Map<Statement, Statement> firstCoded = new HashMap<>();
        for (Statement statement : statements) {
            if (statement.scheme() != null) {
                firstCoded.putIfAbsent(statement.withScheme(null), statement);
            }
        }
        Set<Statement> distinct = new LinkedHashSet<>(statements.size() * 2);
        for (Statement statement : statements) {
            distinct.add(firstCoded.getOrDefault(statement, statement));
        }
        return List.copyOf(distinct);
    }

    private record Collected(List<Statement> statements, Set<Finding> findings) implements Rule.Output {
        @Override
        public void add(Statement statement) {
            statements.add(statement);
        }

        @Override
        public void report(Finding finding) {
            findings.add(finding);
        }
    }
}
