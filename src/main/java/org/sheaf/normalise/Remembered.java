package org.sheaf.normalise;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

/** Remembers what a rule made of each value, for kinds of value that a source repeats in record after record. */
final class Remembered implements Rule {
    private static final int MOST_VALUES = 2000;
    private static final int LONGEST_VALUE = 500;

    private final Rule rule;
    private final Map<Statement, Rule.Collected> results = new ConcurrentHashMap<>();

    Remembered(Rule rule) {
        this.rule = rule;
    }

    @Override
    public boolean appliesTo(Property property) {
        return rule.appliesTo(property);
    }

    @Override
    public void apply(Statement statement, Output out) {
        Rule.Collected result = results.get(statement);
        if (result == null) {
            result = new Rule.Collected(new ArrayList<>(2), new ArrayList<>(0));
            rule.apply(statement, result);
            if (results.size() >= MOST_VALUES) {
                results.clear();
            }
            if (statement.value().length()
                            + requireNonNullElse(statement.language(), "").length()
                    <= LONGEST_VALUE) {
                results.put(statement, result);
            }
        }
        result.statements().forEach(out::add);
        result.findings().forEach(out::report);
    }
}
