package org.sheaf.web.admin;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Amounts;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.schedule.When;
import org.sheaf.web.page.Page;

/**
 * A schedule in words, with its next times.
 *
 * @param problem why it cannot be read, or null
 */
public record ScheduleWords(
        String words, List<String> next, @Nullable String problem) {
    /** The schedules that are offered by name. */
    public static final List<String> PRESETS = List.of("none", "hourly", "every 6h", "daily", "weekly");

    private static final int TIMES_SHOWN = 3;

    /** What a schedule would do if it were set now. */
    public static ScheduleWords of(Page page, String schedule, String timezone) {
        if (schedule.isBlank() || schedule.equalsIgnoreCase("none")) {
            return new ScheduleWords(page.t("admin.schedule.none"), List.of(), null);
        }
        try {
            When when = When.parse(schedule, timezone);
            List<String> next = Stream.iterate(
                            when.first(page.now()), Optional::isPresent, time -> time.flatMap(when::after))
                    .limit(TIMES_SHOWN)
                    .map(time -> page.exact(time.orElseThrow(), When.zone(timezone)))
                    .toList();
            return new ScheduleWords(
                    words(page, schedule),
                    next,
                    next.isEmpty()
                            ? "The schedule " + Lines.quote(schedule)
                                    + " never comes due; check its day, month and year."
                            : null);
        } catch (Refusal refusal) {
            return new ScheduleWords("", List.of(), refusal.getMessage());
        }
    }

    /** The words for a schedule that can be read, or for null. */
    public static String words(Page page, @Nullable String schedule) {
        String plain = requireNonNullElse(schedule, "none")
                .strip()
                .replaceAll("\\s+", " ")
                .replaceFirst("^@", "")
                .toLowerCase(Locale.ROOT);
        if (plain.matches("none|hourly|daily|weekly")) {
            return page.t("admin.schedule." + plain);
        }
        String words = plain.startsWith("every ")
                ? CronWords.every(
                        page,
                        Amounts.duration(plain.substring("every ".length()))
                                .orElseThrow()
                                .toSeconds())
                : CronWords.of(page, plain)
                        .orElseGet(() -> page.t("admin.schedule.cron", plain.toUpperCase(Locale.ROOT)));
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
