package org.sheaf.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataCiteReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <identifier identifierType='DOI'>10.1/x</identifier> | identifier=doi:10.1/x
            <titles><title xml:lang='en'>Rye</title><title titleType='TranslatedTitle'>Рожь</title></titles> | title@en=Rye & alternative=Рожь
            <creators><creator><familyName>Ek</familyName><givenName>Anu</givenName><affiliation>T</affiliation></creator></creators> | creator=Ek, Anu
            <contributors><contributor contributorType='RightsHolder'><contributorName>Press</contributorName></contributor></contributors> | rightsHolder=Press
            <publicationYear>2001</publicationYear><dates><date dateType='Issued'>2001-02-03</date></dates> | issued=2001-02-03
            <publicationYear>2001</publicationYear><dates><date dateType='Updated'>2002</date></dates> | modified=2002 & issued=2001
            <resourceType resourceTypeGeneral='Audiovisual'>Lecture</resourceType> | type^DCMIType=MovingImage & type=Lecture
            <subjects><subject subjectScheme='dewey'>633</subject></subjects> | subject^DDC=633
            <relatedIdentifiers><relatedIdentifier relationType='Cites' relatedIdentifierType='Handle'>1/2</relatedIdentifier></relatedIdentifiers> | references=hdl:1/2
            <relatedItems><relatedItem relationType='IsPublishedIn'><titles><title>J</title></titles></relatedItem></relatedItems> | isPartOf=J
            <rightsList><rights rightsURI='urn:free'>Free</rights></rightsList><version>2</version> | rights=Free & rights=urn:free & ?version
            <descriptions><description descriptionType='Abstract'>a<br/>b</description></descriptions> | abstract=a  b
            <geoLocations><geoLocation><geoLocationPoint>58.3 26.7</geoLocationPoint></geoLocation></geoLocations> | spatial^Point=north=58.3; east=26.7
            <geoLocations><geoLocation><geoLocationPoint><pointLongitude>2</pointLongitude><pointLatitude>1</pointLatitude></geoLocationPoint></geoLocation></geoLocations> | spatial^Point=north=1; east=2
            <geoLocations><geoLocation><geoLocationBox>1 2 3</geoLocationBox></geoLocation></geoLocations> | ?geoLocationBox
            """)
    void maps(String children, String lines) throws Exception {
        assertThat(Records.lines("<resource xmlns='http://datacite.org/schema/kernel-4'>" + children + "</resource>"))
                .containsExactly(lines.split(" & ", -1));
    }

    @Test
    void readsAnOldKernelInsideItsWrapper() throws Exception {
        assertThat(Records.lines("""
                <oai_datacite><schemaVersion>2.2</schemaVersion><payload>
                  <resource xmlns='http://datacite.org/schema/kernel-2.2'><rights>Free</rights></resource>
                </payload></oai_datacite>""")).containsExactly("rights=Free");
    }

    @Test
    void readsOpenAire() throws Exception {
        assertThat(Records.lines("""
                <resource xmlns='http://namespace.openaire.eu/schema/oaire/' xmlns:d='http://datacite.org/schema/kernel-4'
                    xmlns:dc='http://purl.org/dc/elements/1.1/'>
                  <d:titles><d:title>Rye</d:title></d:titles><dc:language>et</dc:language>
                  <licenseCondition uri='urn:free'/><citationTitle>J</citationTitle>
                </resource>""")).containsExactly("title=Rye", "language=et", "license=urn:free", "isPartOf=J");
    }
}
