package org.sheaf.common;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes lengths of time, such as {@code 26h}, and sizes, such as {@code 8MB}. */
public final class Amounts {
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,12})\\s*([a-z]*)");
    private static final List<Unit> TIME = List.of(
            new Unit("d", 86_400_000),
            new Unit("h", 3_600_000),
            new Unit("m", 60_000),
            new Unit("s", 1000),
            new Unit("ms", 1));
    private static final List<Unit> SIZE =
            List.of(new Unit("GB", 1 << 30), new Unit("MB", 1 << 20), new Unit("KB", 1 << 10), new Unit("B", 1));
    /** A century in milliseconds, which is also more bytes than any limit. */
    private static final long LARGEST = 36_500L * 86_400_000;

    private record Unit(String symbol, long factor) {}

    private Amounts() {}

    /** Zero needs no unit. */
    public static Optional<Duration> duration(String text) {
        return (text.strip().equals("0") ? Optional.of(0L) : read(text, TIME)).map(Duration::ofMillis);
    }

    /** A number without a unit is in bytes. */
    public static Optional<Long> bytes(String text) {
        return read(text, SIZE).or(() -> read(text + "B", SIZE));
    }

    public static String of(Duration duration) {
        return duration.isZero() ? "0s" : write(duration.toMillis(), TIME);
    }

    public static String ofBytes(long bytes) {
        return write(bytes, SIZE);
    }

    private static Optional<Long> read(String text, List<Unit> units) {
        Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!amount.matches()) {
            return Optional.empty();
        }
        long number = Long.parseLong(amount.group(1));
        return units.stream()
                .filter(unit -> unit.symbol.equalsIgnoreCase(amount.group(2)) && number <= LARGEST / unit.factor)
                .findFirst()
                .map(unit -> number * unit.factor);
    }

    private static String write(long amount, List<Unit> units) {
        Unit unit = units.stream()
                .filter(each -> amount % each.factor == 0)
                .findFirst()
                .orElseThrow();
        return amount / unit.factor + unit.symbol;
    }
}
