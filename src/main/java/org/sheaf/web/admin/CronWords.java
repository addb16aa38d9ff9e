package org.sheaf.web.admin;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sheaf.web.page.Page;

/** Puts a cron expression into words. The cron library's own are not grammatical in Russian. */
final class CronWords {
    private static final Pattern PART = Pattern.compile("(?:[*?]|(\\d{1,2})(?:-(\\d{1,2}))?)(?:/([1-9]\\d?))?");
    private static final List<String> DAYS = List.of("sun", "mon", "tue", "wed", "thu", "fri", "sat");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int FEW_TIMES = 3;
    private static final int MOST_TIMES = 12;

    private CronWords() {}

    /** Empty for what has no short wording, such as seconds, years or "the third Friday". The text is in lower case. */
    static Optional<String> of(Page page, String cron) {
        boolean quartz = cron.split(" ", -1).length > 5;
        String[] fields = (quartz ? cron.replaceFirst("^0+ ((?:\\S+ ){4}\\S+)(?: \\*)?$", "$1") : cron).split(" ", -1);
        if (fields.length != 5) {
            return Optional.empty();
        }
        List<Integer> months = values(numbered(fields[3], MONTHS, 1), 1, 12);
        Locale locale = page.language().locale();
        return times(page, values(fields[0], 0, 59), values(fields[1], 0, 23))
                .filter(any -> !months.isEmpty())
                .flatMap(times -> days(page, times, fields[2], weekdays(fields[4], quartz ? 1 : 0)))
                .map(words -> months.size() == MONTHS.size()
                        ? words
                        : page.t(
                                "admin.schedule.months",
                                words,
                                ranges(
                                        months,
                                        month -> Month.of(month).getDisplayName(TextStyle.FULL_STANDALONE, locale))));
    }

    /** An interval, in the largest unit that divides it. */
    static String every(Page page, long seconds) {
        int unit = seconds % 86_400 == 0 ? 86_400 : seconds % 3600 == 0 ? 3600 : seconds % 60 == 0 ? 60 : 1;
        return page.t(
                "admin.schedule.every."
                        + Map.of(86_400, "d", 3600, "h", 60, "m", 1, "s").get(unit),
                seconds / unit);
    }

    private static Optional<String> times(Page page, List<Integer> minutes, List<Integer> hours) {
        List<Integer> all = hours.stream()
                .flatMap(hour -> minutes.stream().map(minute -> hour * 60 + minute))
                .toList();
        if (all.size() > FEW_TIMES) {
            int step = all.get(1) - all.get(0);
            if (IntStream.range(1, all.size()).allMatch(i -> all.get(i) - all.get(i - 1) == step)) {
                return Optional.of(page.t(
                        "admin.schedule.between",
                        every(page, step * 60L),
                        clock(all.get(0)),
                        clock(all.get(all.size() - 1))));
            }
        }
        return all.isEmpty() || all.size() > MOST_TIMES
                ? Optional.empty()
                : Optional.of(page.t(
                        "admin.schedule.times",
                        String.join(", ", all.stream().map(CronWords::clock).toList())));
    }

    private static Optional<String> days(Page page, String times, String ofMonth, List<Integer> weekdays) {
        boolean anyWeekday = weekdays.size() == DAYS.size();
        if (ofMonth.matches("[*?]") && !weekdays.isEmpty()) {
            Locale locale = page.language().locale();
            return Optional.of(
                    anyWeekday
                            ? page.t("admin.schedule.at", times)
                            : page.t(
                                    "admin.schedule.days",
                                    times,
                                    ranges(
                                            weekdays,
                                            day -> DayOfWeek.of(day).getDisplayName(TextStyle.SHORT, locale))));
        }
        if (anyWeekday && ofMonth.equals("l")) {
            return Optional.of(page.t("admin.schedule.last", times));
        }
        return Optional.of(values(ofMonth, 1, 31))
                .filter(days -> anyWeekday && !days.isEmpty())
                .map(days -> page.t("admin.schedule.monthly", times, ranges(days, String::valueOf)));
    }

    /** From 1 for Monday. Five-field cron numbers Sunday 0 or 7, and Quartz 1. */
    private static List<Integer> weekdays(String field, int sunday) {
        return values(
                        numbered(sunday == 0 ? field.replace("-sun", "-7").replace("sun-7", "0") : field, DAYS, sunday),
                        sunday,
                        7)
                .stream()
                .map(day -> DayOfWeek.SUNDAY.plus(day - sunday).getValue())
                .distinct()
                .sorted()
                .toList();
    }

    private static String numbered(String field, List<String> names, int first) {
        return Pattern.compile(String.join("|", names))
                .matcher(field)
                .replaceAll(name -> String.valueOf(names.indexOf(name.group()) + first));
    }

    /** In order, and none if the field holds more than numbers, rising ranges and steps. */
    private static List<Integer> values(String field, int least, int most) {
        Set<Integer> values = new TreeSet<>();
        for (String each : field.split(",", -1)) {
            Matcher part = PART.matcher(each);
            if (!part.matches()) {
                return List.of();
            }
            int from = part.group(1) == null ? least : Integer.parseInt(part.group(1));
            int open = part.group(1) == null || part.group(3) != null ? most : from;
            int to = part.group(2) == null ? open : Integer.parseInt(part.group(2));
            if (from < least || from > to || to > most) {
                return List.of();
            }
            int step = part.group(3) == null ? 1 : Integer.parseInt(part.group(3));
            IntStream.iterate(from, value -> value <= to, value -> value + step).forEach(values::add);
        }
        return List.copyOf(values);
    }

    /** Such as "Mon–Wed, Sat". */
    private static String ranges(List<Integer> values, IntFunction<String> name) {
        List<String> parts = new ArrayList<>();
        for (int first : values) {
            if (!values.contains(first - 1)) {
                int last = IntStream.iterate(first, values::contains, value -> value + 1)
                        .max()
                        .orElse(first);
                parts.add(
                        name.apply(first) + (last == first ? "" : (last == first + 1 ? ", " : "–") + name.apply(last)));
            }
        }
        return String.join(", ", parts);
    }

    private static String clock(int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }
}
