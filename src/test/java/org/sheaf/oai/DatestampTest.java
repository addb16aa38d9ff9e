package org.sheaf.oai;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatestampTest {
    @ParameterizedTest
    @CsvSource({
        "2024-02-29, DAY, 2024-02-29T00:00:00Z, 2024-02-29T23:59:59Z",
        "0001-01-01, DAY, 0001-01-01T00:00:00Z, 0001-01-01T23:59:59Z",
        "9999-12-31, DAY, 9999-12-31T00:00:00Z, 9999-12-31T23:59:59Z",
        "1969-12-31T10:00:00Z, SECOND, 1969-12-31T10:00:00Z, 1969-12-31T10:00:00Z"
    })
    void readsTheTwoFormsOfTheProtocol(String text, Granularity granularity, Instant start, Instant end) {
        Datestamp datestamp = Datestamp.parse(text).orElseThrow();

        assertThat(datestamp).isEqualTo(new Datestamp(start, granularity)).hasToString(text);
        assertThat(datestamp.end()).isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-05-06T07:08:09         | 2024-05-06T07:08:09Z
            2024-05-06T07:08:09.987Z    | 2024-05-06T07:08:09Z
            2024-05-06 07:08:09 UTC     | 2024-05-06T07:08:09Z
            2024-05-06T07:08Z           | 2024-05-06T07:08:00Z
            2024-05-06T01:08:09+03:00   | 2024-05-05T22:08:09Z
            2024-05-06T07:08:09-0130    | 2024-05-06T08:38:09Z
            2024/5/6                    | 2024-05-06
            ' 2024-05-06Z '             | 2024-05-06
            """)
    void readsOtherFormsOnlyLeniently(String text, String meant) {
        assertThat(Datestamp.parse(text)).isEmpty();
        assertThat(Datestamp.parseLeniently(text).orElseThrow()).hasToString(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2024",
                "2024-05",
                "2023-02-29",
                "0000-01-01",
                "2024-05-06T24:00:00Z",
                "2024-05-06T07:08:09+25:00",
                "٢٠٢٤-05-06"
            })
    void refusesWhatIsNoDate(String text) {
        assertThat(Datestamp.parse(text)).isEmpty();
        assertThat(Datestamp.parseLeniently(text)).isEmpty();
    }

    @Property(tries = 200, seed = "1")
    void anyInstantIsWrittenInAFormThatReadsBack(
            @ForAll @LongRange(min = -100_000_000_000L, max = 300_000_000_000L) long seconds,
            @ForAll Granularity granularity) {
        Datestamp datestamp = new Datestamp(Instant.ofEpochSecond(seconds, 5), granularity);

        assertThat(Datestamp.parse(datestamp.toString())).contains(datestamp);
    }
}
