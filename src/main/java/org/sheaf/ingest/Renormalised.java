package org.sheaf.ingest;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;
import org.sheaf.store.Header;

/**
 * What applying rules to a source's stored originals did, or would do.
 *
 * @param updated records that are published differently
 * @param filtered records that a filter now keeps out
 * @param restored records that a filter no longer keeps out
 * @param failed records that the rules could not be applied to, which stay as they were
 * @param examples the first few records that are not unchanged
 */
public record Renormalised(
        String source,
        long examined,
        long updated,
        long unchanged,
        long filtered,
        long restored,
        long failed,
        List<Example> examples) {
    /** What happens to one record. */
    public enum Outcome {
        UPDATED,
        UNCHANGED,
        FILTERED,
        RESTORED,
        FAILED
    }

    /** One statement, by its property's term. */
    public record Line(String property, String value) {
        public static Line of(Statement statement) {
            return new Line(statement.property().term(), Lines.brief(statement.value(), 300));
        }
    }

    /** The statements that a record loses and gains, or why it failed. */
    public record Example(
            String identifier,
            String title,
            Outcome outcome,
            List<Line> removed,
            List<Line> added,
            @Nullable String reason) {}

    /** Counts outcomes as they come. Not thread-safe. */
    static final class Tally {
        private static final int EXAMPLES_OF_EACH = 10;

        private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
        private final List<Example> examples = new ArrayList<>();

        void add(Outcome outcome, Header header, Description before, Description after, @Nullable String reason) {
            if (counts.merge(outcome, 1L, Long::sum) <= EXAMPLES_OF_EACH && outcome != Outcome.UNCHANGED) {
                String title =
                        before.values(Property.TITLE).stream().findFirst().orElse("");
                examples.add(new Example(
                        header.localId(),
                        Lines.brief(title, 200),
                        outcome,
                        onlyIn(before, after),
                        onlyIn(after, before),
                        reason));
            }
        }

        long examined() {
            return counts.values().stream().mapToLong(Long::longValue).sum();
        }

        Renormalised of(String source) {
            ToLongFunction<Outcome> count = outcome -> counts.getOrDefault(outcome, 0L);
            return new Renormalised(
                    source,
                    examined(),
                    count.applyAsLong(Outcome.UPDATED),
                    count.applyAsLong(Outcome.UNCHANGED),
                    count.applyAsLong(Outcome.FILTERED),
                    count.applyAsLong(Outcome.RESTORED),
                    count.applyAsLong(Outcome.FAILED),
                    examples);
        }

        private static List<Line> onlyIn(Description one, Description other) {
            Set<Statement> others = Set.copyOf(other.statements());
            return one.statements().stream()
                    .filter(statement -> !others.contains(statement))
                    .limit(100)
                    .map(Line::of)
                    .toList();
        }
    }
}
