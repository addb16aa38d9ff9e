package org.sheaf.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.common.Refusal;

class WhenTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hourly            | UTC           | 2024-03-01T12:00:00Z | 2024-03-01T13:00:00Z
            hourly            | Asia/Kolkata  | 2024-03-01T12:00:00Z | 2024-03-01T12:30:00Z
            Daily             | europe/moscow | 2024-03-01T12:00:00Z | 2024-03-01T21:00:00Z
            weekly            | UTC           | 2024-03-01T12:00:00Z | 2024-03-04T00:00:00Z
            every 90s         | UTC           | 2024-03-01T12:00:00Z | 2024-03-01T12:01:30Z
            every  6h         | UTC           | 2024-03-01T12:00:00Z | 2024-03-01T18:00:00Z
            every 2d          | UTC           | 2024-03-01T12:00:00Z | 2024-03-03T12:00:00Z
            */15 * * * *      | UTC           | 2024-03-01T12:00:01Z | 2024-03-01T12:15:00Z
            0 3 * * 0         | UTC           | 2024-03-01T12:00:00Z | 2024-03-03T03:00:00Z
            0 3 * * 7         | UTC           | 2024-03-01T12:00:00Z | 2024-03-03T03:00:00Z
            0 3 * * mon-fri   | +03:00        | 2024-03-01T12:00:00Z | 2024-03-04T00:00:00Z
            0 3 * * 6-7       | UTC           | 2024-03-02T12:00:00Z | 2024-03-03T03:00:00Z
            0 3 * * sun-tue   | UTC           | 2024-03-01T12:00:00Z | 2024-03-03T03:00:00Z
            0 3 * * sat,sun   | UTC           | 2024-03-02T12:00:00Z | 2024-03-03T03:00:00Z
            0 3 15 * 1        | UTC           | 2024-03-01T12:00:00Z | 2024-03-04T03:00:00Z
            0 0 29 feb *      | UTC           | 2024-03-01T12:00:00Z | 2028-02-29T00:00:00Z
            30 0 3 L * ?      | UTC           | 2024-03-01T12:00:00Z | 2024-03-31T03:00:30Z
            0 0 3 ? * 1 2025  | UTC           | 2024-03-01T12:00:00Z | 2025-01-05T03:00:00Z
            30 2 * * *        | Europe/Berlin | 2024-03-30T12:00:00Z | 2024-03-31T01:30:00Z
            0 30 2 * * ?      | Europe/Berlin | 2024-03-30T12:00:00Z | 2024-03-31T01:30:00Z
            30 2 * * *        | Europe/Berlin | 2024-10-26T12:00:00Z | 2024-10-27T00:30:00Z
            30 2 * * *        | Europe/Berlin | 2024-10-27T00:30:00Z | 2024-10-28T01:30:00Z
            30 2 * * *        | Europe/Berlin | 2024-10-27T01:10:00Z | 2024-10-28T01:30:00Z
            """)
    void findsTheNextTime(String schedule, String zone, Instant now, Instant next) {
        assertThat(When.parse(schedule, zone).after(now)).contains(next);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "often",
                "every 0s",
                "every 5",
                "every 1500ms",
                "every 99999999999d",
                "61 * * * *",
                "*/0 * * * *",
                "a b c d e",
                ", * * * *",
                "1- * * * *",
                "* * * * * *",
                "0 0 25 * * ?"
            })
    void refusesWhatItCannotRead(String schedule) {
        assertThatThrownBy(() -> When.parse(schedule, "UTC"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("use hourly")
                .hasMessageNotContaining("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 0 30 2 *", "0 0 0 1 1 ? 2001"})
    void aScheduleMayNeverComeDue(String schedule) {
        assertThat(When.parse(schedule, "UTC").after(Instant.parse("2024-03-01T12:00:00Z")))
                .isEmpty();
    }
}
