package org.sheaf.cli;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;

/** Rows of text in aligned columns. Cells are made safe for a terminal, and null is a dash. */
final class Table {
    private static final int LONGEST_CELL = 2000;

    private final List<List<String>> rows = new ArrayList<>();

    Table row(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells).map(Table::cell).toList());
        return this;
    }

    /** A row of a label and its value, unless there is none. */
    Table fact(String label, @Nullable Object value) {
        return value == null || cell(value).isEmpty() ? this : row(label, value);
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i ->
                                row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                        .collect(joining("  "))
                        .stripTrailing())
                .collect(joining("\n"));
    }

    private static String cell(@Nullable Object value) {
        String text = value == null
                ? "-"
                : value instanceof Instant time
                        ? time.truncatedTo(ChronoUnit.SECONDS).toString()
                        : value instanceof Enum<?> constant
                                ? constant.name().toLowerCase(Locale.ROOT)
                                : value instanceof List<?> list
                                        ? list.stream().map(String::valueOf).collect(joining(", "))
                                        : value.toString();
        return Lines.brief(text, LONGEST_CELL);
    }
}
