package org.sheaf.harvest.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A secret is blotted out however a remote spells it. */
class EchoTest {
    @ParameterizedTest
    @CsvSource({
        "key=ab/c d+é&x,key=***&x",
        "key=ab%2Fc+d%2B%C3%A9&x,key=***&x",
        "key=ab%2fc%20d%2b%c3%a9&x,key=***&x",
        "key%3Dab%252Fc%2Bd%252B%25C3%25A9%26x,key%3D***%26x",
        "key=ab%2Fc…,key=***…",
        "key=ab%2Fc%2…,key=***%2…",
        "ab/c and a…,ab/c and a…"
    })
    void blotsEverySpelling(String echoed, String shown) {
        assertThat(new Echo("ab/c d+é").blot(echoed)).isEqualTo(shown);
    }
}
