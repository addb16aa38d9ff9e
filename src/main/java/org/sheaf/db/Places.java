package org.sheaf.db;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.sheaf.common.Json;

/** How far the harvesting of each source has got, and hashes of the identifiers that its unfinished list has shown. */
public final class Places {
    private final Jdbi jdbi;

    Places(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public <T> Optional<T> load(String source, Class<T> type) {
        return jdbi.withHandle(sql -> sql.select("SELECT progress FROM places WHERE source = ?", source)
                        .mapTo(String.class)
                        .findOne())
                .map(json -> Json.read(json, type));
    }

    public void save(String source, Object progress) {
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO places VALUES (?, ?) ON CONFLICT (source) DO UPDATE SET progress = excluded.progress",
                source,
                Json.write(progress)));
    }

    public void addSeen(String source, long[] hashes) {
        if (hashes.length > 0) {
            ByteBuffer bytes = ByteBuffer.allocate(hashes.length * Long.BYTES);
            bytes.asLongBuffer().put(hashes);
            jdbi.useHandle(sql -> sql.execute("INSERT INTO seen VALUES (?, ?)", source, bytes.array()));
        }
    }

    /** Every hash added since the last {@link #clearSeen}, sorted. */
    public long[] seen(String source) {
        return jdbi.withHandle(sql -> {
            long bytes = sql.select("SELECT COALESCE(SUM(LENGTH(hashes)), 0) FROM seen WHERE source = ?", source)
                    .mapTo(Long.class)
                    .one();
            LongBuffer all = LongBuffer.allocate((int) (bytes / Long.BYTES));
            sql.select("SELECT hashes FROM seen WHERE source = ?", source)
                    .mapTo(byte[].class)
                    .forEach(some -> all.put(ByteBuffer.wrap(some).asLongBuffer()));
            Arrays.sort(all.array());
            return all.array();
        });
    }

    public void clearSeen(String source) {
        jdbi.useHandle(sql -> sql.execute("DELETE FROM seen WHERE source = ?", source));
    }

    public void forget(String source) {
        clearSeen(source);
        jdbi.useHandle(sql -> sql.execute("DELETE FROM places WHERE source = ?", source));
    }
}
