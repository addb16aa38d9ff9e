package org.sheaf.normalise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Tables of values and what they become. */
class SpellingsTest {
    private static final Normaliser NORMALISER = Normaliser.standard();

    static Stream<Arguments> ownRows() throws IOException {
        try (InputStream table = SpellingsTest.class.getResourceAsStream("spellings.tsv")) {
            return rows(new String(table.readAllBytes(), UTF_8));
        }
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("ownRows")
    void becomesWhatTheTableSays(String term, String value, String expected) {
        Assessed result = normalise(term, value);
        assertThat(shown(result)).isEqualTo(expected.equals("doubt") ? term + "=" + value : expected);
        assertThat(result.findings()).as(value).hasSize(expected.equals("doubt") ? 1 : 0);
        assertThat(NORMALISER.normalise(result)).isEqualTo(result);
    }

    @Test
    void everyRowOfTheDesignsTableHolds() throws IOException {
        Path table = Path.of("..", "shared", "expected", "values.tsv");
        assumeTrue(Files.exists(table), "The expected values are not in ../shared");
        assertThat(rows(Files.readString(table)).map(Arguments::get))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(shown(normalise((String) row[0], (String) row[1])))
                        .isEqualTo(row[2]));
    }

    @ParameterizedTest
    @CsvSource({
        "date,2020,W3CDTF",
        "date,2020-05-06T07:08:09Z,W3CDTF",
        "date,2020-05-06T07:08:09,",
        "date,1970~,",
        "date,1914/1918,",
        "date,someday,",
        "temporal,name=Jazz Age,PERIOD",
        "language,eng,RFC4646",
        "language,other,",
        "type,text,DCMI_TYPE",
        "type,Other,",
        "format,PDF,IMT",
        "format,paper,",
        "identifier,doi:10.1000/1,URI",
        "identifier,http://example.org/a?b=1,URI",
        "identifier,shelf 5,"
    })
    void schemeIsSetExactlyWhereItIsValid(String term, String value, Scheme scheme) {
        for (Scheme claimed : Arrays.asList(null, Scheme.W3CDTF, Scheme.IMT, Scheme.DCMI_TYPE, Scheme.POINT)) {
            Statement given = Statement.coded(Property.named(term).orElseThrow(), value, claimed);
            assertThat(NORMALISER
                            .normalise(new Assessed(Description.of(given), List.of()))
                            .description()
                            .statements()
                            .get(0)
                            .scheme())
                    .isEqualTo(scheme);
        }
    }

    @ParameterizedTest
    @CsvSource({"eng,en", "en_us,en-US", "русский,ru", "*,", "none,", "en-,"})
    void languageOfAValueBecomesATagOrIsDropped(String given, String tag) {
        Assessed result = NORMALISER.normalise(
                new Assessed(Description.of(new Statement(Property.TITLE, "t", given, null)), List.of()));
        assertThat(result.description().statements()).containsExactly(new Statement(Property.TITLE, "t", tag, null));
        assertThat(result.findings())
                .extracting(Finding::kind)
                .isEqualTo(tag == null ? List.of(Finding.Kind.INVALID_LANGUAGE_TAG) : List.of());
    }

    private static Stream<Arguments> rows(String table) {
        return table.lines().skip(1).map(line -> Arguments.of((Object[]) line.split("\t")));
    }

    private static Assessed normalise(String term, String value) {
        return NORMALISER.normalise(
                new Assessed(Description.of(Statement.of(Property.named(term).orElseThrow(), value)), List.of()));
    }

    static String shown(Assessed result) {
        return result.description().statements().stream()
                .map(statement -> statement.property().term() + "=" + statement.value())
                .collect(joining(" | "));
    }
}
