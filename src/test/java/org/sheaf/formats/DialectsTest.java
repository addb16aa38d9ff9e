package org.sheaf.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectsTest {
    private static final String DIM = "<dim xmlns='http://www.dspace.org/xmlns/dspace/dim'>%s</dim>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dc:Date.Created | 2001 | created=2001
            dc:rights.license | Free | license=Free
            dc:rights.rightsHolder | Press | rightsHolder=Press
            dc:identifier.bibliographicCitation | J. 4 | bibliographicCitation=J. 4
            dc:contributor.author | Ek, A. | creator=Ek, A.
            dc:subject.lcsh | Rye | subject^LCSH=Rye
            dc:identifier.doi | 10.1/x | identifier=doi:10.1/x
            dc:identifier.doi | https://doi.org/10.1/x | identifier=https://doi.org/10.1/x
            dc:thesis.degree.discipline | Botany | subject=Botany
            dc:coverage.spatial.lat | 55.1 | ?coverage.spatial.lat
            bibo:issn | 1234-5679 | isPartOf=ISSN 1234-5679
            bibo:volume | 4 | ?volume
            t:provenance | Gift of the author | provenance=Gift of the author
            """)
    void readsEachNameOnceMappedOrReported(String name, String value, String line) throws Exception {
        assertThat(Records.lines(dublinCore(
                        ("<" + name + ">" + value + "</" + name + ">").repeat(line.startsWith("?") ? 3 : 1))))
                .containsExactly("title=T", line);
    }

    @Test
    void withholdsTheLogOfADepositUnderAnyName() throws Exception {
        assertThat(Records.lines(dublinCore("""
                <t:provenance>Submitted by A. Ek (ek@example.org) on 2020-01-01</t:provenance>
                <dc:description>Step: reviewstep - action:reviewaction Approved for entry into archive by B(b@example.org)</dc:description>
                <dc:description.provenance>anything</dc:description.provenance>
                <dc:description>Submitted by the author in 1920</dc:description>""")))
                .containsExactly("title=T", "description=Submitted by the author in 1920");
    }

    @Test
    void readsDim() throws Exception {
        assertThat(Records.lines(DIM.formatted("""
                <field mdschema='dc' element='title' lang='ru'>Рожь</field>
                <field mdschema='dc' element='contributor' qualifier='author' lang='*'>Ek, A.</field>
                <field mdschema='dc' element='description' qualifier='provenance'>ek@example.org</field>
                <field mdschema='local' element='contact' qualifier='email'>ek@example.org</field>
                <field mdschema='dcterms' element='issued'>2001</field>
                <field mdschema='thesis' element='degree' qualifier='grantor'>Tartu</field>
                <field mdschema='local' element='title'>a</field><field mdschema='local' element='title'>b</field>""")))
                .containsExactly("title@ru=Рожь", "creator=Ek, A.", "issued=2001", "contributor=Tartu", "?local.title");
    }

    @Test
    void readsXoai() throws Exception {
        assertThat(Records.lines("""
                <metadata xmlns='http://www.lyncode.com/xoai'><element name='dc'>
                  <element name='title'>
                    <element name='en'><field name='value'>Rye</field></element>
                    <element name='alternative'><element name='none'><field name='value'>Secale</field>
                      <field name='authority'>7</field></element></element></element>
                  <element name='description'><element name='provenance'><element name='en'>
                    <field name='value'>ek@example.org</field></element></element></element></element>
                  <element name='bundles'>
                    <element name='bundle'><field name='name'>ORIGINAL</field><element name='bitstreams'>
                      <element name='bitstream'><field name='format'>image/png</field><field name='url'>urn:a</field>
                      </element></element></element>
                    <element name='bundle'><field name='name'>LICENSE</field><element name='bitstreams'>
                      <element name='bitstream'><field name='url'>urn:b</field></element></element></element></element>
                  <element name='repository'><field name='mail'>admin@example.org</field></element>
                </metadata>"""))
                .containsExactly("title@en=Rye", "alternative=Secale", "format=image/png", "hasFormat=urn:a");
    }

    @Test
    void readsDif() throws Exception {
        assertThat(Records.lines("""
                <DIF><Entry_Title>Ice</Entry_Title><Personnel><Email>a@example.org</Email></Personnel>
                  <Data_Set_Citation><Dataset_Creator>Ek</Dataset_Creator><Version>2</Version></Data_Set_Citation>
                  <Summary>Cores</Summary></DIF>"""))
                .containsExactly(
                        "title=Ice",
                        "creator=Ek",
                        "abstract=Cores",
                        "type^DCMIType=Dataset",
                        "?Data_Set_Citation/Version");
    }

    @Test
    void readsTheCmdiProfilesItKnows() throws Exception {
        String cmdi = "<CMD xmlns='http://www.clarin.eu/cmd/'><Components>%s</Components></CMD>";

        assertThat(Records.lines(cmdi.formatted("""
                <resourceInfo><identificationInfo><resourceName xml:lang='et'>Murded</resourceName></identificationInfo>
                  <resourceCreationInfo><resourceCreatorPerson><personInfo><surname>Ek</surname><givenName>Anu</givenName>
                    <communicationInfo><email>a@example.org</email></communicationInfo></personInfo></resourceCreatorPerson>
                  </resourceCreationInfo></resourceInfo>"""))).containsExactly("title@et=Murded", "creator=Ek, Anu");
        assertThat(Records.lines(
                        cmdi.formatted("<OLAC-DcmiTerms><title>A</title><issued>2001</issued></OLAC-DcmiTerms>")))
                .containsExactly("title=A", "issued=2001");
        assertThat(Records.read(cmdi.formatted("<Session><Name>A</Name></Session>")))
                .isEmpty();
    }

    private static String dublinCore(String children) {
        return "<r xmlns:dc='http://purl.org/dc/elements/1.1/' xmlns:t='http://purl.org/dc/terms/'"
                + " xmlns:bibo='http://purl.org/ontology/bibo/'><dc:title>T</dc:title>" + children + "</r>";
    }
}
