package org.sheaf.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sheaf.common.Json;
import org.sheaf.db.Rules;
import org.sheaf.db.Run;
import org.sheaf.ingest.Renormalised;
import org.sheaf.testing.WithSheaf;

/** A source's own rules, from the API to what is served. */
class RulesTest extends WithSheaf {
    private static final String ROUTE = "/api/sources/s/rules";

    @BeforeEach
    void mirror() {
        remote.putFields(
                "a",
                "<dc:title>A</dc:title><dc:subject>soil; water</dc:subject><dc:date>03/04/2016</dc:date><dc:type>Thesis</dc:type>");
        remote.putFields("b", "<dc:title>B</dc:title><dc:subject>air</dc:subject><dc:type>Photograph</dc:type>");
        addAndHarvest();
        clock.advance(Duration.ofHours(1));
        remote.requests().clear();
    }

    @Test
    void previewShowsTheChangeAndMakesNone() {
        Renormalised preview =
                call("POST", ROUTE + "/preview", "{'split': [{'property': 'dc:subject', 'separator': ';'}]}");
        assertThat(List.of(preview.examined(), preview.updated(), preview.unchanged()))
                .containsExactly(2L, 1L, 1L);
        assertThat(preview.examples()).singleElement().satisfies(example -> {
            assertThat(example.removed()).extracting(Renormalised.Line::value).containsExactly("soil; water");
            assertThat(example.added()).extracting(Renormalised.Line::value).containsExactly("soil", "water");
        });
        assertThat(changed()).isEmpty();
        assertThat(sheaf.services().rules().show("s")).isEqualTo(Rules.NONE);
    }

    @Test
    void savingRestampsOnlyWhatChangesAndLaterHarvestsFollow() {
        assertThat(call("PUT", ROUTE, "{'dateOrder': 'mdy'}").updated()).isOne();
        assertThat(changed()).containsExactly("a");
        assertThat(sheaf.oai().ask(get("a")).text("date")).isEqualTo("2016-03-04");
        assertThat(sheaf.oai().ask(get("a")).first("originDescription").attribute("harvestDate"))
                .isEqualTo("2024-03-01T12:00:00Z");
        assertThat(remote.requests()).isEmpty();

        sheaf.restart();
        remote.putFields("c", "<dc:date>05/06/2017</dc:date>");
        Run run = sheaf.harvest("s");
        assertThat(List.of(run.added(), run.updated())).containsExactly(1L, 0L);
        assertThat(sheaf.oai().ask(get("c")).text("date")).isEqualTo("2017-05-06");
    }

    @Test
    void renormalisingWithTheSameRulesWritesNothing() throws IOException {
        long before = lastCommit();
        assertThat(sheaf.services().rules().renormalise(null))
                .singleElement()
                .satisfies(result -> assertThat(result.unchanged()).isEqualTo(2));
        assertThat(lastCommit()).isEqualTo(before);
    }

    @Test
    void changeOfFindingsAloneKeepsTheDatestamp() {
        assertThat(call("PUT", ROUTE, "{'off': ['date']}").updated()).isZero();
        assertThat(sheaf.services().quality().report("s").findings()).isEmpty();
        assertThat(changed()).isEmpty();
    }

    @Test
    void filteredRecordIsDeletedKeptCurrentAndRestoredWithoutAHarvest() {
        assertThat(call("PUT", ROUTE, "{'keepIf': [{'property': 'type', 'value': 'Text'}]}")
                        .filtered())
                .isOne();
        assertThat(listed("")).containsExactly("a", "-b");
        remote.putFields("b", "<dc:title>B again</dc:title>");
        remote.put("c", "Never shown");
        remote.put("d", "Deleted unseen");
        remote.put("e", "Dropped unseen");
        assertThat(sheaf.harvest("s").filtered()).isEqualTo(4);
        remote.delete("d");
        remote.drop("e");
        Run full = sheaf.harvestFully("s", false);
        assertThat(List.of(full.filtered(), full.deleted(), full.records())).containsExactly(2L, 0L, 1L);
        assertThat(listed("")).containsExactly("a", "-b");

        assertThat(call("PUT", ROUTE, "{}").restored()).isEqualTo(2);
        assertThat(sheaf.titles("s")).isEqualTo(Map.of("a", "A", "b", "B again", "c", "Never shown"));
    }

    @Test
    void removingASourceEmptiesItsShelfAndForgetsItsRules() {
        call("PUT", ROUTE, "{'dropIf': [{'property': 'title', 'value': '*'}]}");
        sheaf.services().overhauls().remove("s");
        sheaf.add("s", remote.url());
        assertThat(sheaf.services().rules().show("s")).isEqualTo(Rules.NONE);
        assertThat(sheaf.services().quality().report("s").filtered()).isZero();
    }

    @Test
    void rulesThatWereSavedButNotAppliedAreAppliedAtTheNextStart() {
        sheaf.services().database().sources().setRules("s", Json.read("{\"drop\": [\"subject\"]}", Rules.class));
        sheaf.restart();
        assertThat(sheaf.oai().ask(get("b")).texts("subject")).isEmpty();
        assertThat(sheaf.services().database().sources().require("s").rulesPending())
                .isFalse();
    }

    @Test
    void stylesheetReadsAFormatThatSheafDoesNotKnow() {
        remote.put("own", "Own");
        remote.rewrite(page -> page.replaceAll(
                "<oai_dc:dc [^>]*><dc:title>Own</dc:title></oai_dc:dc>",
                "<card xmlns=\"\"><name>Own</name><year>May 2012</year></card>"));
        assertThat(sheaf.harvest("s").rejected()).isOne();
        remote.advance(Duration.ofDays(9));
        sheaf.harvest("s");
        String xslt = """
                <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:t="http://purl.org/dc/terms/">
                  <xsl:template match="/card"><r><t:title><xsl:value-of select="name"/></t:title><t:issued><xsl:value-of select="year"/></t:issued></r></xsl:template>
                  <xsl:template match="/*" priority="-1"><xsl:copy-of select="."/></xsl:template>
                </xsl:stylesheet>""";
        assertThat(call("PUT", ROUTE, "{'xslt': " + Json.write(xslt) + "}").unchanged())
                .isEqualTo(2);
        harvest();
        assertThat(sheaf.oai().ask(get("own")).text("date")).isEqualTo("2012-05");

        Renormalised without = call("PUT", ROUTE, "{}");
        assertThat(without.failed()).isOne();
        assertThat(sheaf.titles("s")).containsEntry("own", "Own");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'drop': ['colour']}|no Dublin Core property",
                "{'off': ['dates']}|text, date, language",
                "{'dateOrder': 'ymd'}|dmy, mdy",
                "{'split': [{'property': 'title'}]}|needs a separator",
                "{'constants': [{'value': 'x'}]}|no Dublin Core property",
                "{'xslt': '<nothing'}|stylesheet cannot be used",
                "{'maps': []}|no field"
            })
    void ruleThatCannotWorkIsRefusedAndNotSaved(String rules, String complaint) {
        java.net.http.HttpResponse<String> answer = sheaf.call("PUT", ROUTE, rules);
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains(complaint);
        assertThat(sheaf.services().rules().show("s")).isEqualTo(Rules.NONE);
    }

    private Renormalised call(String method, String path, String body) {
        return Json.read(sheaf.call(method, path, body).body(), Renormalised.class);
    }

    private List<String> changed() {
        return listed("&from=" + clock.instant());
    }
}
