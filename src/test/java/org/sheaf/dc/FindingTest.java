package org.sheaf.dc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FindingTest {
    @Test
    void cutsALongValueBetweenCharacters() {
        assertThat(new Finding(Finding.Kind.UNMAPPED_ELEMENT, "f", "x".repeat(300)).value())
                .hasSize(200);
        assertThat(new Finding(Finding.Kind.UNMAPPED_ELEMENT, "f", "x".repeat(199) + "😀").value())
                .isEqualTo("x".repeat(199));
    }
}
