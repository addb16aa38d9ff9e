package org.sheaf.schedule;

import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.text.ParseException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.Function;
import org.quartz.CronExpression;
import org.sheaf.common.Amounts;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;

/** A schedule: {@code hourly}, {@code daily}, {@code weekly}, {@code every 6h}, five-field cron or Quartz cron. */
public sealed interface When {
    /** The first time after this one, unless the schedule has run out. */
    Optional<Instant> after(Instant time);

    /** When a source that has just been given this schedule first runs. */
    Optional<Instant> first(Instant now);

    /** The time to come, once the one that was {@code due} has been dealt with. Missed times are not made up. */
    Optional<Instant> following(Instant due, Instant now);

    /** Refuses a schedule or a time zone that cannot be read. */
    static When parse(String text, String timezone) {
        ZoneId zone = zone(timezone);
        String plain = text.strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT);
        String cron = switch (plain) {
            case "hourly", "@hourly" -> "0 * * * *";
            case "daily", "@daily" -> "0 0 * * *";
            case "weekly", "@weekly" -> "0 0 * * 1";
            default -> plain.toUpperCase(Locale.ROOT);
        };
        if (plain.startsWith("every ")) {
            return new Every(Amounts.duration(plain.substring("every ".length()))
                    .filter(period -> period.toSeconds() > 0 && !plain.endsWith("ms"))
                    .orElseThrow(() -> unreadable(text, "")));
        }
        try {
            return switch (cron.split(" ", -1).length) {
                case 5 -> unix(cron, zone);
                case 6, 7 -> quartz(cron, zone);
                default -> throw unreadable(text, "");
            };
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ParseException e) {
            throw unreadable(
                    text,
                    " ("
                            + Lines.cause(e)
                                    .replace("Failed to parse cron expression. ", "")
                                    .replaceFirst("[.!]$", "") + ")");
        }
    }

    static ZoneId zone(String name) {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name));
        } catch (DateTimeException e) {
            throw Refusal.invalid(
                    "There is no time zone " + Lines.quote(name) + "; use a name such as Europe/Moscow or UTC.");
        }
    }

    private static When unix(String cron, ZoneId zone) {
        // The parser takes SUN for 7, which cannot begin a range.
        String numbered = cron.replaceAll("SUN-(?!SUN)", "0-");
        ExecutionTime times = ExecutionTime.forCron(
                new CronParser(CronDefinitionBuilder.instanceDefinitionFor(CronType.UNIX)).parse(numbered));
        return new Wall(
                zone, local -> times.nextExecution(local.atZone(ZoneOffset.UTC)).map(ZonedDateTime::toLocalDateTime));
    }

    @SuppressWarnings("JavaUtilDate")
    private static When quartz(String cron, ZoneId zone) throws ParseException {
        CronExpression times = new CronExpression(cron);
        times.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
        return new Wall(
                zone,
                local -> Optional.ofNullable(times.getNextValidTimeAfter(Date.from(local.toInstant(ZoneOffset.UTC))))
                        .map(date -> LocalDateTime.ofInstant(date.toInstant(), ZoneOffset.UTC)));
    }

    private static Refusal unreadable(String text, String why) {
        return Refusal.invalid("The schedule " + Lines.quote(text) + " cannot be read" + why
                + "; use hourly, daily, weekly, \"every 6h\" (units s, m, h, d), five-field cron or Quartz cron.");
    }

    /** A fixed period, which starts at once. */
    record Every(Duration period) implements When {
        @Override
        public Optional<Instant> after(Instant time) {
            return Optional.of(time.plus(period));
        }

        @Override
        public Optional<Instant> first(Instant now) {
            return Optional.of(now);
        }

        @Override
        public Optional<Instant> following(Instant due, Instant now) {
            return after(due.plus(period).isAfter(now) ? due : now);
        }
    }

    /**
     * Times on a wall clock. They are worked out without a zone and then placed in it, so a time that a change of the
     * clocks skips runs an hour later, and one that it repeats runs once.
     */
    record Wall(ZoneId zone, Function<LocalDateTime, Optional<LocalDateTime>> next) implements When {
        @Override
        public Optional<Instant> after(Instant time) {
            Optional<LocalDateTime> local =
                    next.apply(LocalDateTime.ofInstant(time.truncatedTo(ChronoUnit.SECONDS), zone));
            while (local.isPresent() && !local.get().atZone(zone).toInstant().isAfter(time)) {
                local = next.apply(local.get());
            }
            return local.map(found -> found.atZone(zone).toInstant());
        }

        @Override
        public Optional<Instant> first(Instant now) {
            return after(now);
        }

        @Override
        public Optional<Instant> following(Instant due, Instant now) {
            return after(now);
        }
    }
}
