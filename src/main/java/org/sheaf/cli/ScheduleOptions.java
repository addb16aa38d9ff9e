package org.sheaf.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say when a source is harvested. */
final class ScheduleOptions {
    @Option(
            names = "--schedule",
            paramLabel = "WHEN",
            description = "hourly, daily, weekly, 'every 6h', five-field cron, Quartz cron, or none.")
    @Nullable
    String schedule;

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            description = "The schedule's time zone, such as Europe/Moscow (default: the server's).")
    @Nullable
    String timezone;

    @Option(
            names = "--full-every",
            paramLabel = "TIME",
            description = "How often a run is a full one (default: 90d if the remote keeps deletions, else 30d).")
    @Nullable
    String fullEvery;
}
