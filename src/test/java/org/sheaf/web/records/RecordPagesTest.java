package org.sheaf.web.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.sheaf.formats.rdf.Syntax;
import org.sheaf.store.Header;
import org.sheaf.testing.Triples;
import org.sheaf.testing.Visit;
import org.sheaf.testing.WithSheaf;

class RecordPagesTest extends WithSheaf {
    @Test
    void thePageShowsTheRecordInTheReadersLanguage() {
        remote.putFields("r", """
                <dc:title xml:lang="en">Hedgehogs</dc:title><dc:title xml:lang="ru">Ежи</dc:title>
                <dc:language>ger</dc:language><dc:type>Text</dc:type><dc:relation>javascript:alert(1)</dc:relation>
                <dc:identifier>http://example.org/1</dc:identifier><dc:identifier>doi:10.1000/1</dc:identifier>
                <dc:rights>http://creativecommons.org/licenses/by/4.0</dc:rights>""", "zoo");
        remote.rewrite(xml -> xml.replace("</metadata>", """
                </metadata><about><rights xmlns="http://www.openarchives.org/OAI/2.0/rights/">
                <rightsReference ref="https://example.org/terms"/></rights></about>
                <about><dc xmlns="http://purl.org/dc/elements/1.1/"><publisher>Unsaid</publisher><rights>Keep &lt;b&gt; the identifier</rights></dc></about>"""));
        addAndHarvest();

        Document page = Visit.to(address("r"), "Accept-Language", "ru").page();
        assertThat(page.select("h1[lang=ru]").text()).isEqualTo("Ежи");
        assertThat(page.select(".statements").text())
                .contains("Заглавие", "немецкий", "Текст", "CC BY 4.0", "javascript:alert(1)");
        assertThat(page.select(".statements [lang=en]").text()).isEqualTo("Hedgehogs");
        assertThat(page.select("a.primary").attr("href")).isEqualTo("https://doi.org/10.1000/1");
        assertThat(page.select("a").eachAttr("href"))
                .contains("https://example.org/terms")
                .noneMatch(href -> href.startsWith("javascript") || href.startsWith("/admin"));
        assertThat(page.select("aside").text())
                .contains("Fake", "Set zoo", remote.url(), "Keep <b> the identifier")
                .doesNotContain("Unsaid");
        assertThat(sheaf.call("GET", "/records/" + Header.keyOf("s", "r"), null).body())
                .contains("/admin/sources/s/record?id=r");
    }

    @Test
    void acceptChoosesTheForm() {
        remote.fill(1);
        addAndHarvest();
        Map.of(
                        "*/*", "text/html",
                        "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html",
                        "text/html, image/gif, *; q=.2, */*; q=.2", "text/html",
                        "text/html;q=0.1, TEXT/Turtle; q=0.5", "text/turtle",
                        "*/*, application/rdf+xml", "application/rdf+xml",
                        "text/*, text/html;q=0", "text/turtle",
                        "application/ld+json;profile=\"a, b\";q=0.9, text/turtle;q=0.8", "application/ld+json",
                        "application/json", "application/ld+json",
                        "text/turtle;q=x;;\"", "text/")
                .forEach((accept, type) -> {
                    Visit visit = Visit.to(address("r0"), "Accept", accept);
                    assertThat(visit.status()).as(accept).isEqualTo(200);
                    assertThat(visit.header("Content-Type")).as(accept).startsWith(type);
                    assertThat(visit.header("Vary").split(", ")).contains("Accept");
                });
        assertThat(Visit.to(address("r0"), "Accept", "image/png").status()).isEqualTo(406);
        assertThat(Visit.to(address("r0") + ".ttl", "Accept", "text/html").header("Content-Type"))
                .startsWith("text/turtle");
    }

    @Test
    void deletedIsGoneAndHiddenIsUnknown() {
        remote.fill(3);
        sheaf.add("hidden", remote.url(), "'private': true");
        sheaf.harvest("hidden");
        sheaf.add("s", remote.url());
        sheaf.call("PUT", "/api/sources/s/rules", "{'dropIf': [{'property': 'title', 'value': 'Title 2'}]}");
        harvest();
        remote.delete("r1");
        harvest();

        assertThat(List.of("", ".ttl"))
                .allSatisfy(end ->
                        assertThat(Visit.to(address("r1") + end).status()).isEqualTo(410));
        assertThat(Visit.to(address("r1"), "Accept", "text/html")
                        .page()
                        .select("h1")
                        .text())
                .isEqualTo("Deleted");
        String unknown = Visit.to(sheaf.url() + "/records/none").body();
        assertThat(List.of(
                        "/" + Header.keyOf("hidden", "r0"),
                        "/" + Header.keyOf("s", "r2"),
                        "/" + Header.keyOf("~s", "r2") + ".rdf",
                        "?id=private:hidden:r0",
                        "?id=oai:sheaf.example.org:hidden:r0"))
                .map(end -> Visit.to(sheaf.url() + "/records" + end))
                .allSatisfy(visit ->
                        assertThat(List.of(visit.status(), visit.body())).containsExactly(404, unknown));
        assertThat(Visit.to(sheaf.url() + "/records").status()).isEqualTo(400);
    }

