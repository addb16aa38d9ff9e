package org.sheaf.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.Rules;

/** A source's rules as a numbered list. */
final class RuleListing {
    private RuleListing() {}

    static String text(Rules rules) {
        List<String> lines = new ArrayList<>();
        without(rules, line -> !lines.add(line));
        Table table = new Table();
        IntStream.range(0, lines.size()).forEach(i -> table.row(i + 1, lines.get(i)));
        return lines.isEmpty()
                ? "The source has no rules of its own; \"sheaf rules --help\" shows how to add some."
                : table.toString();
    }

    static Rules without(Rules rules, List<Integer> numbers) {
        AtomicInteger count = new AtomicInteger();
        Rules rest = without(rules, line -> numbers.contains(count.incrementAndGet()));
        if (numbers.stream().anyMatch(number -> number < 1 || number > count.get())) {
            throw Refusal.invalid("There is no rule with that number; \"sheaf rules NAME\" lists them.");
        }
        return rest;
    }

    /** Shows each rule's line to {@code goes} in the order of the list, and leaves out those that it accepts. */
    private static Rules without(Rules rules, Predicate<String> goes) {
        return new Rules(
                kept(rules.off(), goes, rule -> "off " + rule),
                rules.dateOrder() == null || goes.test("date order " + rules.dateOrder()) ? null : rules.dateOrder(),
                kept(
                        rules.split(),
                        goes,
                        split -> "split " + split.property() + " at " + Lines.quote(split.separator())),
                kept(
                        rules.map(),
                        goes,
                        map -> "map " + map.property() + " " + Lines.quote(map.from()) + " to "
                                + Lines.quote(requireNonNullElse(map.to(), ""))),
                kept(rules.constants(), goes, constant -> "constant " + words(constant)),
                kept(rules.drop(), goes, property -> "drop " + property),
                kept(rules.keepIf(), goes, test -> "keep if " + words(test)),
                kept(rules.dropIf(), goes, test -> "drop if " + words(test)),
                rules.xslt() == null
                                || goes.test("a stylesheet of "
                                        + Lines.count(rules.xslt().lines().count(), "line"))
                        ? null
                        : rules.xslt());
    }

    private static <T> List<T> kept(List<T> rules, Predicate<String> goes, Function<T, String> line) {
        return rules.stream().filter(rule -> !goes.test(line.apply(rule))).toList();
    }

    private static String words(Rules.Value value) {
        return value.property() + " " + Lines.quote(value.value());
    }
}
