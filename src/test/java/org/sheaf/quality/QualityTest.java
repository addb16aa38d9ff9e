package org.sheaf.quality;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sheaf.common.Json;
import org.sheaf.dc.Finding;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.WithSheaf;

class QualityTest extends WithSheaf {
    @BeforeEach
    void mirror() {
        remote.putFields(
                "whole",
                fields(
                        "title=Whole",
                        "creator=C",
                        "identifier=doi:10.1000/ABC",
                        "date=2020",
                        "type=info:eu-repo/semantics/article",
                        "language=en",
                        "rights=openAccess"));
        remote.putFields(
                "embargoed",
                fields(
                        "title=Later",
                        "creator=C",
                        "identifier=ISBN 0-306-40615-2",
                        "date=2020",
                        "type=info:eu-repo/semantics/book",
                        "rights=embargoedAccess"));
        remote.putFields("u1", fields("title=One", "date=undated", "date=someday", "relation=doi:10.1000/other"));
        remote.putFields(
                "u2",
                fields("date=undated", "identifier=ISSN 0028-0836")
                        + "<dcterms:issued>1999</dcterms:issued><x:note xmlns:x=\"urn:x\">n</x:note>");
        remote.put("gone", "Gone");
        remote.delete("gone");
        addAndHarvest();
    }

    @Test
    void countsRecordsByPropertyFindingAndProfile() {
        QualityReport report = report();
        assertThat(report.records()).isEqualTo(4);
        assertThat(report.completeness())
                .contains(
                        new QualityReport.Completeness("title", 3, 0.75),
                        new QualityReport.Completeness("date", 4, 1),
                        new QualityReport.Completeness("issued", 1, 0.25),
                        new QualityReport.Completeness("rights", 2, 0.5),
                        new QualityReport.Completeness("contributor", 0, 0));
        assertThat(report.findings())
                .extracting(QualityReport.FindingGroup::field)
                .containsExactly("date", "note");
        assertThat(report.findings().get(0))
                .isEqualTo(new QualityReport.FindingGroup(
                        Finding.Kind.UNRECOGNISED_DATE,
                        "date",
                        2,
                        List.of(
                                new QualityReport.CommonValue("undated", 2, "u1"),
                                new QualityReport.CommonValue("someday", 1, "u1"))));
        assertThat(report.profiles())
                .extracting(QualityReport.ProfileResult::records)
                .containsExactly(1L, 1L);
        assertThat(report.profiles().get(1).requirements())
                .contains(new QualityReport.Unmet("embargo-end", 1), new QualityReport.Unmet("publication-date", 1));
    }

    @Test
    void handleUnderDspacesDefaultPrefixMakesNoDuplicate() {
        remote.putFields("one", fields("identifier=http://hdl.handle.net/123456789/12"));
        harvest();
        sheaf.add("other", remote.url());
        sheaf.harvest("other");
        assertThat(report().duplicates().groups())
                .extracting(QualityReport.Group::key)
                .isNotEmpty()
                .noneMatch(key -> key.contains("123456789"));
    }

    @Test
    void findsDuplicatesInOtherSourcesOnlyAndNeverMergesThem() {
        remote.putFields("twin", fields("identifier=10.1000/abc"));
        harvest();
        assertThat(report().duplicates().records()).isZero();
        try (FakeRepository other = new FakeRepository()) {
            other.putFields("x", fields("identifier=http://dx.doi.org/10.1000/abc"));
            other.putFields("y", fields("identifier=978-0-306-40615-7"));
            other.putFields("z", fields("identifier=doi:10.1000/other", "identifier=ISSN 0028-0836"));
            sheaf.add("other", other.url());
            sheaf.harvest("other");
            assertThat(report().duplicates().records()).isEqualTo(3);
            assertThat(report().duplicates().groups())
                    .extracting(QualityReport.Group::key)
                    .containsExactly("https://doi.org/10.1000/abc", "urn:isbn:9780306406157");
            assertThat(sheaf.services().quality().report("other").duplicates().records())
                    .isEqualTo(2);
            assertThat(sheaf.oai().records("oai_dc", "")).hasSize(8);
            other.delete("x");
            sheaf.harvest("other");
            assertThat(report().duplicates().records()).isOne();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "missing=title|u2",
                "has=issued|u2",
                "finding=unrecognised_date|u1 u2",
                "finding=unrecognised_date&field=date&value=someday|u1",
                "fails=basic|embargoed u1 u2",
                "fails=openaire-literature-3&requirement=embargo-end|embargoed",
                "has=date&offset=1&limit=2|embargoed u1"
            })
    void listsTheRecordsBehindAFigure(String query, String identifiers) {
        Quality.Selected selected = Json.read(
                sheaf.call("GET", "/api/sources/s/quality/records?" + query, null)
                        .body(),
                Quality.Selected.class);
        assertThat(selected.records().stream().map(Quality.Entry::identifier).collect(joining(" ")))
                .isEqualTo(identifiers);
    }

    @Test
    void commonValueSurvivesAFloodOfRareOnes() {
        Commonest commonest = new Commonest();
        IntStream.range(0, 20_000).forEach(i -> commonest.add("r" + i, List.of(i % 100 == 0 ? "common" : "rare " + i)));
        assertThat(commonest.top(1)).containsExactly(new QualityReport.CommonValue("common", 200, "r0"));
    }

    private QualityReport report() {
        return Json.read(sheaf.call("GET", "/api/sources/s/quality", null).body(), QualityReport.class);
    }

    private static String fields(String... statements) {
        return Arrays.stream(statements)
                .map(statement -> statement.replaceFirst("(\\w+)=(.*)", "<dc:$1>$2</dc:$1>"))
                .collect(joining());
    }
}
