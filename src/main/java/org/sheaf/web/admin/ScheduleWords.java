package org.sheaf.web.admin;

import static java.util.Objects.requireNonNullElse;

import com.cronutils.descriptor.CronDescriptor;
import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.parser.CronParser;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern AT_TIME =
            Pattern.compile("(\\d\\d?) (\\d\\d?) (\\*|\\d\\d?) \\* (\\*|[0-7](?:[,-][0-7])*)");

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
        if (plain.startsWith("every ")) {
            return page.t(
                    "admin.schedule.every",
                    page.duration(
                            Amounts.duration(plain.substring("every ".length())).orElseThrow()));
        }
        Matcher simple = AT_TIME.matcher(plain);
        if (simple.matches() && (simple.group(3).equals("*") || simple.group(4).equals("*"))) {
            String time = String.format(
                    Locale.ROOT, "%02d:%02d", Integer.parseInt(simple.group(2)), Integer.parseInt(simple.group(1)));
            if (!simple.group(3).equals("*")) {
                return page.t("admin.schedule.monthly", time, simple.group(3));
            }
            String days = Pattern.compile("\\d")
                    .matcher(simple.group(4).replace(",", ", ").replace('-', '–'))
                    .replaceAll(day -> DayOfWeek.SUNDAY
                            .plus(Integer.parseInt(day.group()))
                            .getDisplayName(TextStyle.SHORT, page.language().locale()));
            return days.equals("*") ? page.t("admin.schedule.at", time) : page.t("admin.schedule.days", time, days);
        }
        try {
            CronType type = plain.split(" ", -1).length == 5 ? CronType.UNIX : CronType.QUARTZ;
            return page.t(
                    "admin.schedule.cron",
                    CronDescriptor.instance(page.language().locale())
                            .describe(new CronParser(CronDefinitionBuilder.instanceDefinitionFor(type))
                                    .parse(plain.toUpperCase(Locale.ROOT))));
        } catch (IllegalArgumentException beyondTheLibrary) {
            return page.t("admin.schedule.cron", plain);
        }
    }
}
