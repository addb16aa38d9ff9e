package org.sheaf.web.admin;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sheaf.db.Census;

/**
 * Records over time, as a line in a box of 1,000 by 200 units. Counts change in steps, so the line does too.
 *
 * @param line an SVG path
 * @param top the count at the top of the box
 */
public record Chart(String line, long top, Instant start, long last) {
    private static final int WIDTH = 1000;
    private static final int HEIGHT = 200;

    /** Null if nothing has been counted yet. */
    static @Nullable Chart of(List<Census.Count> counts, Instant now) {
        if (counts.isEmpty()) {
            return null;
        }
        Instant first = counts.get(0).time();
        long span = Math.max(1000, Duration.between(first, now).toMillis());
        // A little room before the first count shows it as a step up from nothing.
        long margin = span / 40;
        long top =
                roundUp(counts.stream().mapToLong(Census.Count::records).max().orElse(0));
        Map<Long, Long> steps = new TreeMap<>();
        counts.forEach(count -> steps.put(
                Math.min(WIDTH, (Duration.between(first, count.time()).toMillis() + margin) * WIDTH / (span + margin)),
                HEIGHT - count.records() * HEIGHT / top));
        StringBuilder line = new StringBuilder("M0 " + HEIGHT);
        steps.forEach((x, y) -> line.append('H').append(x).append('V').append(y));
        return new Chart(
                line + "H" + WIDTH, top, first, counts.get(counts.size() - 1).records());
    }

    /** The line closed along the bottom. */
    public String area() {
        return line + "V" + HEIGHT + "Z";
    }

    /** The next round number above, whose half is whole too. */
    private static long roundUp(long most) {
        long step = 2;
        while (step * 10 < most) {
            step *= 10;
        }
        return (most / step + 1) * step;
    }
}
