package org.sheaf.oai.envelope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sheaf.oai.Argument;
import org.sheaf.oai.Datestamp;
import org.sheaf.oai.ErrorCode;
import org.sheaf.oai.OaiRequest;
import org.sheaf.oai.Verb;
import org.sheaf.oai.identifier.IdentifierDescription;
import org.sheaf.testing.Schemas;
import org.sheaf.xml.Frame;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.XmlNode;
import org.sheaf.xml.XmlParser;

class EnvelopeTest {
    private static final Instant NOW = Instant.parse("2024-05-06T07:08:09.750Z");
    private static final String BASE = "https://example.org/oai";
    private static final String PLACE = Body.WithContent.PLACE;
    private static final String HEADER =
            "<header status='deleted'><identifier>oai:a.b:c</identifier><datestamp>2024-01-01</datestamp></header>";

    @Test
    void opensWithDeclarationDateAndEchoedRequest() throws Exception {
        OaiRequest request = OaiRequest.of(Verb.LIST_RECORDS)
                .with(Argument.METADATA_PREFIX, "oai_dc")
                .with(Argument.SET, "a:b");
        byte[] xml = write(request, new Body.Problem(ErrorCode.NO_RECORDS_MATCH, "None"), "");

        XmlNode root = parse(xml);
        assertThat(new String(xml, UTF_8))
                .startsWith("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<OAI-PMH ")
                .endsWith("</OAI-PMH>\n");
        assertThat(root.children()).extracting(XmlNode::name).containsExactly("responseDate", "request", "error");
        assertThat(root.children()).extracting(XmlNode::namespace).containsOnly(Envelope.NAMESPACE);
        assertThat(root.childText("responseDate")).isEqualTo("2024-05-06T07:08:09Z");
        XmlNode echo = root.children().get(1);
        assertThat(List.of(
                        echo.text(), echo.attribute("verb"), echo.attribute("metadataPrefix"), echo.attribute("set")))
                .containsExactly(BASE, "ListRecords", "oai_dc", "a:b");
        Schemas.assertValid(xml);
    }

    @ParameterizedTest
    @EnumSource
    void writesEachErrorWithLegalText(ErrorCode code) throws Exception {
        byte[] xml = write(null, new Body.Problem(code, "<a> & \u0001ж😀]]>"), "");

        XmlNode error = parse(xml).child("error").orElseThrow();
        assertThat(error.attribute("code")).isEqualTo(code.word());
        assertThat(error.text()).isEqualTo("<a> & ж😀]]>");
        assertThat(new String(xml, UTF_8)).contains("<request>" + BASE + "</request>");
        Schemas.assertValid(xml);
    }

    @Test
    void echoesAwkwardArgumentsValidly() throws Exception {
        OaiRequest request = OaiRequest.of(Verb.GET_RECORD)
                .with(Argument.IDENTIFIER, "100% [x]")
                .with(Argument.RESUMPTION_TOKEN, "a\"<\u0000\n\t😀&b");
        byte[] xml = write(request, new Body.Problem(ErrorCode.ID_DOES_NOT_EXIST, "None"), "");

        XmlNode echo = parse(xml).child("request").orElseThrow();
        assertThat(echo.attribute("identifier")).isEqualTo("100%25%20%5Bx%5D");
        assertThat(echo.attribute("resumptionToken")).isEqualToNormalizingWhitespace("a\"< 😀&b");
        Schemas.assertValid(xml);
    }

