package org.sheaf.formats;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Scheme;

/** Turns what a format says about the kind of a value into a form that Dublin Core can carry. */
final class Codes {
    private static final Table<Label> LABELS =
            new Table<>("identifier-kinds.tsv", cells -> new Label(cells.get(0), Pattern.compile(cells.get(1))));
    private static final Table<Scheme> AUTHORITIES =
            new Table<>("authorities.tsv", cells -> Scheme.named(cells.get(0)).orElseThrow());
    private static final Table<DcmiType> TYPES =
            new Table<>("types.tsv", cells -> DcmiType.named(cells.get(0)).orElseThrow());

    private record Label(String text, Pattern bare) {}

    private Codes() {}

    /** The identifier with its kind in front, such as {@code doi:}, unless it shows its kind already. */
    static String labelled(String kind, String value) {
        String trimmed = value.strip();
        return LABELS.find(kind)
                .filter(label -> label.bare().matcher(trimmed).matches())
                .map(label -> label.text() + trimmed)
                .orElse(value);
    }

    static @Nullable Scheme scheme(String authority) {
        return Scheme.named(authority).or(() -> AUTHORITIES.find(authority)).orElse(null);
    }

    static Optional<DcmiType> type(String format, String code) {
        return TYPES.find(format + ":" + code);
    }
}
