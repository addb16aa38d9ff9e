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
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

/** Runs rules in order over a description, and drops the repeats. Thread-safe. */
public final class Normaliser {
    private final List<Rule> rules = new ArrayList<>();
    private final Set<Property> dropped;
    private final Assessed constants;

    /** The standard rules, as a source's own change them. Its filters are not applied here. */
    public Normaliser(SourceRules own) {
        add(own, SourceRules.Step.TEXT, new TextRule());
        if (!own.drop().isEmpty() || !own.split().isEmpty() || !own.map().isEmpty()) {
            rules.add(new AdminRule(own));
        }
        add(own, SourceRules.Step.DATE, new Remembered(new DateRule(own.dateOrder())));
        add(own, SourceRules.Step.LANGUAGE, new Remembered(new LanguageRule()), new LanguageAttributeRule());
        add(own, SourceRules.Step.TYPE, new Remembered(new TypeRule()));
        add(own, SourceRules.Step.FORMAT, new Remembered(new FormatRule()));
        add(own, SourceRules.Step.RIGHTS, new Remembered(new RightsRule()));
        add(own, SourceRules.Step.IDENTIFIER, new IdentifierRule());
        rules.add(new SchemeRule());
        dropped = own.drop();
        Assessed given = new Assessed(
                new Description(own.constants().stream()
                        .map(constant -> Statement.of(constant.property(), constant.value()))
                        .toList()),
                List.of());
        constants = own.constants().isEmpty()
                ? given
                : new Normaliser(new SourceRules(
                                own.off(), own.dateOrder(), List.of(), List.of(), List.of(), Set.of(), List.of()))
                        .normalise(given);
    }

    public static Normaliser standard() {
        return new Normaliser(SourceRules.NONE);
    }

    /** The normal form, with the findings that came in and those that the rules add. */
    public Assessed normalise(Assessed given) {
        Set<Finding> findings = new LinkedHashSet<>(given.findings());
        List<Statement> statements = given.description().statements();
        for (Rule rule : rules) {
            Rule.Collected out = new Rule.Collected(new ArrayList<>(statements.size() + 2), findings);
            for (Statement statement : statements) {
                if (rule.appliesTo(statement.property())) {
                    rule.apply(statement, out);
                } else {
                    out.add(statement);
                }
            }
            statements = out.statements();
        }
        statements.removeIf(statement ->
                dropped.contains(statement.property()) || statement.value().isBlank());
        statements.addAll(constants.description().statements());
        findings.addAll(constants.findings());
        return new Assessed(new Description(withoutRepeats(statements)), List.copyOf(findings));
    }

    private void add(SourceRules own, SourceRules.Step step, Rule... parts) {
        if (!own.off().contains(step)) {
            rules.addAll(List.of(parts));
        }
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
}
