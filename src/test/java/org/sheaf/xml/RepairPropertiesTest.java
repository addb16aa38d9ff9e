package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.w3c.dom.Element;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's parser, which Sheaf does not use, is the judge of what is well-formed and what it says. */
class RepairPropertiesTest {
    private static final XmlParser PARSER = new XmlParser(50);

    @Property(tries = 300, seed = "1")
    void aWellFormedElementIsNeverChanged(@ForAll("elements") String xml) throws Exception {
        Set<Repair> repairs = EnumSet.noneOf(Repair.class);
        Fragment.Parsed parsed = Fragment.of(xml).parse(PARSER, repairs);

        assertThat(new String(parsed.utf8(), UTF_8)).isEqualTo(xml);
        assertThat(repairs).isEmpty();
        assertThat(parsed.root().text()).isEqualTo(tree(parsed.utf8()).getTextContent());
    }

    @Property(tries = 300, seed = "2")
    void mendingWellFormedTextLeavesTheTreeTheSame(@ForAll("elements") String xml) throws Exception {
        byte[] mended = Repairer.repairText(xml.getBytes(UTF_8), EnumSet.noneOf(Repair.class));

        assertThat(tree(mended).isEqualNode(tree(xml.getBytes(UTF_8))))
                .as(new String(mended, UTF_8))
                .isTrue();
    }

    @Property(tries = 1000, seed = "3")
    void anyBytesGiveWellFormedXmlOrARefusal(@ForAll("damaged") byte[] bytes) throws Exception {
        Encoding encoding = Encoding.of(ByteBuffer.wrap(bytes), bytes.length % 3 == 0 ? "KOI8-R" : null);
        Fragment fragment = new Fragment(bytes, NamespaceScope.NONE.enter("<o xmlns='urn:o'>"), encoding);
        try {
            Fragment.Parsed parsed = fragment.parse(PARSER, EnumSet.noneOf(Repair.class));
            assertThat(parsed.root().text()).isEqualTo(tree(parsed.utf8()).getTextContent());
        } catch (MalformedXmlException refusal) {
            assertThat(refusal.getMessage()).startsWith("is not well-formed").hasLineCount(1);
        }
    }

    @Property(tries = 500, seed = "4")
    void theSurveyOfUtf8AgreesWithTheDecoder(@ForAll("highBytes") byte[] bytes) {
        assertThat(Utf8.survey(ByteBuffer.wrap(bytes)).invalid() == 0)
                .isEqualTo(Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes));
    }

    @Provide
    Arbitrary<String> elements() {
        return element(2);
    }

    @Provide
    Arbitrary<byte[]> damaged() {
        Arbitrary<String> junk = joined(
                "<",
                ">",
                "&",
                "&#",
                "&#xD800;",
                "&#1;",
                ";",
                "]]",
                "<!--",
                "--",
                "<![CDATA[",
                "<?",
                "?>",
                "<?xml ",
                "<!DOCTYPE ",
                "[",
                "'",
                "\"",
                "</a>",
                "<q:a>",
                " xmlns:q=''",
                ":",
                "\u0000",
                "\u000B",
                "\u0080",
                "Ð",
                "ÿ",
                "ï¿¾",
                "í\u00A0\u0080",
                "\r");
        Arbitrary<byte[]> spliced = Combinators.combine(
                        element(1), junk, Arbitraries.integers().between(0, 9999))
                .as((xml, insert, place) -> {
                    StringBuilder raw = new StringBuilder(new String(xml.getBytes(UTF_8), ISO_8859_1));
                    return raw.insert(place % raw.length(), insert).toString().getBytes(ISO_8859_1);
                });
        return Arbitraries.oneOf(
                spliced,
                junk.map(text -> ("<a>" + text + "</a>").getBytes(ISO_8859_1)),
                Arbitraries.bytes().array(byte[].class).ofMaxSize(40));
    }

    @Provide
    Arbitrary<byte[]> highBytes() {
        return Arbitraries.of(0x41, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC1, 0xC2, 0xE0, 0xED, 0xF0, 0xF4, 0xF5)
                .map(Integer::byteValue)
                .array(byte[].class)
                .ofMaxSize(4);
    }

    private static Arbitrary<String> element(int depth) {
        Arbitrary<String> text = joined(
                "a",
                " ",
                "\n",
                "\r\n",
                "ж",
                "😀",
                "\u0085",
                "\uFFFD",
                "&amp;",
                "&lt;",
                "&amp;nbsp;",
                "&#x1F600;",
                "&#13;",
                "&#000000000065;",
                "&#x0000000041;",
                "] ",
                "]]&gt;",
                ">",
                "Ã©");
        Arbitrary<String> raw = joined(
                "a",
                "&",
                "&nbsp;",
                "&#1;",
                "<",
                "> ",
                "<b>",
                "😀",
                "]] ",
                "<![CDATA[",
                "<?xml ",
                "<!DOCTYPE x>",
                "'",
                "- ");
        Arbitrary<String> leaf = Arbitraries.oneOf(
                text,
                raw.map(s -> "<![CDATA[" + s + "]]>"),
                raw.map(s -> "<!--" + s + "-->"),
                raw.map(s -> "<?xml-pi " + s + "?>"));
        Arbitrary<String> content = (depth == 0 ? leaf : Arbitraries.oneOf(leaf, element(depth - 1)))
                .list()
                .ofMaxSize(4)
                .map(list -> String.join("", list));
        return Combinators.combine(
                        Arbitraries.of("a", "p:b", "_c", "имя", "〇"), text, Arbitraries.of("", "]]>", "\"/>"), content)
                .as((name, value, more, inside) ->
                        "<" + name + " xmlns:p='urn:p' v='" + value + more + "'>" + inside + "</" + name + ">");
    }

    private static Arbitrary<String> joined(String... pieces) {
        return Arbitraries.of(pieces).list().ofMaxSize(4).map(list -> String.join("", list));
    }

    private static Element tree(byte[] xml) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new DefaultHandler());
        return builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
    }
}
