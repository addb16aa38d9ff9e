package org.sheaf.harvest;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.db.Rejection;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.harvest.notice.RemoteFault;
import org.sheaf.harvest.remote.Hashes;
import org.sheaf.harvest.remote.Pages;
import org.sheaf.harvest.response.RemoteRecord;
import org.sheaf.harvest.response.Response;
import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.OaiRequest;
import org.sheaf.oai.Verb;

/** Fetches records singly with GetRecord: the rest of a list whose page always fails, and those missed before. */
final class OneByOne {
    /** After this many failures in a row, the remote must show that it can still send any record. */
    private static final int FAILURES_BEFORE_CHECK = 10;

    private final Work work;
    private final String prefix;
    /** A record that the remote has sent. */
    private @Nullable String witness;

    private int failuresInRow;

    OneByOne(Work work, String prefix) {
        this.work = work;
        this.prefix = prefix;
    }

    /**
     * Lists the segment's identifiers and fetches the records that have not come. Says whether it reached the end. If
     * not, the place still holds the token of the page that failed.
     */
    boolean fetchRest(Segment segment) throws RemoteFault {
        work.note("A page keeps failing, so ListIdentifiers and GetRecord are tried.");
        long[] seen = work.mirror().seen();
        long received = 0;
        Long announced = work.place().announced;
        OaiRequest request =
                segment.request(Verb.LIST_IDENTIFIERS, prefix, work.progress().askingGranularity());
        try (Pages pages = work.remote().list(request, 1, Integer.MAX_VALUE)) {
            while (pages.next()) {
                work.place().noteFirstResponse(pages.page().date());
                work.journal().count(Journal.Count.PAGES);
                pages.forEach(header -> take(header, seen));
                received += pages.page().size();
                announced = pages.page().completeListSize() == null
                        ? announced
                        : pages.page().completeListSize();
            }
            if (pages.end() != Pages.End.COMPLETE || received == 0) {
                return false;
            }
            checkHealth();
            work.place().received = received;
            work.place().announced = announced;
            return true;
        } catch (RemoteFault fault) {
            if (fault.kind() == RemoteFault.Kind.FINAL) {
                throw fault;
            }
            return false;
        }
    }

    /** Asks again for the records that earlier runs could not get. */
    void fetchMissed() throws RemoteFault {
        for (Rejection missed : work.mirror().rejects().unfetched()) {
            if (missed.run() != work.journal().id() && failuresInRow < Rejects.MOST / FAILURES_BEFORE_CHECK) {
                fetch(requireNonNull(missed.identifier()), true);
            }
        }
    }

    private void take(RemoteRecord header, long[] seen) throws RemoteFault {
        String identifier = header.identifier();
        if (identifier != null && Arrays.binarySearch(seen, Hashes.of(identifier)) >= 0) {
            boolean sent = !header.isDeleted() && !work.mirror().rejects().has(Hashes.of(identifier));
            witness = witness == null && sent ? identifier : witness;
        } else if (identifier == null || header.isDeleted()) {
            work.mirror().take(header);
        } else {
            fetch(identifier, false);
            if (failuresInRow > 0 && failuresInRow % FAILURES_BEFORE_CHECK == 0) {
                checkHealth();
            }
        }
    }

    /** A record that was missed before gets one try a run, or a few hundred of them would hold up every run. */
    private void fetch(String identifier, boolean missedBefore) throws RemoteFault {
        try (Response response = work.getRecord(identifier, prefix, missedBefore ? 0 : Work.RECORD_RETRIES)) {
            Optional<RemoteRecord> record = Work.recordIn(response, identifier);
            Response.RemoteError error = response.error();
            if (record.isPresent()) {
                work.mirror().take(record.get());
                work.mirror().flush();
                witness = identifier;
                failuresInRow = 0;
            } else if (missedBefore && response.says(ErrorCode.ID_DOES_NOT_EXIST)) {
                work.mirror().rejects().clear(Hashes.of(identifier));
            } else {
                miss(
                        identifier,
                        error == null
                                ? "the answer did not hold it"
                                : "the repository answered " + Lines.brief(error.code(), 50));
            }
        } catch (RemoteFault fault) {
            if (fault.kind() == RemoteFault.Kind.FINAL) {
                throw fault;
            }
            miss(identifier, fault.happening());
        }
    }

    private void miss(String identifier, String why) {
        work.mirror().miss(identifier, why);
        failuresInRow++;
    }

    /** Tells bad records from a remote that is down or has no working GetRecord. */
    private void checkHealth() throws RemoteFault {
        RemoteFault down = RemoteFault.lasting(Notice.WRONG_ANSWER.with(Verb.GET_RECORD.word()));
        if (failuresInRow == 0) {
            return;
        }
        // The bad record may be all that an incremental list holds.
        String good = Optional.ofNullable(witness).or(work.mirror()::anyHeld).orElseThrow(() -> down);
        try (Response response = work.getRecord(good, prefix)) {
            if (response.size() == 0) {
                throw down;
            }
        }
    }
}
