package org.sheaf.normalise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

class NormaliserTest {
    @Test
    void dropsValuesThatAreRepeatsOnceCleaned() {
        assertThat(normalise(
                        Statement.of(Property.LANGUAGE, "eng"),
                        Statement.of(Property.TITLE, "a"),
                        Statement.of(Property.LANGUAGE, " en"),
                        Statement.of(Property.TITLE, "a "),
                        Statement.of(Property.TITLE, "A"),
                        Statement.of(Property.SUBJECT, "a")))
                .extracting(Statement::value)
                .containsExactly("en", "a", "A", "a");
    }

    @Test
    void aRepeatWithASchemeTakesTheFirstPlace() {
        Statement plain = Statement.of(Property.SUBJECT, "500");
        Statement title = Statement.of(Property.TITLE, "a");

        assertThat(normalise(plain, title, plain.withScheme(Scheme.DDC), plain))
                .containsExactly(plain.withScheme(Scheme.DDC), title);
    }

    @Test
    void theSameCodeInTwoSchemesIsNoRepeat() {
        Statement dewey = Statement.coded(Property.SUBJECT, "500", Scheme.DDC);
        Statement universal = dewey.withScheme(Scheme.UDC);

        assertThat(normalise(dewey, universal, dewey, universal)).containsExactly(dewey, universal);
    }

    @Test
    void keepsTheFindingsOfTheReader() {
        List<Finding> findings = List.of(new Finding(Finding.Kind.UNMAPPED_ELEMENT, "note", "x"));

        assertThat(Normaliser.standard()
                        .normalise(new Assessed(Description.of(), findings))
                        .findings())
                .isEqualTo(findings);
    }

    @net.jqwik.api.Property(tries = 500, seed = "1")
    void neverThrowsAndTwiceEqualsOnce(@ForAll("descriptions") Description description) {
        Assessed once = Normaliser.standard().normalise(new Assessed(description, List.of()));

        assertThat(Normaliser.standard().normalise(once)).isEqualTo(once);
    }

    @Provide
    Arbitrary<Description> descriptions() {
        Arbitrary<String> text = joined(
                12,
                "&",
                "amp;",
                "amp;amp;amp;",
                "lt;",
                "&gt;",
                "&#",
                "x",
                "1",
                "769;",
                ";",
                "<",
                ">",
                "/",
                "p",
                "<b>",
                "</b>",
                "<br>",
                "$0",
                "\\",
                " ",
                "\n",
                "\u2003",
                "\u00A0",
                "\u0001",
                "\uFEFF",
                "\uD800",
                "e",
                "\u0301",
                "Ã",
                "©",
                "Â",
                "ƒ",
                "â€",
                "™",
                "A",
                ".",
                "ж");
        Arbitrary<String> date =
                joined(6, "2020", "[", "]", "-05", "-5", "/06", "-31", ".", "T07:08:09", "Z", "+03:00", " ");
        Arbitrary<String> language = Combinators.combine(
                        Arbitraries.of("en", "eng", "sh", "zh", "no", "sgn", "art", "und", "xx"),
                        joined(
                                7,
                                "-US",
                                "_su",
                                "-Latn",
                                "-x",
                                "-u",
                                "-t",
                                "-a",
                                "-va",
                                "-ca",
                                "-rg",
                                "-posix",
                                "-cmn",
                                "-bok",
                                "-lojban",
                                "-1996",
                                "-419",
                                "-true",
                                "-lvariant"))
                .as(String::concat);
        Arbitrary<Scheme> scheme = Arbitraries.of(Scheme.DDC, Scheme.UDC).injectNull(0.5);
        Arbitrary<Statement> statement = Arbitraries.oneOf(
                Combinators.combine(
                                Arbitraries.of(Property.class),
                                Arbitraries.oneOf(text, Arbitraries.strings().ofMaxLength(20)),
                                language.injectNull(0.5),
                                scheme)
                        .as(Statement::new),
                Combinators.combine(Arbitraries.of("a", "a "), scheme)
                        .as((value, code) -> Statement.coded(Property.SUBJECT, value, code)),
                date.map(value -> Statement.of(Property.DATE, value)),
                language.map(value -> Statement.of(Property.LANGUAGE, value)));
        return statement.list().ofMaxSize(20).map(Description::new);
    }

    private static Arbitrary<String> joined(int most, String... pieces) {
        return Arbitraries.of(pieces).list().ofMaxSize(most).map(list -> String.join("", list));
    }

    private static List<Statement> normalise(Statement... statements) {
        return Normaliser.standard()
                .normalise(new Assessed(Description.of(statements), List.of()))
                .description()
                .statements();
    }
}
