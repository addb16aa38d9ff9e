package org.sheaf.store.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The source of datestamps and response dates, in seconds. It never runs backwards, and it holds response dates at the
 * oldest write that is not visible yet. Thread-safe.
 *
 * <p>A file keeps a horizon that no date has passed, so a restart with a clock that was set back cannot stamp a record
 * earlier than a response already sent. The horizon runs a few seconds ahead to save a sync for every request, and is
 * overwritten in place so that it needs no free space.
 */
final class StampClock implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(StampClock.class);
    private static final long LEAD_SECONDS = 3;
    private static final long NONE = Long.MAX_VALUE;

    private final Clock clock;
    private final RandomAccessFile file;
    private long latest;
    private long horizon;
    private long oldestHidden = NONE;

    /** Starts no earlier than {@code floor}, the last datestamp in the index. */
    StampClock(Clock clock, Path path, long floor) throws IOException {
        this.clock = clock;
        file = new RandomAccessFile(path.toFile(), "rwd");
        horizon = file.length() < Long.BYTES ? 0 : file.readLong();
        latest = Math.max(floor, horizon);
        if (latest > clock.instant().getEpochSecond() + 60) {
            LOG.warn(
                    "The system clock is behind dates that were already published; datestamps stay at {} until it catches up.",
                    Instant.ofEpochSecond(latest));
        }
    }

    /** The datestamp for a write, which counts as hidden until {@link #allVisible}. */
    synchronized long stamp() {
        long now = now();
        oldestHidden = Math.min(oldestHidden, now);
        return now;
    }

    /** No date that has been given out is later than this. */
    synchronized long latest() {
        return now();
    }

    synchronized void allVisible() {
        oldestHidden = NONE;
    }

    synchronized long responseDate() {
        return Math.min(now(), oldestHidden);
    }

    @Override
    public synchronized void close() throws IOException {
        try (file) {
            save(latest);
        }
    }

    private long now() {
        long now = clock.instant().getEpochSecond();
        if (now > horizon) {
            try {
                save(now + LEAD_SECONDS);
            } catch (IOException e) {
                // Standing still is safe: aggregators only fetch some records twice.
                LOG.debug("Cannot move the horizon of datestamps", e);
            }
        }
        latest = Math.max(latest, Math.min(now, horizon));
        return latest;
    }

    private void save(long value) throws IOException {
        file.seek(0);
        file.write(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
        horizon = value;
    }
}
