package org.sheaf.oai;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetSpecsTest {
    @Test
    void knowsTheSyntax() {
        assertThat(List.of("a", "a:b:c", "A-_.!~*'()9")).allMatch(SetSpecs::isValid);
        assertThat(List.of("", ":", "a:", ":a", "a::b", "a b", "a/b", "ж", "a\n"))
                .noneMatch(SetSpecs::isValid);
        assertThat(SetSpecs.isSegment("a:b")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"com_1:col_2, s:com_1:col_2", "a b/c, s:a~20b~2Fc", "ж, s:~D0~B6", "a::b, s:a:_:b"})
    void placesARemoteSetBelowItsSource(String remote, String local) {
        assertThat(SetSpecs.within("s", remote)).isEqualTo(local);
    }

    @Test
    void keepsVeryLongSetsShortAndApart() {
        String stem = "ж:".repeat(500);

        assertThat(SetSpecs.within("s", stem + "a"))
                .hasSize(1000)
                .matches(SetSpecs::isValid)
                .isNotEqualTo(SetSpecs.within("s", stem + "b"));
    }

    @Test
    void anAncestorEndsAtAColon() {
        assertThat(List.of("a", "a:b", "a:b:c")).allMatch(spec -> SetSpecs.isWithin(spec, "a"));
        assertThat(List.of("ab", "b:a", "")).noneMatch(spec -> SetSpecs.isWithin(spec, "a"));
    }

    @Property(tries = 200, seed = "1")
    void anyRemoteSetBecomesAValidOne(@ForAll String remote) {
        assertThat(SetSpecs.within("s", remote)).startsWith("s:").matches(SetSpecs::isValid);
    }
}
