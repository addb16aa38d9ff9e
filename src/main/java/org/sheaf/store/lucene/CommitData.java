package org.sheaf.store.lucene;

import static java.util.Objects.requireNonNull;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;

/**
 * What each Lucene commit records besides its documents.
 *
 * @param created when the store was made, in seconds
 * @param sequence the last sequence number given out
 * @param datestamp the last datestamp given out, in seconds
 */
record CommitData(long epoch, long created, long sequence, long datestamp) {
    static CommitData fresh(Instant now) {
        return new CommitData(new SecureRandom().nextLong(), now.getEpochSecond(), 0, now.getEpochSecond());
    }

    static CommitData read(Map<String, String> data) {
        ToLongFunction<String> number = key -> Long.parseLong(requireNonNull(data.get(key), key));
        return new CommitData(
                number.applyAsLong("epoch"),
                number.applyAsLong("created"),
                number.applyAsLong("sequence"),
                number.applyAsLong("datestamp"));
    }

    CommitData inNewEpoch(long leastDatestamp) {
        return new CommitData(new SecureRandom().nextLong(), created, sequence, leastDatestamp);
    }

    CommitData next(long stamp) {
        return new CommitData(epoch, created, sequence + 1, stamp);
    }

    Set<Map.Entry<String, String>> entries() {
        return Map.of(
                        "epoch",
                        "" + epoch,
                        "created",
                        "" + created,
                        "sequence",
                        "" + sequence,
                        "datestamp",
                        "" + datestamp)
                .entrySet();
    }
}
