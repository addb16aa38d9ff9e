package org.sheaf.testing;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sheaf.testing.ScriptedServer.Asked;
import org.sheaf.testing.ScriptedServer.Reply;

/** A well-behaved repository on loopback that pages by offset, until a test tells it to misbehave. */
public final class FakeRepository implements AutoCloseable {
    public static final Instant START = Instant.parse("2020-01-01T00:00:00Z");

    /** Answers in the repository's place, or returns null to let {@code page}, its own answer, go out. */
    public interface Fault {
        Reply answer(Asked asked, String page);
    }

    /** One record. {@code fields} is the XML inside its {@code dc} element, or null if it is deleted. */
    private record Item(String id, Instant datestamp, List<String> sets, String fields) {}

    private final Map<String, Item> items = new LinkedHashMap<>();
    private final Map<String, String> sets = new TreeMap<>();
    private final ScriptedServer server;
    private volatile Fault fault = (asked, page) -> null;
    private Instant now = START;
    private int pageSize = 10;
    private List<String> prefixes = List.of("oai_dc");

    public FakeRepository() {
        this(javax.net.ServerSocketFactory.getDefault());
    }

    public FakeRepository(javax.net.ServerSocketFactory sockets) {
        server = new ScriptedServer(
                asked -> {
                    String page = answer(asked);
                    return requireNonNullElse(fault.answer(asked, page), Reply.xml(page));
                },
                sockets);
    }

    public String url() {
        return server.url();
    }

    public int port() {
        return server.port();
    }

    public List<Asked> requests() {
        return server.requests();
    }

    public List<Asked> requests(String verb) {
        return requests().stream().filter(asked -> asked.is(verb)).toList();
    }

    public void misbehave(Fault how) {
        fault = how;
    }

    public void behave() {
        fault = (asked, page) -> null;
    }

    /** Changes the text of every answer. */
    public void rewrite(UnaryOperator<String> change) {
        fault = (asked, page) -> Reply.xml(change.apply(page));
    }

    public synchronized void pageSize(int size) {
        pageSize = size;
    }

    public synchronized void offer(String... formats) {
        prefixes = List.of(formats);
    }

    /** Moves the repository's clock, which otherwise only steps a minute for each change. */
    public synchronized void advance(Duration time) {
        now = now.plus(time);
    }

    public synchronized Instant now() {
        return now;
    }

    /** Adds the records {@code r0}, {@code r1} and so on, titled "Title 0" and so on. */
    public void fill(int count, String... inSets) {
        IntStream.range(0, count).forEach(i -> put("r" + i, "Title " + i, inSets));
    }

    public void put(String id, String title, String... inSets) {
        putFields(id, "<dc:title>" + title + "</dc:title>", inSets);
    }

    /** Adds or changes a record, which moves to the end of the list. Nothing is escaped. */
    public synchronized void putFields(String id, String fields, String... inSets) {
        now = now.plusSeconds(60);
        items.remove(id);
        items.put(id, new Item(id, now, List.of(inSets), fields));
        Arrays.stream(inSets).forEach(set -> sets.putIfAbsent(set, "Set " + set));
    }

    /** Leaves a tombstone. */
    public synchronized void delete(String id) {
        putFields(id, null, items.containsKey(id) ? items.get(id).sets().toArray(String[]::new) : new String[0]);
    }

    /** Leaves no trace. */
    public synchronized void drop(String id) {
        items.remove(id);
    }

    public synchronized void dropSet(String spec) {
        sets.remove(spec);
        items.values().removeIf(item -> item.sets().contains(spec));
    }

