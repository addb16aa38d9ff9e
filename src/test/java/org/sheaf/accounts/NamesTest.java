package org.sheaf.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.text.Normalizer;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.common.Refusal;

class NamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"", " ", "..", "-a", "a/b", "a%2F", "a\nb", "a\u202Eb", "\u3164", "<b>"})
    void whatCouldMisleadAPathALogOrAReaderIsRefused(String name) {
        assertThatThrownBy(() -> Names.checked(name)).isInstanceOf(Refusal.class);
    }

    @Property(seed = "9")
    void everySpellingOfANameFindsIt(
            @ForAll @Chars({'й', 'Ё', 'е', '\u0308', 'é', 'ß', 'A', '1', ' ', '+', '.'}) @StringLength(max = 20)
                    String rest) {
        String typed = "я" + rest;
        String name = Names.checked(typed);
        assertThat(Names.checked(name)).isEqualTo(name);
        assertThat(Names.lookup(Normalizer.normalize(typed, Normalizer.Form.NFD).toUpperCase(Locale.ROOT)))
                .isEqualTo(Names.lookup(name));
        assertThat(URI.create("/" + Names.inPath(name)).getPath()).isEqualTo("/" + name);
    }
}