    @Test
    void addressesFollowThePublicUrlAndOutliveARenaming() {
        remote.fill(1);
        addAndHarvest();
        sheaf.restart("SHEAF_SERVER_PUBLIC_URL=https://example.org/sheaf");
        sheaf.services().overhauls().reidentify("new.example.org");
        String route = "/sheaf/records/" + Header.keyOf("s", "r0");

        assertThat(List.of("sheaf", "new"))
                .allSatisfy(name -> assertThat(Visit.to(sheaf.url() + "/records?id=oai:" + name + ".example.org:s:r0")
                                .header("Location"))
                        .isEqualTo(route));
        assertThat(Triples.read(Visit.to(sheaf.url() + route + ".ttl").body(), "text/turtle"))
                .containsExactly("https://example.org" + route + " title 'Title 0'");
        assertThat(Visit.to(sheaf.url() + route).page().select("[href^=/]").eachAttr("href"))
                .allMatch(href -> href.startsWith("/sheaf/"));
    }

    @Test
    void aRelationIsSeenFromBothEndsByAnyIdentifier() {
        remote.putFields("oai:far:whole", "<dc:title>Whole</dc:title><dc:identifier>doi:10.1000/W</dc:identifier>");
        addAndHarvest();
        String whole = address("oai:far:whole");
        Map<String, String> names = Map.of(
                "doi",
                "https://doi.org/10.1000/w",
                "far",
                "oai:far:whole",
                "ours",
                "oai:sheaf.example.org:s:oai:far:whole",
                "address",
                whole);
        remote.drop("oai:far:whole");
        names.forEach((id, name) -> remote.putFields(
                id, "<dc:title>Part " + id + "</dc:title><dcterms:isPartOf>" + name + "</dcterms:isPartOf>"));
        remote.putFields("derived", "<dc:source>oai:far:whole</dc:source>");
        remote.putFields(
                "copy", "<dc:identifier>doi:10.1000/W</dc:identifier><dc:relation>doi:10.1000/W</dc:relation>");
        sheaf.add("t", remote.url());
        sheaf.harvest("t");
        sheaf.add("hidden", remote.url(), "'private': true");
        sheaf.harvest("hidden");

        for (String id : names.keySet()) {
            String part = sheaf.url() + "/records/" + Header.keyOf("t", id);
            assertThat(triples(whole)).contains(whole + " hasPart <" + part + ">");
            assertThat(triples(part)).contains(part + " isPartOf <" + whole + ">");
            assertThat(Visit.to(part)
                            .page()
                            .select(".statements a:contains(Whole)")
                            .attr("abs:href"))
                    .isEqualTo(whole);
        }
        assertThat(triples(whole))
                .hasSize(7)
                .contains(whole + " relation <" + sheaf.url() + "/records/" + Header.keyOf("t", "derived") + ">");
        assertThat(Visit.to(whole)
                        .page()
                        .select(".statements dd a[href^=/records]")
                        .eachText())
                .containsExactly("derived", "Part address", "Part doi", "Part far", "Part ours");

        sheaf.services().overhauls().remove("t");
        assertThat(triples(whole)).hasSize(2);
    }

    @Test
    void aValueThatManyRecordsShareNamesNone() {
        IntStream.range(0, 6).forEach(i -> remote.putFields("r" + i, "<dc:identifier>ISSN 0028-0836</dc:identifier>"));
        remote.putFields("article", "<dcterms:isPartOf>ISSN 0028-0836</dcterms:isPartOf>");
        addAndHarvest();
        assertThat(triples(address("r0"))).hasSize(1);
        assertThat(triples(address("article"))).hasSize(1);
    }

    @Test
    void aHugeRecordIsWholeButFolded() {
        String text = "слово ".repeat(180_000).strip();
        remote.putFields(
                "r",
                "<dc:title>" + text + "</dc:title>"
                        + IntStream.range(0, 3000)
                                .mapToObj(i -> "<dc:relation>item-" + i + "</dc:relation>")
                                .collect(Collectors.joining()));
        addAndHarvest();

        Document page = Visit.to(address("r")).page();
        assertThat(page.select(".statements .text").text().contains(text)).isTrue();
        assertThat(page.select(".statements").text().contains("item-2999")).isTrue();
        page.select("details").remove();
        assertThat(page.text().length()).isLessThan(6000);
        assertThat(page.select(".notice").text()).contains("too many relations");
        assertThat(triples(address("r")).size()).isEqualTo(3001);
    }

    private String address(String localId) {
        return sheaf.url() + "/records/" + Header.keyOf("s", localId);
    }

    /** What all three syntaxes say. */
    private static Set<String> triples(String address) {
        Set<Set<String>> readings = Arrays.stream(Syntax.values())
                .map(syntax -> Triples.read(
                        Visit.to(address, "Accept", syntax.mediaType()).body(), syntax.mediaType()))
                .collect(Collectors.toSet());
        assertThat(readings).hasSize(1);
        return readings.iterator().next();
    }
}
