package org.sheaf.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.store.Query;
import org.sheaf.store.text.Words;

class QueryParserTest {
    private static final List<String> PIECES = List.of(
            " ",
            " ",
            " ",
            "(",
            ")",
            "\"",
            "«",
            "»",
            "-",
            "+",
            "*",
            ":",
            "[",
            "]",
            " TO ",
            "..",
            " AND ",
            " OR ",
            " NOT ",
            "title:",
            "year:",
            "from:",
            "licence:",
            "lang:",
            "date:",
            "dc:",
            "war",
            "мир",
            "1990",
            "10.1000/",
            "http://",
            "ISBN ",
            "\\",
            "$1",
            "\uD83D",
            "\0");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"war",
                "(war",
                "war)",
                "war AND",
                "OR war",
                "title:(war",
                "war title:",
                "*war",
                "war ()",
                "NOT (war",
                "((((war",
                "war -()"
            })
    void aMalformedQueryIsItsWords(String text) throws MalformedQueryException {
        assertThatThrownBy(() -> QueryParser.strictly(text)).isInstanceOf(MalformedQueryException.class);
        assertThat(QueryParser.leniently(text).query()).isEqualTo(QueryParser.strictly("war"));
    }

    @Test
    void andBindsMoreTightlyThanOr() throws MalformedQueryException {
        assertThat(QueryParser.strictly("a b OR -c")).isEqualTo(QueryParser.strictly("(a AND b) ИЛИ (NOT(c))"));
    }

    @Test
    void everyTermIsAFieldInAnyLetterCase() throws MalformedQueryException {
        for (org.sheaf.dc.Property property : org.sheaf.dc.Property.values()) {
            for (String name :
                    List.of(property.term(), property.term().toUpperCase(Locale.ROOT), "dcterms:" + property.term())) {
                assertThat(QueryParser.strictly(name + ":quince").texts())
                        .containsExactly(new Query.Phrase(property, Words.of("quince")));
            }
        }
    }

    @Test
    void nestingIsBounded() {
        assertThat(QueryParser.leniently("(".repeat(50_000) + "war").fault()).contains("nested");
    }

    @Test
    void anyTextIsReadAndOnlyAFaultyOneAsPlainWords() {
        Random random = new Random(2002);
        for (int i = 0; i < 10_000; i++) {
            String text = random.ints(1 + random.nextInt(10), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(joining());
            QueryParser.Reading reading = QueryParser.leniently(text);
            if (reading.fault() != null) {
                assertThat(reading.query().texts().toList())
                        .as(text)
                        .allMatch(part -> part instanceof Query.Phrase phrase
                                && phrase.property() == null
                                && phrase.words().size() == 1);
            }
        }
    }
}
