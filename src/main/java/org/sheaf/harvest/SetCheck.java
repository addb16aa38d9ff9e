package org.sheaf.harvest;

import java.util.concurrent.atomic.AtomicBoolean;
import org.sheaf.common.Lines;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.harvest.notice.RemoteFault;
import org.sheaf.harvest.response.Response;
import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.Granularity;
import org.sheaf.oai.SetSpecs;
import org.sheaf.oai.Verb;

/** Tells a set that has nothing new from one that the remote has dropped, which look the same in a list. */
final class SetCheck {
    private final Work work;
    private final boolean acceptDeletions;

    SetCheck(Work work, boolean acceptDeletions) {
        this.work = work;
        this.acceptDeletions = acceptDeletions;
    }

    /** Whether this error, in answer to the segment's first request, means that its set is not there. */
    boolean isGone(Segment segment, Response.RemoteError error, String prefix) throws RemoteFault {
        String set = segment.set();
        if (set == null || segment.split()) {
            return false;
        }
        if (error.is(ErrorCode.NO_SET_HIERARCHY)) {
            return true;
        }
        AtomicBoolean listed = new AtomicBoolean();
        boolean allListed = work.catalogue().sets(other -> {
            listed.set(SetSpecs.isWithin(other.spec(), set));
            return !listed.get();
        });
        if (listed.get() || (!allListed && !error.is(ErrorCode.NO_RECORDS_MATCH))) {
            return false;
        }
        // Some repositories serve sets that they do not list.
        return !segment.hasDates() || isEmpty(segment.withoutDates(), prefix);
    }

    /** Says so, and keeps the set's records, unless the admin has accepted their deletion. */
    void report(Segment segment) {
        String set = Lines.quote(String.valueOf(segment.set()));
        if (acceptDeletions) {
            work.note("The repository has no set " + set + ", and the deletion of its records was accepted.");
        } else {
            work.place().noteGap(Notice.SET_GONE.with(set, work.source().name()));
        }
    }

    private boolean isEmpty(Segment segment, String prefix) throws RemoteFault {
        try (Response first =
                work.remote().ask(segment.request(Verb.LIST_RECORDS, prefix, Granularity.DAY), Integer.MAX_VALUE)) {
            return first.error() != null;
        }
    }
}