    public synchronized String envelope(String body) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<OAI-PMH xmlns=\"http://www.openarchives.org/OAI/2.0/\"><responseDate>"
                + now + "</responseDate><request>" + url() + "</request>" + body + "</OAI-PMH>";
    }

    public String error(String code) {
        return envelope("<error code=\"" + code + "\">Sorry</error>");
    }

    /** The offset that a request's token stands for, or 0. */
    public static int offset(Asked asked) {
        return asked.token() == null ? 0 : Integer.parseInt(asked.token().split("\\|")[0]);
    }

    /** Whether this asks for the page of records at this offset. */
    public static boolean isPage(Asked asked, int offset) {
        return asked.is("ListRecords") && offset(asked) == offset;
    }

    /** What the repository itself says to this query. */
    public String answer(String query) {
        return answer(new Asked("?" + query, Map.of()));
    }

    @Override
    public void close() {
        server.close();
    }

    private synchronized String answer(Asked asked) {
        String prefix = asked.get("metadataPrefix");
        if (prefix != null && !prefixes.contains(prefix)) {
            return error("cannotDisseminateFormat");
        }
        Item item = items.get(String.valueOf(asked.get("identifier")));
        return switch (String.valueOf(asked.get("verb"))) {
            case "Identify" ->
                envelope(
                        "<Identify><repositoryName>Fake</repositoryName><adminEmail>a@example.org</adminEmail><earliestDatestamp>"
                                + START
                                + "</earliestDatestamp><deletedRecord>transient</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity></Identify>");
            case "ListMetadataFormats" ->
                envelope(prefixes.stream()
                        .map(each -> "<metadataFormat><metadataPrefix>" + each + "</metadataPrefix></metadataFormat>")
                        .collect(joining("", "<ListMetadataFormats>", "</ListMetadataFormats>")));
            case "ListSets" ->
                sets.isEmpty()
                        ? error("noSetHierarchy")
                        : envelope(sets.entrySet().stream()
                                .map(set -> "<set><setSpec>" + set.getKey() + "</setSpec><setName>" + set.getValue()
                                        + "</setName></set>")
                                .collect(joining("", "<ListSets>", "</ListSets>")));
            case "GetRecord" ->
                item == null ? error("idDoesNotExist") : envelope("<GetRecord>" + record(item) + "</GetRecord>");
            case "ListRecords", "ListIdentifiers" -> list(asked);
            default -> error("badVerb");
        };
    }

    /** A token is {@code offset|set|from|until}. */
    private String list(Asked asked) {
        String token = asked.token() != null
                ? asked.token()
                : "0"
                        + Stream.of("set", "from", "until")
                                .map(name -> "|" + requireNonNullElse(asked.get(name), ""))
                                .collect(joining());
        String[] parts = token.split("\\|", -1);
        if (parts.length != 4 || !parts[0].matches("\\d+")) {
            return error("badResumptionToken");
        }
        List<Item> all = items.values().stream()
                .filter(item -> parts[1].isEmpty()
                        || item.sets().stream().anyMatch(set -> (set + ":").startsWith(parts[1] + ":")))
                .filter(item -> item.datestamp().toString().compareTo(parts[2]) >= 0
                        && item.datestamp().toString().compareTo(parts[3] + "~") <= 0)
                .toList();
        int from = Integer.parseInt(parts[0]);
        if (from >= all.size()) {
            return error("noRecordsMatch");
        }
        int to = Math.min(all.size(), from + pageSize);
        String verb = asked.get("verb");
        String entries = all.subList(from, to).stream()
                .map(item -> asked.is("ListRecords") ? record(item) : header(item))
                .collect(joining("\n"));
        return envelope("<" + verb + ">" + entries + "<resumptionToken completeListSize=\"" + all.size() + "\">"
                + (to < all.size() ? to + token.substring(token.indexOf('|')) : "") + "</resumptionToken></" + verb
                + ">");
    }

    private static String header(Item item) {
        return (item.fields() == null ? "<header status=\"deleted\">" : "<header>") + "<identifier>" + item.id()
                + "</identifier><datestamp>" + item.datestamp() + "</datestamp>"
                + item.sets().stream()
                        .map(set -> "<setSpec>" + set + "</setSpec>")
                        .collect(joining()) + "</header>";
    }

    private static String record(Item item) {
        return "<record>" + header(item)
                + (item.fields() == null
                        ? ""
                        : "<metadata><oai_dc:dc xmlns:oai_dc=\"http://www.openarchives.org/OAI/2.0/oai_dc/\""
                                + " xmlns:dc=\"http://purl.org/dc/elements/1.1/\" xmlns:dcterms=\"http://purl.org/dc/terms/\">"
                                + item.fields() + "</oai_dc:dc></metadata>")
                + "</record>";
    }
}
