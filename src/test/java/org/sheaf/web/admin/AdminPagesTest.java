package org.sheaf.web.admin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.admin.SourceView;
import org.sheaf.db.Database;
import org.sheaf.db.Definition;
import org.sheaf.db.Rules;
import org.sheaf.db.Source;
import org.sheaf.testing.Aggregator;
import org.sheaf.testing.ScriptedServer.Reply;
import org.sheaf.testing.TestSheaf;
import org.sheaf.testing.WithSheaf;

/** The admin pages without JavaScript, behind a path prefix, with each form sent as a browser would send it. */
class AdminPagesTest extends WithSheaf {
    private static final String MARKUP = "<img id=\"planted\" src=x>";
    private static final String ESCAPED = "&lt;img id=\"planted\" src=x&gt;";

    private String language = "en";

    @BeforeEach
    void behindAProxy() {
        sheaf.restart("SHEAF_SERVER_PUBLIC_URL=https://library.example/sheaf");
        remote.putFields(
                "a",
                "<dc:title>A</dc:title><dc:date>03/04/2016</dc:date><dc:subject>soil; water</dc:subject>",
                "books");
        remote.put("b", "B", "maps");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "ru"})
    void everyLinkLeadsToAPageInWhichHarvestedTextIsText(String tag) {
        language = tag;
        String planted = ESCAPED.replace("img", "video");
        remote.putFields(
                planted,
                "<dc:title>" + planted + "</dc:title><dc:type>" + planted
                        + "</dc:type><dc:identifier>doi:10.1000/1</dc:identifier>");
        remote.put("broken " + planted, MARKUP);
        remote.put("odd", "a&nbsp;b");
        sheaf.add("s", remote.url(), "'private': true", "'schedule': '0 15 3 ? * MON'");
        sheaf.add("twin", remote.url(), "'schedule': 'every 90m'");
        sheaf.harvest("s");
        sheaf.harvest("twin");
        remote.misbehave((asked, page) -> Reply.of(200, "<html><title>" + planted + "</title></html>"));
        sheaf.harvest("twin");

        Set<String> seen = new HashSet<>(List.of("/sheaf/admin"));
        Deque<String> queue = new ArrayDeque<>(seen);
        while (!queue.isEmpty()) {
            String path = queue.remove();
            Document page = open(path);
            assertThat(page.selectFirst("html").attr("lang")).isEqualTo(tag);
            assertThat(page.select("#planted, [style], script:not([src]), form[method=post]:not(:has([name=csrf]))"))
                    .as(path)
                    .isEmpty();
            for (Element link : page.select("[href], [src], [action]")) {
                String target = link.attr("href") + link.attr("src") + link.attr("action");
                assertThat(target).as(path).matches("/sheaf/.*|#.*|https?://.*");
                if (link.is("a")
                        && target.startsWith("/sheaf/admin")
                        && !target.contains("/twin/records")
                        && seen.add(target)) {
                    queue.add(target);
                }
            }
        }
        assertThat(seen)
                .anyMatch(path -> path.contains("/rejected?id="))
                .anyMatch(path -> path.contains("/record?id="))
                .anyMatch(path -> path.contains("duplicates=true"));
    }

    @Test
    void addingStartsFromAPastedAddressAndLosesNothingOnAnError() {
        remote.offer("oai_dc", "qdc");
        Document probed = send(open("/sheaf/admin/add"), "probe", "url", remote.url() + "?verb=ListRecords&set=books");
        assertThat(probed.select("[name=prefix] option").eachText()).containsExactly("oai_dc", "qdc");
        assertThat(probed.select("[name=prefix] [selected]").text()).isEqualTo("qdc");
        assertThat(probed.select("[name=set][checked]").eachAttr("value")).containsExactly("books");
        assertThat(probed.select(".next-time").eachText())
                .containsExactly("2 Mar 2024, 00:00:00 UTC", "3 Mar 2024, 00:00:00 UTC", "4 Mar 2024, 00:00:00 UTC");
        assertThat(probed.text()).contains("soil; water");

        language = "ru";
        Document refused =
                send(probed, "add", "name", "Моя", "preset", "", "schedule", "30 2 * * 1-5", "private", "on");
        assertThat(refused.select("[role=alert]").text()).startsWith("Имя \"Моя\" не подходит");
        assertThat(refused.select("[data-words] strong").text()).isEqualTo("В 02:30, дни: пн–пт");
        send(refused, "add", "name", "mine");
        await().until(() -> sheaf.show("mine").records() == 1);
        SourceView added = sheaf.show("mine");
        assertThat(List.of(added.prefix(), added.sets(), added.schedule(), added.isPrivate()))
                .containsExactly("qdc", List.of("books"), "30 2 * * 1-5", true);

        send(open("/sheaf/admin/sources/mine/publish"), null);
        assertThat(sheaf.titles("mine")).containsOnlyKeys("a");
    }

    @Test
    void savingSettingsKeepsTheSecretsThatThePageDoesNotShow() {
        sheaf.add(
                "s",
                remote.url() + "?key=hush-1",
                "'username': 'u'",
                "'password': 'hush-2'",
                "'headers': [{'name': 'X-Key', 'value': 'hush-3'}]");
        Definition before = sheaf.services().database().sources().require("s").definition();
        Document form = open("/sheaf/admin/sources/s/edit");
        assertThat(form.html()).doesNotContain("hush");
        send(form, null);
        assertThat(sheaf.services().database().sources().require("s").definition())
                .isEqualTo(before);

        assertThat(send(form, null, "timezone", "Mars").select("[role=alert]").text())
                .contains("no time zone");
        send(form, null, "forget", "headers", "username", "", "preset", "weekly");
        assertThat(sheaf.show("s"))
                .satisfies(source -> assertThat(Arrays.asList(source.headers(), source.username(), source.schedule()))
                        .containsExactly(List.of(), null, "weekly"));
    }

    @Test
    void rulesArePreviewedSavedAndRemoved() {
        addAndHarvest();
        Document preview = send(
                open("/sheaf/admin/sources/s/rules"), "preview", "kind", "SPLIT", "property", "subject", "value", ";");
        assertThat(preview.select("del").text()).endsWith("soil; water");
        assertThat(preview.select("ins")).hasSize(2);
        assertThat(sheaf.services().rules().show("s")).isEqualTo(Rules.NONE);
        send(preview, "save");
        assertThat(sheaf.oai().ask(get("a")).texts("subject")).containsExactly("soil", "water");
        send(open("/sheaf/admin/sources/s/rules"), "save", "remove", "0");
        assertThat(sheaf.services().rules().show("s")).isEqualTo(Rules.NONE);
    }

    @Test
    void heldDeletionsAreAcceptedAndASourceRemovedAfterAQuestion() {
        remote.fill(20);
        addAndHarvest();
        IntStream.range(0, 20).forEach(i -> remote.drop("r" + i));
        sheaf.harvestFully("s", false);
        Document question = open(
                open("/sheaf/admin/sources/s").selectFirst("a[href$=accept]").attr("href"));
        assertThat(question.text()).contains("20 of 22");
        send(question, null);
        await().until(() -> sheaf.show("s").records() == 2);
        assertThat(send(open("/sheaf/admin/sources/s/remove"), null).text()).contains("There are no sources yet");
    }

    @Test
    void dashboardOfAThousandSourcesComesInPages() {
        Database database = sheaf.services().database();
        database.atomically(() -> IntStream.range(0, 1000)
                .forEach(i -> database.sources().add("source-" + i, Definition.of(remote.url()), Source.Stage.PUBLIC)));
        database.sources().setFailures("source-999", 2);
        assertThat(open("/sheaf/admin").select("a.name").eachText())
                .hasSize(Dashboard.PAGE)
                .startsWith("source-999");
        assertThat(open("/sheaf/admin?q=SOURCE-12").select("a.name")).hasSize(11);
    }

    @Test
    void listOfSourcesIsUploadedAsAFile() {
        String body =
                "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"список.csv\"\r\n\r\nname;url\r\nnew;"
                        + remote.url() + "\r\n--edge--\r\n";
        Document result = fetch(request("/sheaf/admin/import")
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
        assertThat(result.select("tbody").text()).isEqualTo("Row 2 new added");
    }

    @ParameterizedTest
    @CsvSource({
        "/admin?q=a,/sheaf/admin?q=a",
        "//example.org,/sheaf/",
        "https://example.org,/sheaf/",
        "/\\example.org,/sheaf/"
    })
    void languageSwitchOutweighsTheBrowserAndNeverLeadsAway(String back, String location)
            throws IOException, InterruptedException {
        HttpResponse<String> switched = Aggregator.HTTP.send(
                request("/language/ru?back=" + Aggregator.encode(back)).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(switched.headers().firstValue("Location")).hasValue(location);
        String cookie = switched.headers().firstValue("Set-Cookie").orElseThrow();
        assertThat(fetch(request("/admin").header("Cookie", cookie.substring(0, cookie.indexOf(';'))))
                        .select("h1")
                        .text())
                .isEqualTo("Источники");
    }

    /** Sends the page's main form by the button with this value, with some fields changed. */
    private Document send(Document page, String button, String... changes) {
        FormElement form =
                page.select("main form").forms().get(page.select("main form").size() - 1);
        Map<String, String> changed = new LinkedHashMap<>();
        IntStream.range(0, changes.length / 2).forEach(i -> changed.put(changes[2 * i], changes[2 * i + 1]));
        Stream<String> kept = form.formData().stream()
                .filter(field ->
                        !changed.containsKey(field.key()) && !field.key().equals("do"))
                .map(field -> field.key() + "=" + Aggregator.encode(field.value()));
        String body = Stream.concat(
                        kept,
                        changed.entrySet().stream()
                                .map(field -> field.getKey() + "=" + Aggregator.encode(field.getValue())))
                .collect(joining("&"));
        return fetch(request(form.attr("action"))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(body + "&do=" + button)));
    }

    private Document open(String path) {
        return fetch(request(path));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(sheaf.url() + path))
                .header("Authorization", "Bearer " + TestSheaf.TOKEN)
                .header("Accept-Language", "de, " + language + ";q=0.5");
    }

    private Document fetch(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = Aggregator.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() == 303) {
                return open(response.headers().firstValue("Location").orElseThrow());
            }
            assertThat(response.statusCode())
                    .as("%s: %s", response.uri(), response.body())
                    .isIn(response.request().method().equals("GET") ? List.of(200) : List.of(200, 400));
            return Jsoup.parse(response.body());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
