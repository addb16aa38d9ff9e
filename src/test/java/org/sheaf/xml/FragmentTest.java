package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FragmentTest {
    private final XmlParser parser = new XmlParser(10);
    private final Set<Repair> repairs = EnumSet.noneOf(Repair.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a\u0001b\uFFFFc                        | abc        | ILLEGAL_CHARACTER
            a&#x1;b&#0;c&#xFFFE;&#4294967361;      | abc        | ILLEGAL_CHARACTER
            page&#12;break                         | page break | ILLEGAL_CHARACTER
            &#xD83D;&#xDE00;&#xD83D;&#65;          | 😀A        | ILLEGAL_CHARACTER
            <![CDATA[a\u0002&nbsp;<]]>             | a&nbsp;<   | ILLEGAL_CHARACTER
            caf&eacute;&nbsp;&amp;&LT;             | café\u00A0&< | HTML_ENTITY
            &#X41;                                 | A          | HTML_ENTITY
            R&D &unknown; &#;                      | R&D &unknown; &#; | BARE_MARKUP
            1 < 2 <3 <!x                           | 1 < 2 <3 <!x | BARE_MARKUP
            a]]>b                                  | a]]>b      | BARE_MARKUP
            <?xml version="1.0"?><b>x</b>          | x          | INNER_DECLARATION
            <!DOCTYPE b [<!ENTITY e "v">]><b>x</b> | x          | INNER_DECLARATION
            <p:b q:c="1">x</p:b>                   | x          | UNDECLARED_PREFIX
            """)
    void mendsAndReports(String content, String text, Repair repair) throws Exception {
        Fragment.Parsed parsed = parse("<a>" + content + "</a>");

        assertThat(parsed.root().text()).isEqualTo(text);
        assertThat(repairs).containsExactly(repair);
        assertThat(parser.parse(parsed.utf8()).text()).isEqualTo(text);
    }

    @Test
    void mendsSeveralFaultsAtOnceAndInAttributes() throws Exception {
        XmlNode root = parse("<dc:title href='?a=1&b=&eacute;' xsi:type='t'>\u0001</dc:title>")
                .root();

        assertThat(root.namespace()).isEqualTo("http://purl.org/dc/elements/1.1/");
        assertThat(root.attribute("href")).isEqualTo("?a=1&b=é");
        assertThat(root.attribute(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type"))
                .isEqualTo("t");
        assertThat(repairs)
                .containsExactlyInAnyOrder(
                        Repair.ILLEGAL_CHARACTER, Repair.HTML_ENTITY, Repair.BARE_MARKUP, Repair.UNDECLARED_PREFIX);
    }

    @Test
    void describesRepairsInOneOrder() {
        assertThat(Repair.describe(Set.of(Repair.TEXT_OUTSIDE, Repair.HTML_ENTITY)))
                .isEqualTo("resolved HTML entities; ignored text before or after the document");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "text", "<a>", "<a><b></a>", "<a/><b/>", "<a x=1/>", "<a x='1' x='2'/>", "<a><![CDATA[x</a>"
            })
    void neverGuessesAtStructure(String xml) {
        assertThatThrownBy(() -> parse(xml))
                .isInstanceOf(MalformedXmlException.class)
                .hasMessageStartingWith("is not well-formed XML (");
    }

    @Test
    void takesNamespacesFromTheEnvelopeAndKeepsItsOwn() throws Exception {
        NamespaceScope scope = NamespaceScope.NONE
                .enter("<o xmlns='urn:outer' xmlns:p='urn:p' xmlns:q='urn:q'>")
                .enter("<i\nxmlns = \"urn:inner\">");

        XmlNode alone = parser.parse(
                parse("<a xmlns:q='https://own'><p:b/><q:c/></a>", scope).utf8());

        assertThat(alone.namespace()).isEqualTo("urn:inner");
        assertThat(alone.children()).extracting(XmlNode::namespace).containsExactly("urn:p", "http://own");
        assertThat(repairs).isEmpty();
    }

    @Test
    void textInAnAttributeIsNoDeclaration() throws Exception {
        NamespaceScope scope = NamespaceScope.NONE.enter("<o xmlns:p='urn:p' note=\"see xmlns:p='urn:no'\">");

        assertThat(parse("<p:a note=\"see xmlns:p='urn:no'\"/>", scope).root().namespace())
                .isEqualTo("urn:p");
    }

    @Test
    void anElementMayDeclareMoreThanAScopeHolds() throws Exception {
        String many = IntStream.range(0, 150)
                .mapToObj(i -> " xmlns:n" + i + "='urn:n'")
                .collect(joining());

        assertThat(parse("<a" + many + " xmlns='urn:own'/>", NamespaceScope.NONE.enter("<o xmlns='urn:outer'>"))
                        .root()
                        .namespace())
                .isEqualTo("urn:own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "&nbsp;"})
    void limitsDepthWithOrWithoutRepair(String start) throws Exception {
        assertThat(parse("<a>" + start + "<a>".repeat(9) + "</a>".repeat(10))
                        .root()
                        .name())
                .isEqualTo("a");
        assertThatThrownBy(() -> parse("<a>" + start + "<a>".repeat(10) + "</a>".repeat(11)))
                .hasMessageStartingWith("is nested more than 10 levels");
    }

    @Test
    void limitsTheNumberOfNodes() {
        assertThatThrownBy(() -> parse("<a>" + "<b/>".repeat(XmlParser.MOST_NODES) + "</a>"))
                .isInstanceOf(MalformedXmlException.class)
                .hasMessageStartingWith("has more than");
    }

    @Test
    void neverExpandsAnEntity() throws Exception {
        assertThat(parse("<!DOCTYPE a [<!ENTITY one 'ha'><!ENTITY two '&one;&one;'>]><a>&two;</a>")
                        .root()
                        .text())
                .isEqualTo("&two;");
    }

    @Test
    void neverLoadsAnExternalEntityOrDtd(@TempDir Path folder) throws Exception {
        URI text = Files.writeString(folder.resolve("text"), "loaded").toUri();
        URI dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a from CDATA 'loaded'>")
                .toUri();

        assertThat(parse("<!DOCTYPE a [<!ENTITY outer SYSTEM '" + text + "'>]><a>&outer;</a>")
                        .root()
                        .text())
                .isEqualTo("&outer;");
        assertThat(parse("<!DOCTYPE a SYSTEM '" + dtd + "'><a/>").root().attribute("from"))
                .isEmpty();
        assertThat(parse("<!DOCTYPE a [<!ENTITY % outer SYSTEM '" + dtd + "'>%outer;]><a/>")
                        .root()
                        .attribute("from"))
                .isEmpty();
    }

    private Fragment.Parsed parse(String xml) throws MalformedXmlException {
        return Fragment.of(xml).parse(parser, repairs);
    }

    private Fragment.Parsed parse(String xml, NamespaceScope scope) throws MalformedXmlException {
        return new Fragment(xml.getBytes(UTF_8), scope, Encoding.UNICODE).parse(parser, repairs);
    }
}
