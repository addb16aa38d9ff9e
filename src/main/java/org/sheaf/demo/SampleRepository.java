package org.sheaf.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Namespaces;
import org.sheaf.formats.MetadataFormat;
import org.sheaf.oai.Datestamp;
import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.OaiRequest;
import org.sheaf.oai.Verb;
import org.sheaf.oai.envelope.Body;
import org.sheaf.oai.envelope.Envelope;
import org.sheaf.xml.Frame;

/**
 * A few classics in English and Russian, described as untidily as real repositories describe things. It answers only
 * what a harvest asks. One record changes every minute, so that each scheduled run has something to show.
 */
final class SampleRepository {
    private static final int PAGE = 5;
    private static final Pattern RECORD = Pattern.compile("(?s)<record>.*?</record>");

    private final String baseUrl;
    private final Clock clock;
    private final List<String> records;

    SampleRepository(String baseUrl, Clock clock) {
        this.baseUrl = baseUrl;
        this.clock = clock;
        try (InputStream file = requireNonNull(SampleRepository.class.getResourceAsStream("records.xml"))) {
            records = RECORD.matcher(new String(file.readAllBytes(), UTF_8))
                    .results()
                    .map(MatchResult::group)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Answers the request whose arguments these are. */
    String answer(Function<String, @Nullable String> arguments) {
        Verb verb = Verb.named(String.valueOf(arguments.apply("verb"))).orElse(Verb.IDENTIFY);
        MetadataFormat format = MetadataFormat.OAI_DC;
        return switch (verb) {
            case IDENTIFY ->
                page(
                        verb,
                        new Body.Identify(
                                "Sheaf demo library / Демонстрационная библиотека",
                                baseUrl,
                                "demo@example.org",
                                Datestamp.second(Instant.EPOCH)),
                        "");
            case LIST_METADATA_FORMATS ->
                page(
                        verb,
                        new Body.ListMetadataFormats(
                                List.of(new Body.Format(format.prefix(), format.schema(baseUrl), format.namespace()))),
                        "");
            case LIST_SETS ->
                page(
                        verb,
                        new Body.ListSets(
                                List.of(
                                        new Body.NamedSet("literature", "Literature / Литература"),
                                        new Body.NamedSet("literature:en", "English literature"),
                                        new Body.NamedSet("literature:ru", "Русская литература"),
                                        new Body.NamedSet("science", "Science / Наука")),
                                null),
                        "");
            case LIST_RECORDS -> list(String.valueOf(arguments.apply("resumptionToken")));
            case GET_RECORD, LIST_IDENTIFIERS ->
                page(
                        verb,
                        new Body.Problem(ErrorCode.BAD_VERB, "The demo gives its records through ListRecords only."),
                        "");
        };
    }

    private String list(String token) {
        int from = token.matches("\\d{1,3}") ? Math.min(Integer.parseInt(token), records.size()) : 0;
        int to = Math.min(from + PAGE, records.size());
        String content = String.join("\n", records.subList(from, to))
                .replace(
                        "{minute}",
                        clock.instant().truncatedTo(ChronoUnit.MINUTES).toString())
                .replace(
                        "<oai_dc:dc>",
                        "<oai_dc:dc xmlns:oai_dc=\"" + MetadataFormat.OAI_DC.namespace() + "\" xmlns:dc=\""
                                + Namespaces.ELEMENTS + "\">");
        return page(
                Verb.LIST_RECORDS,
                new Body.ListRecords(
                        Body.WithContent.PLACE,
                        new Body.Resumption(to < records.size() ? String.valueOf(to) : "", records.size(), from)),
                content);
    }

    private String page(Verb verb, Body body, String content) {
        Frame frame = new Envelope(clock.instant(), baseUrl, OaiRequest.of(verb), body).frame();
        return new String(frame.before(), UTF_8) + content + new String(frame.after(), UTF_8);
    }
}
