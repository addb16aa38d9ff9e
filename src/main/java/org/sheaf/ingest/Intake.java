package org.sheaf.ingest;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.db.Source;
import org.sheaf.oai.SetSpecs;
import org.sheaf.store.Batch;
import org.sheaf.store.Hash;
import org.sheaf.store.Header;
import org.sheaf.store.StoredRecord;
import org.sheaf.store.Version;
import org.sheaf.xml.Repair;
import org.slf4j.LoggerFactory;

/**
 * Takes in the records of one source. They are durable and served once {@link #commit} returns. Not thread-safe, and a
 * source has at most one intake open.
 */
public final class Intake implements AutoCloseable {
    /** Percent-encoded, this still fits in an index term and in a request. */
    public static final int LONGEST_IDENTIFIER = 1024;

    /** What a submission did to the published record. */
    public enum Effect {
        ADDED,
        UPDATED,
        UNCHANGED
    }

    private final Batch batch;
    private final Naming naming;
    private final Renderer renderer;
    private final String source;
    private final boolean isPublic;

    Intake(Batch batch, Naming naming, Renderer renderer, Source source) {
        this.batch = batch;
        this.naming = naming;
        this.renderer = renderer;
        this.source = source.name();
        this.isPublic = !source.isPrivate();
    }

    /** Stores a record unless it is the one already held, in which case it is not even parsed. */
    public Effect accept(Submission submission, Set<Repair> repairs) throws RejectedException {
        if (submission.localId().length() > LONGEST_IDENTIFIER) {
            throw new RejectedException("Its identifier is longer than " + LONGEST_IDENTIFIER + " characters.");
        }
        String key = naming.key(source, submission.localId(), isPublic);
        Version held = batch.version(key).filter(version -> !version.deleted()).orElse(null);
        Hash originalHash = submission.hash();
        if (held != null && held.original().equals(originalHash)) {
            return Effect.UNCHANGED;
        }
        StoredRecord.Content content = render(submission, repairs);
        Header header = new Header(key, source, submission.localId(), sets(submission), false);
        StoredRecord record = new StoredRecord(header, isPublic, originalHash, publishedHash(header, content), content);
        if (held != null && held.published().equals(record.publishedHash())) {
            batch.amend(record, held);
            return Effect.UNCHANGED;
        }
        if (isPublic) {
            naming.fix();
        }
        batch.put(record);
        return held == null ? Effect.ADDED : Effect.UPDATED;
    }

    /** Whether the record is held exactly as submitted, or with null, whether there is no live one. */
    public boolean holds(String localId, @Nullable Submission submission) {
        Optional<Hash> held = batch.version(naming.key(source, localId, isPublic))
                .filter(version -> !version.deleted())
                .map(Version::original);
        return held.equals(Optional.ofNullable(submission).map(Submission::hash));
    }

    /** Deletes a record, and says whether there was a live one. A public record leaves a tombstone. */
    public boolean delete(String localId) {
        String key = naming.key(source, localId, isPublic);
        Optional<Header> live = localId.length() > LONGEST_IDENTIFIER
                ? Optional.empty()
                : batch.header(key).filter(header -> !header.deleted());
        if (live.isPresent() && isPublic) {
            batch.put(StoredRecord.tombstone(live.get()));
        } else if (live.isPresent()) {
            batch.purge(key);
        }
        return live.isPresent();
    }

    public void commit() {
        batch.commit();
    }

    /** Commits. */
    @Override
    public void close() {
        batch.close();
    }

    /** A record that trips a fault in a rule must not stop the records after it. */
    private StoredRecord.Content render(Submission submission, Set<Repair> repairs) throws RejectedException {
        try {
            return renderer.render(submission, repairs);
        } catch (RuntimeException | StackOverflowError e) {
            LoggerFactory.getLogger(Intake.class).error("A record of {} met an internal fault", source, e);
            throw new RejectedException("Sheaf met a fault of its own in reading it (" + Lines.cause(e)
                    + "); report it with the record's bytes.");
        }
    }

    private List<String> sets(Submission submission) {
        return Stream.concat(
                        Stream.of(source),
                        submission.sets().stream()
                                .map(set -> SetSpecs.within(source, set))
                                .distinct()
                                .sorted())
                .toList();
    }

    private static Hash publishedHash(Header header, StoredRecord.Content content) {
        Hash.Builder hash = new Hash.Builder();
        new TreeMap<>(content.renditions()).forEach((name, bytes) -> {
            if (!name.equals(StoredRecord.PROVENANCE)) {
                hash.add(name).add(bytes);
            }
        });
        header.sets().forEach(hash::add);
        return hash.build();
    }
}
