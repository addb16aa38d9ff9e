package org.sheaf.schedule;

import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobExecutionContext;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;
import org.quartz.impl.StdSchedulerFactory;

/** One Quartz trigger for each source. Alarms ring one at a time, and one that is late rings at once. Thread-safe. */
final class Alarms implements AutoCloseable {
    private static final JobKey RING = JobKey.jobKey("ring");

    private final Scheduler scheduler;
    private final Map<String, TriggerKey> triggers = new HashMap<>();
    private long serial;

    /** Passes on the source that a trigger is for. */
    public record Ring(Consumer<String> listener) implements Job {
        @Override
        public void execute(JobExecutionContext context) {
            listener.accept(context.getTrigger().getKey().getGroup());
        }
    }

    Alarms(Consumer<String> listener) {
        Properties settings = new Properties();
        settings.setProperty("org.quartz.scheduler.instanceName", "schedule-" + UUID.randomUUID());
        settings.setProperty("org.quartz.scheduler.makeSchedulerThreadDaemon", "true");
        settings.setProperty("org.quartz.threadPool.threadCount", "1");
        settings.setProperty("org.quartz.threadPool.makeThreadsDaemons", "true");
        try {
            scheduler = new StdSchedulerFactory(settings).getScheduler();
            scheduler.setJobFactory((fired, owner) -> new Ring(listener));
            scheduler.addJob(
                    JobBuilder.newJob(Ring.class)
                            .withIdentity(RING)
                            .storeDurably()
                            .build(),
                    true);
            scheduler.start();
        } catch (SchedulerException e) {
            throw new IllegalStateException("The scheduler does not start", e);
        }
    }

    /** Sets the source's alarm, or with null clears it. */
    @SuppressWarnings("JavaUtilDate")
    synchronized void set(String source, @Nullable Instant time) {
        try {
            TriggerKey old = triggers.remove(source);
            if (old != null) {
                scheduler.unscheduleJob(old);
            }
            if (time != null) {
                // A new key each time, since Quartz deletes a trigger after its job, which may have set the next.
                TriggerKey key = TriggerKey.triggerKey(String.valueOf(++serial), source);
                scheduler.scheduleJob(TriggerBuilder.newTrigger()
                        .withIdentity(key)
                        .forJob(RING)
                        .startAt(Date.from(time))
                        .withSchedule(SimpleScheduleBuilder.simpleSchedule().withMisfireHandlingInstructionFireNow())
                        .build());
                triggers.put(source, key);
            }
        } catch (SchedulerException e) {
            throw new IllegalStateException("The scheduler refuses a trigger", e);
        }
    }

    /** Waits for an alarm that is ringing. */
    @Override
    public void close() {
        try {
            scheduler.shutdown(true);
        } catch (SchedulerException e) {
            throw new IllegalStateException("The scheduler does not stop", e);
        }
    }
}
