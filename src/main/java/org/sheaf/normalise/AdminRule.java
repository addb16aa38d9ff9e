package org.sheaf.normalise;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

/** A source's own drops, splits and mappings. */
final class AdminRule implements Rule {
    private final SourceRules rules;
    private final Map<Statement, String> replacements = new HashMap<>();

    AdminRule(SourceRules rules) {
        this.rules = rules;
        rules.map().forEach(mapping -> replacements.put(key(mapping.property(), mapping.from()), mapping.to()));
    }

    @Override
    public boolean appliesTo(Property property) {
        return true;
    }

    @Override
    public void apply(Statement statement, Output out) {
        if (rules.drop().contains(statement.property())) {
            return;
        }
        // A mapping of the whole value comes before a split, so that one value can be kept from being cut.
        Stream<String> values = Stream.of(statement.value());
        for (SourceRules.Split split : rules.split()) {
            if (split.property() == statement.property()
                    && !replacements.containsKey(key(statement.property(), statement.value()))) {
                values = values.flatMap(Pattern.compile(Pattern.quote(split.separator()))::splitAsStream)
                        .map(String::strip);
            }
        }
        values.forEach(value -> {
            String replacement = replacements.get(key(statement.property(), value));
            Statement result =
                    replacement == null ? statement.withValue(value) : Statement.of(statement.property(), replacement);
            if (!result.value().isEmpty()) {
                out.add(result);
            }
        });
    }

    private static Statement key(Property property, String value) {
        return Statement.of(property, value.strip().toLowerCase(Locale.ROOT));
    }
}
