package org.sheaf.dc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PropertyTest {
    private static final Set<String> ELEMENTS = Set.of(
            "contributor coverage creator date description format identifier language publisher relation rights source subject title type"
                    .split(" "));

    /** Each parent with its sub-properties. The empty key holds those without a parent. */
    private static final Map<String, String> FAMILIES = Map.of(
            "",
                    "contributor coverage date description format identifier language publisher relation rights subject title type"
                            + " accrualMethod accrualPeriodicity accrualPolicy audience instructionalMethod provenance rightsHolder",
            "audience", "educationLevel mediator",
            "contributor", "creator",
            "coverage", "spatial temporal",
            "date", "available created dateAccepted dateCopyrighted dateSubmitted issued modified valid",
            "description", "abstract tableOfContents",
            "format", "extent medium",
            "identifier", "bibliographicCitation",
            "rights", "accessRights license",
            "title", "alternative");

    private static final String RELATIONS =
            "source conformsTo hasFormat hasPart hasVersion isFormatOf isPartOf isReferencedBy isReplacedBy"
                    + " isRequiredBy isVersionOf references replaces requires";

    @Test
    void hasTheFiftyFivePropertiesWithTheirParentsAndElements() {
        Map<String, String> families = new HashMap<>(FAMILIES);
        families.put("relation", RELATIONS);
        List<List<String>> expected = new ArrayList<>();
        families.forEach((parent, terms) -> {
            for (String term : terms.split(" ")) {
                expected.add(List.of(
                        term, parent, ELEMENTS.contains(term) ? term : ELEMENTS.contains(parent) ? parent : ""));
            }
        });

        assertThat(rows()).hasSize(55).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(Arrays.stream(Property.values()).filter(Property::isElement).map(Property::term))
                .containsExactlyInAnyOrderElementsOf(ELEMENTS);
    }

    @Test
    void agreesWithTheTableOfTheStandard() throws IOException {
        Path table = Path.of("..", "shared", "expected", "terms.tsv");
        assumeTrue(Files.exists(table), "The table of terms is not in ../shared/expected");

        assertThat(rows())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(table).stream()
                        .skip(1)
                        .map(line -> line.split("\t", -1))
                        .map(cells -> List.of(cells[0], cells[3], cells[5]))
                        .toList());
    }

    @Test
    void isFoundInAnyLetterCase() {
        assertThat(Property.values())
                .allSatisfy(
                        property -> assertThat(Property.named(property.term().toUpperCase(Locale.ROOT)))
                                .contains(property));
        assertThat(Property.named("author")).isEmpty();
    }

    @Test
    void refinesItselfAndItsParentOnly() {
        assertThat(Arrays.stream(Property.values()).filter(Property.ISSUED::refines))
                .containsExactlyInAnyOrder(Property.ISSUED, Property.DATE);
    }

    private static List<List<String>> rows() {
        return Arrays.stream(Property.values())
                .map(property -> List.of(
                        property.term(),
                        property.parent().map(Property::term).orElse(""),
                        property.element().map(Property::term).orElse("")))
                .toList();
    }
}
