package org.sheaf.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sheaf.common.Json;
import org.sheaf.testing.Aggregator;
import org.sheaf.testing.WithSheaf;

class SearchTest extends WithSheaf {
    @BeforeEach
    void load() {
        remote.putFields("war", """
                <dc:title>Война и мир</dc:title><dc:creator>Толстой, Лев</dc:creator><dc:date>1869</dc:date>
                <dc:date>2020-01-01T10:00:00Z</dc:date><dc:language>rus</dc:language><dc:type>book</dc:type>
                <dc:identifier>ISBN 978-0-306-40615-7</dc:identifier><dc:subject>Ёлки</dc:subject>""", "books");
        remote.putFields("lib", """
                <dc:title>University libraries</dc:title><dc:creator>Müller, José</dc:creator><dc:date>2016-03-04</dc:date>
                <dc:subject>open</dc:subject><dc:subject>access</dc:subject><dc:language>en-CA</dc:language><dc:type>Text</dc:type>
                <dc:identifier>doi:10.1016/S0140-6736(05)67089-1</dc:identifier><dc:source>Journal of Quinces</dc:source>
                <dc:rights>http://creativecommons.org/licenses/by/4.0</dc:rights>""");
        remote.putFields("sky", """
                <dc:title>The universe</dc:title><dc:description>Open access when x &lt; y &amp; "z"</dc:description>
                <dc:date>1995</dc:date><dc:type>Dataset</dc:type><dc:identifier>https://example.org/view?id=7&amp;a=(b)</dc:identifier>
                <dc:relation>https://doi.org/10.1016/S0140-6736(05)67089-1</dc:relation>
                <dc:rights>https://creativecommons.org/licenses/by-nc/3.0/</dc:rights>""");
        addAndHarvest();
    }

    @Test
    void queriesFindWhatTheySay() {
        """
                войны | war
                воина |
                елка | war
                muller JOSE library | lib
                universit* | lib
                univers* | lib sky
                "open access" | sky
                «access open» |
                open access | lib sky
                TITLE:(мир OR library) | lib war
                title:open |
                contributor:толстого OR автор:Müller | lib war
                open -title:libraries | sky
                NOT open | war
                мир OR -open | war
                description:* | sky
                * | lib sky war
                ??? |
                year:1869 | war
                year:2020 |
                date:2020 | war
                year:1900..2000 | sky
                year:[1995 TO *] | lib sky
                year:<1995 | war
                date:1860-1999 | sky war
                language:Russian | war
                lang:en | lib
                lang:ca |
                licence:"CC BY 4.0" | lib
                license:cc-by-nc | sky
                licence:cc | lib sky
                type:text | lib war
                source:s | lib sky war
                source:quince | lib
                dc:source:s |
                from:quince |
                10.1016/s0140-6736(05)67089-1 | lib sky
                identifier:http://dx.doi.org/10.1016/S0140-6736(05)67089-1 | lib
                ISBN 0 306 40615 2 | war
                9780306406157 мир | war
                (http://example.org/view?id=7&a=(b)) | sky
                oai:sheaf.example.org:s:war | war
                title:("война мир | war
                Libraries: university - Müller | lib
                """.lines().map(line -> line.split(" \\| ?", -1)).forEach(row -> assertThat(
                        found("q=" + Aggregator.encode(row[0])).stream()
                                .sorted()
                                .collect(joining(" ")))
                .as(row[0])
                .isEqualTo(row[1]));
        assertThat(found("q=" + Aggregator.encode("doi:10.1016/S0140-6736(05)67089-1")))
                .containsExactly("lib", "sky");
    }

    @Test
    void everyFacetValueFiltersToItsCount() {
        JsonNode facets = search("").get("facets");
        assertThat(facets.findValuesAsText("label"))
                .containsExactly(
                        "Fake",
                        "Text",
                        "Dataset",
                        "English",
                        "Russian",
                        "2016",
                        "1995",
                        "1869",
                        "CC BY-NC 3.0",
                        "CC BY 4.0");
        facets.properties()
                .forEach(facet -> facet.getValue()
                        .forEach(count -> assertThat(found(facet.getKey() + "="
                                        + Aggregator.encode(count.get("value").asText())))
                                .hasSize(count.get("count").asInt())));
        assertThat(found("type=Text&year=1869&year=1995")).containsExactly("war");
        assertThat(found("set=s:books")).containsExactly("war");
    }

    @Test
    void privateFilteredAndDeletedRecordsAreNeitherFoundNorCounted() {
        sheaf.add("hidden", remote.url(), "'private': true");
        sheaf.harvest("hidden");
        remote.delete("war");
        harvest();
        sheaf.call("PUT", "/api/sources/s/rules", "{'dropIf': [{'property': 'type', 'value': 'Dataset'}]}");
        assertThat(found("")).containsExactly("lib");
        assertThat(search("q=-nothing").get("facets").findValuesAsText("count")).containsOnly("1");
        assertThat(found("q=from:hidden")).isEmpty();
    }

    @Test
    void highlightsAndQueriesStayText() {
        assertThat(search("q=%22open+access%22")
                        .at("/hits/0/highlights/0/parts")
                        .toString())
                .isEqualTo(
                        "[{\"text\":\"Open access\",\"match\":true},{\"text\":\" when x < y & \\\"z\\\"\",\"match\":false}]");
        assertThat(page("/search?q=when")).contains("<mark>when</mark> x &lt; y &amp; ");
        assertThat(page("/search?q=%22%3E%3Cb%3E&source=%3Cb%3E&language=%3Cb%3E&set=%3Cb%3E"))
                .doesNotContain("\"><b>", " <b>");
        remote.put("long", "before ".repeat(100) + "quinces " + "after ".repeat(100));
        harvest();
        assertThat(page("/search?q=title:quince")).contains("… before", "<mark>quinces</mark> after");
    }

    @Test
    void limitsAreRefusedByName() {
        sheaf.restart("SHEAF_LIMITS_SEARCH_DEPTH=2");
        assertThat(found("")).hasSize(2);
        assertThat(page("/search")).contains("3 records found", "Only the first 2");
        assertThat(page("/api/search?offset=2")).contains("limits.search-depth");
        assertThat(page("/search?q=" + "a".repeat(1001))).contains("limits.search-length", "<form");
        assertThat(found("q=" + "u*+".repeat(333))).hasSize(2);
        assertThat(page("/api/search?year=soon")).contains("1990..1999");
    }

    @Test
    void theFrontPageOffersFacetsOrSaysHowToStart() {
        assertThat(page("/")).contains("3 records", "/search?language=ru\">Russian", "CC BY 4.0", "/oai</code>");
        sheaf.services().overhauls().remove("s");
        assertThat(page("/")).contains("No records are published yet");
    }

    @Test
    void pagesNameValuesAndFaultsInRussian() throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(sheaf.url() + "/search?q=(library"))
                .header("Accept-Language", "ru")
                .build();
        assertThat(Aggregator.HTTP
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("не закрыта скобка", "Найдена 1 запись", "Английский", "Текст");
    }

    private String page(String path) {
        return sheaf.call("GET", path, null).body();
    }

    private JsonNode search(String parameters) {
        JsonNode answer = Json.read(page("/api/search?" + parameters), JsonNode.class);
        assertThat(answer.has("total")).as("%s", answer).isTrue();
        return answer;
    }

    private List<String> found(String parameters) {
        return search(parameters).findValuesAsText("identifier").stream()
                .map(id -> id.substring(id.lastIndexOf(':') + 1))
                .toList();
    }
}
