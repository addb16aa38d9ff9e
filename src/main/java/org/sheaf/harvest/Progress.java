package org.sheaf.harvest;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Json;
import org.sheaf.db.Definition;
import org.sheaf.db.Places;
import org.sheaf.db.Run;
import org.sheaf.db.Source;
import org.sheaf.harvest.http.Secrets;
import org.sheaf.harvest.remote.Hashes;
import org.sheaf.oai.Granularity;

/** What the harvester remembers of a source between runs. Stored as JSON, so its field names are in the data format. */
@JsonAutoDetect(
        fieldVisibility = Visibility.ANY,
        getterVisibility = Visibility.NONE,
        isGetterVisibility = Visibility.NONE)
public final class Progress {
    private static final Duration FULL_WITHOUT_DELETIONS = Duration.ofDays(30);
    private static final Duration FULL_WITH_DELETIONS = Duration.ofDays(90);
    private static final Duration FULL_WHILE_HELD = Duration.ofDays(1);

    /** A digest of the URL (also as provenance shows it), prefix, sets, encoding and stylesheet that all the rest is true for. */
    long scope;
    /** The prefix that records have come in. */
    @Nullable
    String prefix;

    Granularity granularity = Granularity.DAY;
    /** The remote claims seconds and refuses them. */
    boolean daysOnly;

    boolean keepsDeletions;
    /** The remote gives one token for every page, so it is the remote that knows the place in the list. */
    boolean sameToken;
    /** The remote's time at the start of the last list that was read to its end. */
    @Nullable
    Instant watermark;

    @Nullable
    Instant lastFull;
    /** How many records are missing and wait for an admin to accept their deletion. */
    long held;
    /** Hashes of the identifiers that a list has given twice, in different versions. */
    Set<Long> repeating = new HashSet<>();

    @Nullable
    Place place;

    /** The progress that is stored, unless the source has been edited so that it no longer holds. */
    public static Progress load(Places places, Source source) {
        Definition definition = source.definition();
        long scope = Hashes.of(Json.write(Arrays.asList(
                definition.url(),
                new Secrets(definition).shownUrl(),
                definition.prefix(),
                new TreeSet<>(definition.sets()),
                definition.encoding(),
                source.rules().xslt())));
        Progress progress = places.load(source.name(), Progress.class)
                .filter(stored -> stored.scope == scope)
                .orElseGet(Progress::new);
        progress.scope = scope;
        return progress;
    }

    public @Nullable String prefix() {
        return prefix;
    }

    public long heldDeletions() {
        return held;
    }

    Granularity askingGranularity() {
        return daysOnly ? Granularity.DAY : granularity;
    }

    boolean isFullDue(Definition definition, Run.Trigger trigger, Instant now) {
        if (lastFull == null || watermark == null || prefix == null || (held > 0 && trigger == Run.Trigger.MANUAL)) {
            return true;
        }
        Duration every = requireNonNullElse(
                definition.fullEvery(), keepsDeletions ? FULL_WITH_DELETIONS : FULL_WITHOUT_DELETIONS);
        return !now.isBefore(lastFull.plus(every)) || (held > 0 && !now.isBefore(lastFull.plus(FULL_WHILE_HELD)));
    }
}