    @Test
    void identifyHoldsItsDescription() throws Exception {
        String description = new String(new IdentifierDescription("example.org", "oai:example.org:s:1").toXml(), UTF_8);
        Body body = new Body.Identify("Сноп <content/>", BASE, "a@example.org", Datestamp.second(NOW));
        byte[] xml = write(OaiRequest.of(Verb.IDENTIFY), body, "<description>" + description + "</description>");

        XmlNode identify = parse(xml).child("Identify").orElseThrow();
        assertThat(identify.children().subList(0, 8))
                .extracting(child -> child.name() + "=" + child.text())
                .containsExactly(
                        "repositoryName=Сноп <content/>",
                        "baseURL=" + BASE,
                        "protocolVersion=2.0",
                        "adminEmail=a@example.org",
                        "earliestDatestamp=2024-05-06T07:08:09Z",
                        "deletedRecord=persistent",
                        "granularity=YYYY-MM-DDThh:mm:ssZ",
                        "compression=gzip");
        assertThat(identify.children()
                        .get(8)
                        .child("oai-identifier")
                        .orElseThrow()
                        .children())
                .extracting(XmlNode::text)
                .containsExactly("oai", "example.org", ":", "oai:example.org:s:1");
        Schemas.assertValid(xml);
    }

    @Test
    void listsFormats() throws Exception {
        Body body = new Body.ListMetadataFormats(
                List.of(new Body.Format("a", "urn:a.xsd", "urn:a"), new Body.Format("b", "urn:b.xsd", "urn:b")));
        byte[] xml = write(OaiRequest.of(Verb.LIST_METADATA_FORMATS), body, "");

        assertThat(parse(xml).child("ListMetadataFormats").orElseThrow().children("metadataFormat"))
                .extracting(XmlNode::text)
                .containsExactly("aurn:a.xsdurn:a", "burn:b.xsdurn:b");
        Schemas.assertValid(xml);
    }

    @Test
    void listsSetsWithAToken() throws Exception {
        Body body =
                new Body.ListSets(List.of(new Body.NamedSet("a:b", "A\u0002 & B")), new Body.Resumption("next", 7, 3));
        byte[] xml = write(OaiRequest.of(Verb.LIST_SETS), body, "");

        List<XmlNode> list = parse(xml).child("ListSets").orElseThrow().children();
        assertThat(list.get(0).children()).extracting(XmlNode::text).containsExactly("a:b", "A & B");
        XmlNode token = list.get(1);
        assertThat(List.of(token.text(), token.attribute("completeListSize"), token.attribute("cursor")))
                .containsExactly("next", "7", "3");
        Schemas.assertValid(xml);
    }

    @Test
    void putsARecordInGetRecord() throws Exception {
        byte[] xml =
                write(OaiRequest.of(Verb.GET_RECORD), new Body.GetRecord(PLACE), "<record>" + HEADER + "</record>");

        assertThat(parse(xml).child("GetRecord").orElseThrow().children())
                .extracting(XmlNode::name)
                .containsExactly("record");
        Schemas.assertValid(xml);
    }

    @Test
    void leavesTheTokenOutOfAWholeList() throws Exception {
        byte[] xml =
                write(OaiRequest.of(Verb.LIST_IDENTIFIERS), new Body.ListIdentifiers(PLACE, null), HEADER + HEADER);

        assertThat(parse(xml).child("ListIdentifiers").orElseThrow().children())
                .extracting(XmlNode::name)
                .containsExactly("header", "header");
        Schemas.assertValid(xml);
    }

    @Test
    void closesASplitListWithAnEmptyToken() throws Exception {
        Body body = new Body.ListRecords(PLACE, new Body.Resumption("", 2, 1));
        byte[] xml = write(OaiRequest.of(Verb.LIST_RECORDS), body, "<record>" + HEADER + "</record>");

        List<XmlNode> list = parse(xml).child("ListRecords").orElseThrow().children();
        assertThat(list).extracting(XmlNode::name).containsExactly("record", "resumptionToken");
        assertThat(list.get(1).text()).isEmpty();
        Schemas.assertValid(xml);
    }

    private static byte[] write(OaiRequest request, Body body, String content) {
        Frame frame = new Envelope(NOW, BASE, request, body).frame();
        return (new String(frame.before(), UTF_8) + content + new String(frame.after(), UTF_8)).getBytes(UTF_8);
    }

    private static XmlNode parse(byte[] xml) throws MalformedXmlException {
        return new XmlParser(20).parse(xml);
    }
}
