package org.sheaf.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.XmlParser;

class ReadersTest {
    private static final String DECLARED =
            " xmlns:dc='http://purl.org/dc/elements/1.1/' xmlns:t='http://purl.org/dc/terms/'"
                    + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'";

    @Test
    void readsValuesAsTheyWereWrittenAndInOrder() throws Exception {
        assertThat(statements("<dc:title xml:lang='en'> A  b </dc:title><dc:creator>C</dc:creator><dc:title/>"))
                .containsExactly(
                        new Statement(Property.TITLE, " A  b ", "en", null),
                        Statement.of(Property.CREATOR, "C"),
                        Statement.of(Property.TITLE, ""));
    }

    @ParameterizedTest
    @CsvSource({
        "t:isPartOf, IS_PART_OF",
        "dc:Title, TITLE",
        "dc:ABSTRACT, ABSTRACT",
        "t:ispartof, IS_PART_OF",
        "dc:date.created, CREATED",
        "dc:description.abstract, ABSTRACT",
        "dc:contributor.advisor, CONTRIBUTOR",
        "dc:subject.spatial, SUBJECT",
        "dc:date., DATE"
    })
    void readsTheNamesOfEachDialect(String name, Property property) throws Exception {
        assertThat(statements("<" + name + ">x</" + name + ">")).containsExactly(Statement.of(property, "x"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://purl.org/dc/terms/",
                "http://purl.org/dc/elements/1.1",
                "http://purl.org/DC/elements/1.0/"
            })
    void knowsTheNamespaceInItsUsualMisspellings(String namespace) throws Exception {
        assertThat(statements("<title xmlns='" + namespace + "'>x</title>"))
                .containsExactly(Statement.of(Property.TITLE, "x"));
    }

    @Test
    void readsKnownSchemesUnderAnyPrefix() throws Exception {
        assertThat(statements(
                        "<t:issued xsi:type='any:W3CDTF'>1</t:issued><dc:subject xsi:type='t:Local'>2</dc:subject>"))
                .containsExactly(
                        Statement.coded(Property.ISSUED, "1", Scheme.W3CDTF), Statement.of(Property.SUBJECT, "2"));
    }

    @Test
    void takesAResourceWhereThereIsNoText() throws Exception {
        assertThat(statements("<t:license rdf:resource='urn:free'/>"))
                .containsExactly(Statement.of(Property.LICENSE, "urn:free"));
    }

    @Test
    void keepsBlocksOfMarkupApartAndInlineMarkupTogether() throws Exception {
        assertThat(statements("<dc:title>H<sub>2</sub>O<br/>ice</dc:title>")
                        .get(0)
                        .value())
                .isEqualToNormalizingWhitespace("H2O ice");
    }

    @Test
    void valuesInheritTheLanguageOfTheRoot() throws Exception {
        Assessed read = read("<r xml:lang='ru'" + DECLARED
                        + "><dc:title>a</dc:title><dc:title xml:lang='en'>b</dc:title></r>")
                .orElseThrow();

        assertThat(read.description().statements())
                .extracting(Statement::language)
                .containsExactly("ru", "en");
    }

    @Test
    void reportsWhatItCannotMap() throws Exception {
        Assessed read = read("<r" + DECLARED
                        + "><dc:title>a</dc:title><title> b </title><dc:author>c</dc:author><blank/></r>")
                .orElseThrow();

        assertThat(read.findings())
                .containsExactly(
                        new Finding(Finding.Kind.UNMAPPED_ELEMENT, "title", "b"),
                        new Finding(Finding.Kind.UNMAPPED_ELEMENT, "author", "c"));
    }

    @Test
    void looksInsideWrappers() throws Exception {
        Assessed read = read("<metadata" + DECLARED
                        + "><rdf:RDF><rdf:Description><dc:title>a</dc:title></rdf:Description></rdf:RDF></metadata>")
                .orElseThrow();

        assertThat(read.description().values(Property.TITLE)).containsExactly("a");
    }

    @Test
    void anEmptyContainerIsAnEmptyDescription() throws Exception {
        assertThat(read("<metadata><dc> </dc></metadata>")
                        .orElseThrow()
                        .description()
                        .statements())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<metadata/>", "<metadata><book xmlns='urn:other'><title>a</title></book></metadata>"})
    void givesNothingForAnotherFormat(String xml) throws Exception {
        assertThat(read(xml)).isEmpty();
    }

    private static List<Statement> statements(String children) throws MalformedXmlException {
        return read("<anything" + DECLARED + ">" + children + "</anything>")
                .orElseThrow()
                .description()
                .statements();
    }

    private static Optional<Assessed> read(String xml) throws MalformedXmlException {
        return Readers.read(new XmlParser(20).parse(xml.getBytes(UTF_8)));
    }
}
