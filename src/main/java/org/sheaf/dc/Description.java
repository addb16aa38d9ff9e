package org.sheaf.dc;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is said of one resource: an ordered list of statements. */
public record Description(List<Statement> statements) {
    public Description {
        statements = List.copyOf(statements);
    }

    public static Description of(Statement... statements) {
        return new Description(List.of(statements));
    }

    public List<String> values(Property property) {
        return statements.stream()
                .filter(s -> s.property() == property)
                .map(Statement::value)
                .toList();
    }

    /** Simple Dublin Core: each property as its nearest element, without schemes and without the repeats this makes. */
    public Description reduced() {
        Set<Statement> simple = new LinkedHashSet<>();
        for (Statement statement : statements) {
            statement
                    .property()
                    .element()
                    .ifPresent(element ->
                            simple.add(new Statement(element, statement.value(), statement.language(), null)));
        }
        return new Description(List.copyOf(simple));
    }
}
