package org.sheaf.harvest;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.sheaf.db.LogLine;
import org.sheaf.db.Source;
import org.sheaf.harvest.notice.RemoteFault;
import org.sheaf.harvest.remote.Catalogue;
import org.sheaf.harvest.remote.Remote;
import org.sheaf.harvest.response.RemoteRecord;
import org.sheaf.harvest.response.Response;
import org.sheaf.oai.Argument;
import org.sheaf.oai.OaiRequest;
import org.sheaf.oai.SetSpecs;
import org.sheaf.oai.Verb;

/** The parts of one run, as its steps share them. */
record Work(Source source, Progress progress, Remote remote, Catalogue catalogue, Mirror mirror, Journal journal) {
    static final int RECORD_RETRIES = 2;

    Place place() {
        return requireNonNull(progress.place);
    }

    void note(String text) {
        journal.log(LogLine.Kind.NOTE, text);
    }

    /** Whether the record is in one of the sets that the source is limited to, if it is. */
    boolean covers(RemoteRecord record) {
        List<String> wanted = source.definition().sets();
        return wanted.isEmpty()
                || record.sets().stream()
                        .anyMatch(set -> wanted.stream().anyMatch(ancestor -> SetSpecs.isWithin(set, ancestor)));
    }

    /** Asks for one record. The caller closes the response. */
    Response getRecord(String identifier, String prefix) throws RemoteFault {
        return getRecord(identifier, prefix, RECORD_RETRIES);
    }

    Response getRecord(String identifier, String prefix, int retries) throws RemoteFault {
        return remote.ask(
                OaiRequest.of(Verb.GET_RECORD)
                        .with(Argument.IDENTIFIER, identifier)
                        .with(Argument.METADATA_PREFIX, prefix),
                retries);
    }

    /** The record in a response to GetRecord, if it is the one that was asked for. */
    static Optional<RemoteRecord> recordIn(Response response, String identifier) {
        return response.size() == 0
                ? Optional.empty()
                : Optional.of(response.record(0)).filter(record -> identifier.equals(record.identifier()));
    }
}
