package org.sheaf.db;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A source's own rules, as the API shows them and the database keeps them. Properties are named by their terms.
 *
 * @param off the standard rules that are switched off
 * @param dateOrder {@code dmy} or {@code mdy}
 * @param xslt a stylesheet that takes the place of the built-in readers
 */
public record Rules(
        List<String> off,
        @Nullable String dateOrder,
        List<Split> split,
        List<Mapping> map,
        List<Value> constants,
        List<String> drop,
        List<Value> keepIf,
        List<Value> dropIf,
        @Nullable String xslt) {
    public static final Rules NONE =
            new Rules(List.of(), null, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), null);

    public record Split(String property, String separator) {}

    public record Mapping(String property, String from, String to) {}

    public record Value(String property, String value) {}

    /** JSON may leave any list out. */
    public Rules {
        off = given(off);
        split = given(split);
        map = given(map);
        constants = given(constants);
        drop = given(drop);
        keepIf = given(keepIf);
        dropIf = given(dropIf);
    }

    private static <T> List<T> given(@Nullable List<T> list) {
        return list == null
                ? List.of()
                : list.stream().filter(Objects::nonNull).distinct().toList();
    }
}
