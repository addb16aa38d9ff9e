package org.sheaf.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HashTest {
    @Test
    void equalPartsGiveEqualHashes() {
        assertThat(new Hash.Builder().add("ж").build())
                .isEqualTo(new Hash.Builder().add("ж".getBytes(UTF_8)).build())
                .isNotEqualTo(Hash.NONE);
    }

    @Test
    void movingAByteBetweenPartsChangesTheHash() {
        assertThat(new Hash.Builder().add("ab").add("c").build())
                .isNotEqualTo(new Hash.Builder().add("a").add("bc").build());
    }
}
