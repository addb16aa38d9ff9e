package org.sheaf.harvest;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sheaf.db.Run;
import org.sheaf.harvest.notice.Notice;

/** The checkpoint of a list that is not finished. Stored within {@link Progress}, after the records that it covers. */
@JsonAutoDetect(
        fieldVisibility = Visibility.ANY,
        getterVisibility = Visibility.NONE,
        isGetterVisibility = Visibility.NONE)
final class Place {
    boolean full;
    long liveAtStart;
    /** Whether any response to the list has come, and the remote's time in the first. */
    boolean begun;

    @Nullable
    Instant firstDate;
    /** What is left to read. The token and the counts below are those of the first. */
    List<Segment> segments = new ArrayList<>();

    @Nullable
    String token;

    long received;

    @Nullable
    Long announced;
    /** How many entries the finished segments gave, and how many they gave before the list was read again. */
    long listed;

    long listedAtFirst;
    /** The list is being read again, to confirm what was absent from it. */
    boolean confirming;
    /** Some part was not read to its end, so the watermark must stay. */
    boolean unfinished;
    /** Some record may be at the remote without having been seen, so absence proves nothing. */
    boolean incomplete;

    long rejected;
    /** What has to be said of the list, whichever run finishes it. */
    Set<Run.Reason> reasons = new LinkedHashSet<>();

    void noteFirstResponse(@Nullable Instant date) {
        if (!begun) {
            begun = true;
            firstDate = date;
        }
    }

    /** Notes that a part of the list is missing. */
    void noteGap(Run.Reason reason) {
        unfinished = true;
        incomplete = true;
        if (reasons.stream().noneMatch(said -> said.code().equals(reason.code()))) {
            reasons.add(reason);
        }
    }

    /** Starts a second reading of the list, with these segments. */
    void confirm(List<Segment> again) {
        confirming = true;
        listedAtFirst = listed;
        listed = 0;
        segments.addAll(again);
    }

    /** Notes a gap if far fewer entries came than there was reason to expect. */
    void expect(long expected, long came) {
        if (came * 4 < expected * 3 && expected - came >= 3) {
            noteGap(Notice.SHORT_LIST.with(expected, came));
        }
    }

    /** Puts these segments, perhaps none, in the place of the one being read. */
    void replaceSegment(List<Segment> others) {
        listed += others.isEmpty() ? received : 0;
        segments.remove(0);
        segments.addAll(0, others);
        token = null;
        received = 0;
        announced = null;
    }
}
