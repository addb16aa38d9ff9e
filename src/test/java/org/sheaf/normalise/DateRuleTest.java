package org.sheaf.normalise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

class DateRuleTest {
    @ParameterizedTest
    @CsvSource({
        "2020, 2020",
        "[1887], 1887",
        "1887., 1887",
        "2020-05, 2020-05",
        "2020-5-6, 2020-05-06",
        "2020/05/06, 2020-05-06",
        "2020.02.29, 2020-02-29",
        "2020-05-06T07:08:00Z, 2020-05-06T07:08:00Z",
        "2020-05-06 07:08:09, 2020-05-06T07:08:09",
        "2020-05-06T07:08:09.000+03:00, 2020-05-06T07:08:09+03:00"
    })
    void marksAPlainDate(String given, String expected) {
        Assessed result = normalise(new Statement(Property.ISSUED, given, "en", null));

        assertThat(result.description().statements())
                .containsExactly(Statement.coded(Property.ISSUED, expected, Scheme.W3CDTF));
        assertThat(result.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unknown",
                "03/04/2016",
                "2021-02-29",
                "2020-13",
                "2010/11",
                "2020-05/06",
                "[2020",
                "2020]",
                "0000",
                "2020-05-06T25:00:00Z",
                "2020-05-06T07:08:09+99:99"
            })
    void passesOnWhatItIsNotSureOf(String given) {
        Assessed result = normalise(Statement.of(Property.DATE, given));

        assertThat(result.description().statements()).containsExactly(Statement.of(Property.DATE, given));
        assertThat(result.findings()).containsExactly(new Finding(Finding.Kind.UNRECOGNISED_DATE, "date", given));
    }

    @Test
    void leavesOtherPropertiesAlone() {
        Statement title = Statement.of(Property.TITLE, "[1984]");

        assertThat(normalise(title).description().statements()).containsExactly(title);
    }

    private static Assessed normalise(Statement statement) {
        return new Normaliser(List.of(new DateRule())).normalise(new Assessed(Description.of(statement), List.of()));
    }
}
