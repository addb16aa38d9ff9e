package org.sheaf.formats.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sheaf.dc.Property.DESCRIPTION;
import static org.sheaf.dc.Property.IDENTIFIER;
import static org.sheaf.dc.Property.ISSUED;
import static org.sheaf.dc.Property.RELATION;
import static org.sheaf.dc.Property.TITLE;
import static org.sheaf.dc.Property.TYPE;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.sheaf.dc.Description;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;
import org.sheaf.testing.Triples;

/** Jena is the judge of what each document says. */
class SyntaxTest {
    private static final String SUBJECT = "https://example.org/records/1";

    @Example
    void valuesBecomeResourcesAndLiteralsAsAnnexBSays() {
        assertThat(agreed(List.of(
                        new Statement(TITLE, "Ёж \"и\" \\ 𝔘\r\n<b>]]>&", "ru", null),
                        new Statement(TITLE, "Bad tag", "en-a", null),
                        Statement.of(DESCRIPTION, "bell\u0007 half\uD800"),
                        Statement.coded(ISSUED, "2020-01", Scheme.W3CDTF),
                        Statement.coded(TYPE, "Text", Scheme.DCMI_TYPE),
                        Statement.coded(IDENTIFIER, "https://doi.org/10.1000/1", Scheme.URI),
                        new Statement(RELATION, "https://пример.рф/книга?a=1&b=2#c", "ru", null),
                        Statement.of(RELATION, "urn:isbn:9780306406157"),
                        Statement.of(RELATION, "http://example.org/a/../b/."),
                        Statement.of(RELATION, "http://example.org/a b"),
                        Statement.of(RELATION, "Note:draft"),
                        Statement.coded(RELATION, "dcterms:title", Scheme.URI),
                        Statement.coded(RELATION, "javascript:alert(1)", Scheme.URI))))
                .map(triple -> triple.replace(SUBJECT + " ", ""))
                .containsExactlyInAnyOrder(
                        "title 'Ёж \"и\" \\ 𝔘\r\n<b>]]>&'@ru",
                        "title 'Bad tag'",
                        "description 'bell half'",
                        "issued '2020-01'^^W3CDTF",
                        "type 'Text'",
                        "identifier 'https://doi.org/10.1000/1'^^URI",
                        "relation <https://пример.рф/книга?a=1&b=2#c>",
                        "relation <urn:isbn:9780306406157>",
                        "relation <http://example.org/b/>",
                        "relation 'http://example.org/a b'",
                        "relation 'Note:draft'",
                        "relation 'dcterms:title'",
                        "relation 'javascript:alert(1)'");
    }

    @Example
    void anEmptyDescriptionHasNoTriples() {
        assertThat(agreed(List.of())).isEmpty();
    }

    @Property(tries = 300, seed = "8")
    void anyStatementsGiveTheSameTriplesInEverySyntax(@ForAll("statements") List<Statement> statements) {
        Set<String> triples = agreed(statements);
        assertThat(statements)
                .allSatisfy(each -> assertThat(triples)
                        .anyMatch(triple -> triple.startsWith(
                                SUBJECT + " " + each.property().term() + " ")));
        assertThat(triples).hasSizeLessThanOrEqualTo(statements.size());
    }

    @Provide
    Arbitrary<List<Statement>> statements() {
        Arbitrary<String> mild = Arbitraries.of(
                "a", "Z", "1", "/", "/", ".", "..", "?", "#", ":", "@", "-", "_", "%2e", "%41", "&", "=", "+", "'", "я",
                "é", "e\u0301", "𝔘", "–");
        Arbitrary<String> wild = Arbitraries.oneOf(
                Arbitraries.of(
                        "\"",
                        "\"\"\"",
                        "\\",
                        "\\u0041",
                        "\n",
                        "\r",
                        "\t",
                        " ",
                        "<",
                        ">",
                        "]]>",
                        "%",
                        "[",
                        "{",
                        "|",
                        "^",
                        "\u0000",
                        "\u007F",
                        "\u0085",
                        "\u00A0",
                        "\u2028",
                        "\uFEFF",
                        "\uFFFD",
                        "\uFFFF",
                        "\uD800",
                        "\uDBFF\uDFFF"),
                Arbitraries.integers().between(0, 0x2FFFF).map(Character::toString));
        Arbitrary<String> rest = Arbitraries.oneOf(
                        mild.list().ofMaxSize(8),
                        Arbitraries.oneOf(mild, wild).list().ofMaxSize(8))
                .map(parts -> String.join("", parts));
        return Combinators.combine(
                        Arbitraries.of(org.sheaf.dc.Property.class),
                        Combinators.combine(starts(), rest).as(String::concat),
                        Arbitraries.of(
                                        "en",
                                        "RU",
                                        "en-gb",
                                        "zh-Hant-TW",
                                        "de-1996",
                                        "zh-min-nan",
                                        "en-x-a",
                                        "en-u-co-phonebk",
                                        "x-a",
                                        "i-klingon",
                                        "en-",
                                        "en_US",
                                        "en-a",
                                        "en-US-US",
                                        "english",
                                        "",
                                        "\"")
                                .injectNull(0.5),
                        Arbitraries.oneOf(Arbitraries.just(Scheme.URI), Arbitraries.of(Scheme.class))
                                .injectNull(0.3))
                .as(Statement::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(40);
    }

    private static Arbitrary<String> starts() {
        return Arbitraries.of(
                "",
                "http://",
                "http://example.org",
                "https://example.org/",
                "HTTP://Example.org:80/",
                "ftp://a:b@c/",
                "http://[::1]",
                "http://1.2.3.999/",
                "urn:",
                "urn:isbn:",
                "urn:uuid:",
                "urn:oid:1",
                "info:",
                "mailto:",
                "oai:a.b:",
                "uuid:",
                "ftp://c/;",
                "http://aא",
                "mailto://a",
                "x://h",
                "did:",
                "_:",
                "@",
                "javascript:",
                "file:",
                "dcterms:",
                "//");
    }

    private static Set<String> agreed(List<Statement> statements) {
        Graph graph = new Graph(SUBJECT, new Description(statements));
        Set<String> turtle = Triples.read(Syntax.TURTLE.write(graph), Syntax.TURTLE.mediaType());
        for (Syntax syntax : List.of(Syntax.JSON_LD, Syntax.RDF_XML)) {
            assertThat(Triples.read(syntax.write(graph), syntax.mediaType()))
                    .as(syntax.title())
                    .containsExactlyElementsOf(turtle);
        }
        return turtle;
    }
}
