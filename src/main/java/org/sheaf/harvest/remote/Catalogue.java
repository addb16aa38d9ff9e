package org.sheaf.harvest.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.db.LogLine;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.harvest.notice.RemoteFault;
import org.sheaf.harvest.response.Response;
import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.Granularity;
import org.sheaf.oai.OaiRequest;
import org.sheaf.oai.Verb;

/** What a repository says of itself. A harvest can do without any of it, so a failure here only leaves a blank. */
public final class Catalogue {
    private static final int RETRIES = 2;
    private static final int MOST_FORMATS = 1000;
    private static final int LONGEST_NAME = 1000;
    /** The usual prefixes of Dublin Core, the richest first. */
    private static final List<String> RICHEST =
            List.of("dcterms", "oai_qdc", "qdc", "oai_dcterms", "oai_dcq", "dcq", "qualified-dublin-core", "oai_dc");

    /** From Identify. A part that the remote left out is the empty string. */
    public record Identity(
            String name, String adminEmail, String earliestDatestamp, String deletedRecord, Granularity granularity) {}

    public record Format(String prefix, String namespace) {}

    public record NamedSet(String spec, String name) {}

    private final Remote remote;
    private final Observer observer;
    /** The remote has shut us out or is not there, so it is spared further questions. */
    private boolean barred;

    public Catalogue(Remote remote, Observer observer) {
        this.remote = remote;
        this.observer = observer;
    }

    /** The Dublin Core prefixes among these formats, the richest first, and always ending with {@code oai_dc}. */
    public static List<String> richestFirst(List<Format> formats) {
        Stream<String> offered = RICHEST.stream()
                .flatMap(wanted -> formats.stream().map(Format::prefix).filter(wanted::equalsIgnoreCase));
        return Stream.concat(offered, Stream.of("oai_dc")).distinct().toList();
    }

    public Optional<Identity> identify() throws RemoteFault {
        List<Identity> found = new ArrayList<>();
        read(Verb.IDENTIFY, (page, i) -> {
            Function<String, String> field = name -> Lines.brief(page.field(i, name), LONGEST_NAME);
            boolean seconds =
                    field.apply("granularity").toLowerCase(Locale.ROOT).contains("hh");
            found.add(new Identity(
                    field.apply("repositoryName"),
                    field.apply("adminEmail"),
                    field.apply("earliestDatestamp"),
                    field.apply("deletedRecord").toLowerCase(Locale.ROOT),
                    seconds ? Granularity.SECOND : Granularity.DAY));
            return null;
        });
        return found.stream().findFirst();
    }

    /** Empty if they could not be listed. */
    public List<Format> formats() throws RemoteFault {
        List<Format> formats = new ArrayList<>();
        read(Verb.LIST_METADATA_FORMATS, (page, i) -> {
            formats.add(new Format(
                    Lines.brief(page.field(i, "metadataPrefix"), LONGEST_NAME),
                    Lines.brief(page.field(i, "metadataNamespace"), LONGEST_NAME)));
            return formats.size() < MOST_FORMATS ? String.valueOf(formats.size()) : null;
        });
        return formats;
    }

    /** Shows each set to the visitor for as long as it returns true. Says whether that was all the sets there are. */
    public boolean sets(Predicate<NamedSet> visitor) throws RemoteFault {
        return read(Verb.LIST_SETS, (page, i) -> {
            String spec = page.field(i, "setSpec");
            return spec.isEmpty()
                            || visitor.test(new NamedSet(spec, Lines.brief(page.field(i, "setName"), LONGEST_NAME)))
                    ? spec
                    : null;
        });
    }

    /** Reads one entry, and gives its key, or null to stop. */
    private interface EntryReader {
        @Nullable
        String read(Response page, int index);
    }

    /** Throws only when the remote has asked to be left alone. */
    private boolean read(Verb verb, EntryReader reader) throws RemoteFault {
        if (barred) {
            return false;
        }
        try (Pages pages = remote.list(OaiRequest.of(verb), RETRIES, RETRIES)) {
            while (pages.next()) {
                for (int i = 0; i < pages.page().size(); i++) {
                    String key = reader.read(pages.page(), i);
                    if (key == null) {
                        return false;
                    }
                    pages.note(key);
                }
            }
            return pages.end() == Pages.End.COMPLETE || pages.page().says(ErrorCode.NO_SET_HIERARCHY);
        } catch (RemoteFault fault) {
            if (fault.is(Notice.COME_BACK_LATER)) {
                throw fault;
            }
            observer.log(LogLine.Kind.NOTE, "Going on without " + verb.word() + ": " + fault.happening());
            barred = fault.kind() == RemoteFault.Kind.FINAL || fault.is(Notice.UNREACHABLE, Notice.UNKNOWN_HOST);
            return false;
        }
    }
}
