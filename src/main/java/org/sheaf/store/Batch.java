package org.sheaf.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A writer's connection to the store. Its writes are durable and visible once {@link #commit} returns, and may be so
 * earlier. Commit often: response dates stand still while a write is waiting. Not thread-safe.
 */
public interface Batch extends AutoCloseable {
    /** The most UTF-8 bytes in an identifier, a source or a set spec. */
    int LONGEST_KEY = 32_766;

    /** The state of an entry, counting the writes that are not committed yet. */
    Optional<Version> version(String identifier);

    /** The header of an entry, counting the writes that are not committed yet. */
    Optional<Header> header(String identifier);

    /**
     * Writes an entry with a new sequence number and datestamp.
     *
     * @throws IllegalArgumentException if a key is past {@link #LONGEST_KEY}, which leaves the batch usable
     */
    default void put(StoredRecord record) {
        put(record, Searchable.of(record));
    }

    /** The same, for a caller that has {@link Searchable#of} the record already. Its sets are not looked at. */
    void put(StoredRecord record, @Nullable Searchable searchable);

    /**
     * Writes an entry in the place of {@code current}, whose sequence number and datestamp it keeps.
     *
     * @throws IllegalArgumentException as {@link #put} does, and if only one of the two is public
     */
    default void amend(StoredRecord record, Version current) {
        amend(record, Searchable.of(record), current);
    }

    /** The same, for a caller that has {@link Searchable#of} the record already. */
    void amend(StoredRecord record, @Nullable Searchable searchable, Version current);

    /** Removes an entry without trace. Only for one that was never public. */
    void purge(String identifier);

    /** Throws if any write since the last commit may have been lost. */
    void commit();

    /** Commits, and makes visible whatever other batches have written so far. */
    void commitAll();

    /** Commits. */
    @Override
    void close();
}
