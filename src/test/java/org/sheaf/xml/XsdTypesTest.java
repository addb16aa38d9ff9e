package org.sheaf.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

class XsdTypesTest {
    private static final String SCHEMA = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema">
              <element name="uri" type="anyURI"/>
              <element name="language" type="language"/>
              <element name="date"><simpleType><union memberTypes="gYear gYearMonth date dateTime"/></simpleType></element>
            </schema>
            """;

    private final Validator validator;

    XsdTypesTest() throws SAXException {
        validator = SchemaFactory.newDefaultInstance()
                .newSchema(new StreamSource(new StringReader(SCHEMA)))
                .newValidator();
    }

    @Test
    void knowsUris() {
        assertThat(List.of(
                        "http://a.org:8080/x?y=1#z",
                        "oai:a.org:1/2",
                        "urn:isbn:1",
                        "http://[::1]/",
                        "file:///a",
                        "a/b",
                        "http://a.org/ж x",
                        "%20"))
                .allMatch(XsdTypes::isAnyUri);
        assertThat(List.of(
                        "100%",
                        "a#b#c", "http://", "1:2", "a[1]", "http://[1]/", " a", "a\u0001", "http://a.org:99999"))
                .noneMatch(XsdTypes::isAnyUri);
        assertThat(XsdTypes.isAnyUri("http://a.org/" + "a%20".repeat(100_000))).isTrue();
    }

    @Test
    void knowsDates() {
        assertThat(List.of("2020", "2020-02", "2020-02-29", "2020-02-29T23:59:59", "2020-02-29T00:00:00.5+14:00"))
                .allMatch(XsdTypes::isDate);
        assertThat(List.of("", "0000", "2020-13", "2021-02-29", "2020-01-00", "2020-01-01T10:00Z", "2020/2021"))
                .noneMatch(XsdTypes::isDate);
    }

    @Test
    void encodesNoMoreThanItMust() {
        assertThat(Stream.of("http://a.org/ж", "http://a.org/100%", "1:2").map(XsdTypes::toAnyUri))
                .containsExactly("http://a.org/ж", "http://a.org/100%25", "1%3A2");
    }

    @Property(tries = 2000, seed = "1")
    void theValidatorAcceptsEveryUriThatIsAcceptedOrMade(@ForAll("uris") String value) throws IOException {
        String uri = XsdTypes.toAnyUri(value);

        assertThat(uri.equals(value)).isEqualTo(XsdTypes.isAnyUri(value));
        assertThat(validates("uri", uri)).as(uri).isTrue();
    }

    @Property(tries = 500, seed = "2")
    void theValidatorAcceptsEveryDateThatIsAccepted(@ForAll("dates") String value) throws IOException {
        assertThat(!XsdTypes.isDate(value) || validates("date", value)).isTrue();
    }

    @Property(tries = 300, seed = "3")
    void theValidatorAgreesOnLanguages(@ForAll("languages") String value) throws IOException {
        assertThat(XsdTypes.isLanguage(value)).isEqualTo(validates("language", value));
    }

    @Provide
    Arbitrary<String> uris() {
        return Combinators.combine(
                        Arbitraries.of("", "http://", "x:", "//", "http://["),
                        joined(
                                "a",
                                "b.org",
                                "1",
                                "1.2.3.999",
                                ".",
                                "-",
                                "_",
                                "~",
                                ":",
                                "::",
                                ":80",
                                "/",
                                "//",
                                "?",
                                "#",
                                "@",
                                "[",
                                "]",
                                "%",
                                "%41",
                                " ",
                                "\t",
                                "ж",
                                "😀",
                                "\uD800",
                                "\u0085",
                                "\u00A0",
                                "<",
                                "\"",
                                "\\",
                                "^",
                                "|",
                                "{",
                                "`",
                                "+",
                                "&"))
                .as(String::concat);
    }

    @Provide
    Arbitrary<String> dates() {
        return Combinators.combine(
                        Arbitraries.of("0000", "0001", "1900", "2000", "9999"),
                        Arbitraries.of("", "-00", "-02", "-12", "-02-29", "-04-31", "-12-31"),
                        Arbitraries.of("", "T00:00:00", "T23:59:59.999999999", "T24:00:00", "T23:59:60"),
                        Arbitraries.of("", "Z", "+14:00", "-14:01", "-13:59"))
                .as((year, day, time, zone) -> year + day + time + zone);
    }

    @Provide
    Arbitrary<String> languages() {
        return joined("en", "-", "-US", "_", "1", "abcdefg", "ж");
    }

    private static Arbitrary<String> joined(String... pieces) {
        return Arbitraries.of(pieces).list().ofMaxSize(6).map(list -> String.join("", list));
    }

    private boolean validates(String type, String value) throws IOException {
        String xml = "<" + type + ">" + value.replace("&", "&amp;").replace("<", "&lt;") + "</" + type + ">";
        try {
            validator.validate(new StreamSource(new StringReader(xml)));
            return true;
        } catch (SAXException refusal) {
            return false;
        }
    }
}
