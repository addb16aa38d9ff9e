package org.sheaf.normalise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

class LanguageRulesTest {
    @ParameterizedTest
    @CsvSource({
        "en, en",
        "EN, en",
        "eng, en",
        "ger, de",
        "deu, de",
        "fre, fr",
        "rus, ru",
        "chi, zh",
        "en_US, en-US",
        "pt-br, pt-BR",
        "zh-hant-tw, zh-Hant-TW",
        "iw, he",
        "grc, grc",
        "no, no",
        "es-419, es-419",
        "mul, mul",
        "en-UK, en-GB",
        "zh-yue-HK, yue-HK",
        "de-1996, de-1996",
        "en-x-pirate, en-x-pirate"
    })
    void givesTheTagOfACode(String given, String tag) {
        Assessed result = normalise(
                new Statement(Property.LANGUAGE, given, "fr", Scheme.ISO639_2),
                new Statement(Property.TITLE, "t", given, null));

        assertThat(result.description().statements())
                .containsExactly(
                        Statement.coded(Property.LANGUAGE, tag, Scheme.RFC4646),
                        new Statement(Property.TITLE, "t", tag, null));
        assertThat(result.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "other",
                "xx",
                "n/a",
                "en-",
                "en-a",
                "e",
                "*",
                "eng-rus",
                "ru-en",
                "no-bok-US-US",
                "sgn-US-lojban-x-US"
            })
    void keepsAnUnknownValueAndDropsAnUnknownAttribute(String given) {
        Assessed result =
                normalise(Statement.of(Property.LANGUAGE, given), new Statement(Property.TITLE, "t", given, null));

        assertThat(result.description().statements())
                .containsExactly(Statement.of(Property.LANGUAGE, given), Statement.of(Property.TITLE, "t"));
        assertThat(result.findings())
                .containsExactly(
                        new Finding(Finding.Kind.UNRECOGNISED_LANGUAGE, "language", given),
                        new Finding(Finding.Kind.INVALID_LANGUAGE_TAG, "title", given));
    }

    private static Assessed normalise(Statement... statements) {
        return Normaliser.standard().normalise(new Assessed(Description.of(statements), List.of()));
    }
}
