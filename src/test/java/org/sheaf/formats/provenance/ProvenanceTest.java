package org.sheaf.formats.provenance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.oai.Datestamp;
import org.sheaf.testing.Schemas;
import org.sheaf.xml.Frame;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.XmlNode;
import org.sheaf.xml.XmlParser;

class ProvenanceTest {
    private static final Datestamp NOW = Datestamp.second(Instant.parse("2024-05-06T07:08:09Z"));
    private static final Datestamp STAMPED =
            Datestamp.parseLeniently("2020-01-02").orElseThrow();

    @Test
    void writesOneStep() throws Exception {
        byte[] xml = document(step("oai:a.org:1", null));

        XmlNode origin = steps(xml).get(0);
        assertThat(origin.namespace()).isEqualTo(Provenance.NAMESPACE);
        assertThat(origin.attribute("harvestDate")).isEqualTo("2024-05-06T07:08:09Z");
        assertThat(origin.attribute("altered")).isEqualTo("true");
        assertThat(origin.children())
                .extracting(child -> child.name() + "=" + child.text())
                .containsExactly(
                        "baseURL=http://a.org/oai?x=1&y=2",
                        "identifier=oai:a.org:1",
                        "datestamp=2020-01-02",
                        "metadataNamespace=urn:dc");
        Schemas.assertValid(xml);
    }

    @Test
    void encodesAnIdentifierThatIsNoUri() throws Exception {
        byte[] xml = document(step("50% [draft]\u0001", null));

        assertThat(steps(xml).get(0).childText("identifier")).isEqualTo("50%25%20%5Bdraft%5D%01");
        Schemas.assertValid(xml);
    }

    @Test
    void nestsTheStepsOfEarlierAggregators() throws Exception {
        OriginDescription earlier = readBack(document(step("urn:second", step("urn:first", null))));
        byte[] xml = document(step("urn:third", earlier));

        assertThat(steps(xml))
                .extracting(step -> step.childText("identifier"))
                .containsExactly("urn:third", "urn:second", "urn:first");
        Schemas.assertValid(xml);
    }

    @Test
    void mendsAnEarlierStepWithUnreadableParts() throws Exception {
        String given =
                "<provenance><originDescription harvestDate='yesterday' altered='0'><identifier>%</identifier></originDescription></provenance>";
        byte[] xml = document(readBack(given.getBytes(UTF_8)));

        XmlNode origin = steps(xml).get(0);
        assertThat(List.of(origin.attribute("harvestDate"), origin.childText("datestamp")))
                .containsOnly(NOW.toString());
        assertThat(origin.attribute("altered")).isEqualTo("false");
        Schemas.assertValid(xml);
    }

    @Test
    void mutualHarvestingDoesNotNestWithoutEnd() throws Exception {
        byte[] xml = document(step("urn:0", null));
        for (int round = 1; round <= 40; round++) {
            xml = document(step("urn:" + round, readBack(xml)));
        }

        assertThat(steps(xml)).hasSize(32);
        assertThat(steps(xml).get(0).childText("identifier")).isEqualTo("urn:40");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<about><rights/></about>", "<about><provenance/></about>"})
    void findsNoStepsInOtherAboutElements(String about) throws Exception {
        assertThat(OriginDescription.readFrom(parse(about.getBytes(UTF_8)), NOW))
                .isEmpty();
    }

    private static OriginDescription step(String identifier, OriginDescription earlier) {
        return new OriginDescription("http://a.org/oai?x=1&y=2", identifier, STAMPED, "urn:dc", NOW, true, earlier);
    }

    private static byte[] document(OriginDescription origin) {
        Frame frame = Provenance.frame();
        return (new String(frame.before(), UTF_8)
                        + new String(Provenance.content(origin), UTF_8)
                        + new String(frame.after(), UTF_8))
                .getBytes(UTF_8);
    }

    private static OriginDescription readBack(byte[] provenance) throws MalformedXmlException {
        return OriginDescription.readFrom(
                        parse(("<about>" + new String(provenance, UTF_8) + "</about>").getBytes(UTF_8)), NOW)
                .orElseThrow();
    }

    private static List<XmlNode> steps(byte[] provenance) throws MalformedXmlException {
        return Stream.iterate(
                        parse(provenance).child("originDescription"),
                        Optional::isPresent,
                        step -> step.orElseThrow().child("originDescription"))
                .map(Optional::orElseThrow)
                .toList();
    }

    private static XmlNode parse(byte[] xml) throws MalformedXmlException {
        return new XmlParser(50).parse(xml);
    }
}
