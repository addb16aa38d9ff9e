package org.sheaf.normalise;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

/**
 * What an admin has asked for in one source's records. They apply in this order: text, drop, split, map, the rules for each kind of value, drop again, constants, filter.
 *
 * @param off the standard rules that are switched off
 */
public record SourceRules(
        Set<Step> off,
        @Nullable DateOrder dateOrder,
        List<Split> split,
        List<Mapping> map,
        List<Constant> constants,
        Set<Property> drop,
        List<Filter> filters) {
    public static final SourceRules NONE =
            new SourceRules(Set.of(), null, List.of(), List.of(), List.of(), Set.of(), List.of());

    /** The standard rules. */
    public enum Step {
        TEXT,
        DATE,
        LANGUAGE,
        TYPE,
        FORMAT,
        RIGHTS,
        IDENTIFIER
    }

    /** Cuts each value of a property at a separator, which is plain text. */
    public record Split(Property property, String separator) {}

    /** Replaces a whole value, matched in any letter case. An empty replacement drops it. */
    public record Mapping(Property property, String from, String to) {}

    /** Says the same of every record. */
    public record Constant(Property property, String value) {}

    /** What a filter does with the records that it matches. */
    public enum Action {
        KEEP,
        DROP
    }

    /**
     * Matches a record that has this value, as received or as normalised, in the property or a finer one. Letter case
     * does not matter, and {@code *} stands for any text.
     */
    public record Filter(Action action, Property property, String value) {
        boolean matches(Statement statement) {
            if (!statement.property().refines(property)) {
                return false;
            }
            String text = statement.value().toLowerCase(Locale.ROOT);
            String[] pieces = value.toLowerCase(Locale.ROOT).split("\\*", -1);
            if (pieces.length == 1 || !text.startsWith(pieces[0])) {
                return text.equals(pieces[0]);
            }
            int position = pieces[0].length();
            for (int i = 1; i < pieces.length - 1 && position >= 0; i++) {
                int found = text.indexOf(pieces[i], position);
                position = found < 0 ? -1 : found + pieces[i].length();
            }
            return position >= 0 && text.substring(position).endsWith(pieces[pieces.length - 1]);
        }
    }

    /** Whether a record is wanted: no filter drops it, and if any keep records, one of those keeps it. */
    public boolean admits(Description received, Description normalised) {
        if (filters.isEmpty()) {
            return true;
        }
        Predicate<Filter> matches = filter -> Stream.concat(
                        received.statements().stream().map(TextRule::cleaned), normalised.statements().stream())
                .anyMatch(filter::matches);
        List<Filter> keeping = filters.stream()
                .filter(filter -> filter.action() == Action.KEEP)
                .toList();
        return filters.stream().filter(filter -> filter.action() == Action.DROP).noneMatch(matches)
                && (keeping.isEmpty() || keeping.stream().anyMatch(matches));
    }
}
