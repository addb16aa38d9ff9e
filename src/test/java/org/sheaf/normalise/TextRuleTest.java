package org.sheaf.normalise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

class TextRuleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '  Two \t words\u00A0here '               | Two words here
            a\u0007b\uFEFFc                           | abc
            Cafe\u0301 и\u0306                        | Café й
            Salt &amp; pepper                         | Salt & pepper
            &amp;lt;5 &#233;&#xE9;&eacute;            | <5 ééé
            1990&#150;91 &#x1F600;                    | 1990–91 😀
            <p>One.</p><p>Two <i>x</i>s</p>           | One. Two xs
            &lt;b&gt;Bold&lt;/b&gt;                   | Bold
            line<br>break<BR />again                  | line break again
            <p>Open paragraph                         | Open paragraph
            <ul><li>a<li>b</ul>                       | a b
            <a href="http://a.org/?x=1">link</a>      | link
            <jats:p>H<jats:sub>2</jats:sub>O</jats:p> | H2O
            CafÃ© mÃ¼de                               | Café müde
            donâ€™t                                   | don’t
            ÐœÐ¸Ñ€                                    | Мир
            CafÃƒÂ©                                   | Café
            voilÃ\u00A0 tout                          | voilà tout
            """)
    void cleans(String given, String expected) {
        assertThat(clean(given)).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MiXed CASE",
                "a < b > c",
                "a<b and c>d",
                "the mean <b> of b",
                "List<String>",
                "<ann@example.org>",
                "http://a.org/?a=1&copy=2",
                "AT&T; R&D;",
                "&#0; &#xD800; &#9999999;",
                "SÃO PAULO",
                "“CAFÉ”",
                "groß“",
                "Ã© and ж",
                "x² ﬁ"
            })
    void leavesWhatOnlyLooksBroken(String value) {
        assertThat(clean(value)).containsExactly(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n\t", "&nbsp;", "<p></p>", "\uFEFF"})
    void dropsWhatComesOutEmpty(String value) {
        assertThat(clean(value)).isEmpty();
    }

    @Test
    void leavesEndlessEscapingAsItIs() {
        String value = "&" + "amp;".repeat(50);

        assertThat(clean(value)).containsExactly(value);
    }

    @Test
    void leavesARunOfMarksThatNoLanguageHasUnsorted() {
        String value = "a" + "\u0301\u0323".repeat(50_000);

        assertThat(clean(value)).containsExactly(value);
    }

    private static List<String> clean(String value) {
        Assessed given = new Assessed(Description.of(Statement.of(Property.TITLE, value)), List.of());
        return Normaliser.standard().normalise(given).description().values(Property.TITLE);
    }
}
