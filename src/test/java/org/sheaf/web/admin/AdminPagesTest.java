package org.sheaf.web.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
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
import org.sheaf.admin.SourceList;
import org.sheaf.admin.SourceView;
import org.sheaf.db.Database;
import org.sheaf.db.Definition;
import org.sheaf.db.Rules;
import org.sheaf.db.Source;
import org.sheaf.testing.Aggregator;
import org.sheaf.testing.ScriptedServer.Reply;
import org.sheaf.testing.TestSheaf;
import org.sheaf.testing.WithSheaf;
import org.sheaf.web.Services;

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
                        && !target.matches(".*(?:/twin/records.*|/export)")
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
    void secretParametersFollowANewAddressUntilTheyAreReplacedOrRemoved() {
        sheaf.add("s", remote.url() + "?key=hush%261&lang=en");
        Supplier<String> stored = () ->
                sheaf.services().database().sources().require("s").definition().url();
        String edit = "/sheaf/admin/sources/s/edit";
        send(open(edit), null, "url", remote.url() + "2#top");
        assertThat(stored.get()).isEqualTo(remote.url() + "2?key=hush%261");
        assertThat(send(open(edit), null, "url", remote.url(), "delay", "soon").html())
                .doesNotContain("hush");
        send(open(edit), null, "url", remote.url() + "?key=other");
        assertThat(stored.get()).isEqualTo(remote.url() + "?key=other");
        Services services = sheaf.services();
        new SourceList(services.database().sources(), services.sources())
                .importFile(("name,url\ns," + remote.url() + "3").getBytes(UTF_8));
        assertThat(stored.get()).isEqualTo(remote.url() + "3?key=other");
        send(open(edit), null, "url", remote.url());
        send(open(edit), null, "forget", "parameters");
        assertThat(stored.get()).isEqualTo(remote.url());
    }

    @Test
    void failedProbeKeepsTheChoicesAndNamesNoCommand() {
        Document probed = send(open("/sheaf/admin/add"), "probe", "url", remote.url());
        assertThat(probed.select("[name=now][checked]")).hasSize(1);
        probed.select("[name=now]").removeAttr("checked");
        remote.misbehave((asked, page) -> Reply.of(403, "no"));
        Document failed = send(probed, "probe", "name", "mine", "private", "on", "set", "maps");
        assertThat(failed.select("[role=alert]").text()).endsWith("give the credentials below.");
        assertThat(failed.select("details[open] [name=password]")).hasSize(1);
        language = "ru";
        assertThat(send(failed, "probe").select("[role=alert]").text()).matches("Репозиторий отказал.*данные ниже\\.");

        remote.misbehave((asked, page) -> null);
        Document again = send(failed, "probe");
        assertThat(again.select("[name=name]").val()).isEqualTo("mine");
        assertThat(again.select("input[checked]").eachAttr("name")).containsExactly("set", "private");
    }

    @Test
    void secondClickOnRunQueuesNothing() {
        CountDownLatch clicked = new CountDownLatch(1);
        remote.misbehave((asked, page) -> socket -> {
            clicked.await();
            Reply.xml(page).send(socket);
        });
        sheaf.add("s", remote.url());
        for (String action : List.of("run-full", "run-full", "run")) {
            fetch(request("/sheaf/admin/sources/s/" + action).POST(HttpRequest.BodyPublishers.noBody()));
        }
        clicked.countDown();
        assertThat(sheaf.services().harvests().latest("s", 10)).hasSize(1);
    }

    @Test
    void staleLinksLeadToWhatIsThereNow() {
        addAndHarvest();
        assertThat(open("/sheaf/admin?offset=500").select("a.name")).hasSize(1);
        assertThat(open("/sheaf/admin/runs?offset=500").select("tbody tr")).hasSize(1);
        assertThat(open("/sheaf/admin/sources/s/records?offset=500").select("tbody tr"))
                .hasSize(2);
        assertThat(open("/sheaf/admin/sources/s/publish").select("#overview")).hasSize(1);
        fetch(request("/sheaf/admin/sources/s/accept").POST(HttpRequest.BodyPublishers.noBody()));
        assertThat(sheaf.services().harvests().latest("s", 10)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            every 1d           | Every day | Раз в сутки
            every 90m          | Every 90 minutes | Раз в 90 минут
            0 9,18 * * *       | Every day at 09:00, 18:00 | Ежедневно в 09:00, 18:00
            0 15 3 ? * MON     | Mon at 03:15 | В 03:15, дни: пн
            0 15 3 ? * 2-4,7 * | Mon–Wed, Sat at 03:15 | В 03:15, дни: пн–ср, сб
            0 4 * * SAT-SUN    | Sat, Sun at 04:00 | В 04:00, дни: сб, вс
            */5 1-3 * * *      | Every day every 5 minutes from 01:00 to 03:55 | Ежедневно раз в 5 минут с 01:00 до 03:55
            0 0 1 JAN,7 *      | On day 1 of the month at 00:00, in January, July | 1-го числа в 00:00, месяцы: январь, июль
            0 0 12 L * ?       | On the last day of the month at 12:00 | В последний день месяца в 12:00
            0 0 12 ? * 6#3     | By the cron expression 0 0 12 ? * 6#3 | По выражению cron 0 0 12 ? * 6#3
            0 0 1 * 1          | By the cron expression 0 0 1 * 1 | По выражению cron 0 0 1 * 1
            """)
    void scheduleIsPutIntoWords(String schedule, String english, String russian) {
        String path = "/sheaf/admin/schedule?schedule=" + Aggregator.encode(schedule);
        assertThat(open(path).select("strong").text()).isEqualTo(english);
        language = "ru";
        assertThat(open(path).select("strong").text()).isEqualTo(russian);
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
        remote.misbehave((asked, page) -> Reply.of(403, "no"));
        sheaf.harvest("s");
        remote.misbehave((asked, page) -> null);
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
                "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"список.csv\"\r\n\r\nname;url;расписание\r\nnew;"
                        + remote.url() + ";Ежедневно\r\n--edge--\r\n";
        Document result = fetch(request("/sheaf/admin/import")
                .header("Content-Type", "multipart/form-data; boundary=edge")
                .POST(HttpRequest.BodyPublishers.ofString(body)));
        assertThat(result.select("tbody").text()).isEqualTo("Row 2 new added");
        assertThat(sheaf.show("new").schedule()).isEqualTo("daily");
        assertThat(open("/sheaf/admin/export").text()).contains("new," + remote.url());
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
