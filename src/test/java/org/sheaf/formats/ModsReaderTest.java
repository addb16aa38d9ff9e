package org.sheaf.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModsReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <titleInfo lang='eng'><nonSort>The</nonSort><title>rye</title><subTitle>a life</subTitle><partNumber>2</partNumber></titleInfo> | title@eng=The rye : a life. 2
            <titleInfo type='translated' xml:lang='fr'><nonSort>L'</nonSort><title>orge</title></titleInfo> | alternative@fr=L'orge
            <name><namePart type='given'>Anu</namePart><namePart type='family'>Ek</namePart><namePart type='date'>1950-</namePart></name> | creator=Ek, Anu, 1950-
            <name><namePart>Ek</namePart><role><roleTerm>edt</roleTerm></role></name> | contributor=Ek
            <name><namePart>Ek</namePart><role><roleTerm>edt</roleTerm><roleTerm>Author</roleTerm></role></name> | creator=Ek
            <name type='corporate'><namePart>Tartu</namePart><namePart>Library</namePart><role><roleTerm>cph</roleTerm></role></name> | rightsHolder=Tartu. Library
            <originInfo><dateCreated point='start'>1990</dateCreated><dateCreated point='end'>1995</dateCreated></originInfo> | created=1990/1995
            <originInfo><dateIssued point='start'>1990</dateIssued><copyrightDate>1989</copyrightDate></originInfo> | issued=1990/ & dateCopyrighted=1989
            <originInfo><dateIssued qualifier='approximate'>1990</dateIssued><place><placeTerm>Tartu</placeTerm></place></originInfo> | issued=1990~ & ?originInfo/place
            <typeOfResource collection='yes'>still image</typeOfResource> | type^DCMIType=StillImage & type^DCMIType=Collection
            <subject authority='lcsh'><topic>Rye</topic><geographic>Estonia</geographic></subject> | subject^LCSH=Rye--Estonia & spatial=Estonia
            <subject><topic>Rye</topic><topic>Oats</topic><temporal>1900</temporal></subject> | subject=Rye & subject=Oats & temporal=1900
            <classification authority='udc'>633</classification> | subject^UDC=633
            <identifier type='hdl'>1/2</identifier><identifier type='isbn' invalid='yes'>1</identifier> | identifier=hdl:1/2 & ?identifier
            <relatedItem type='host'><titleInfo><title>J</title></titleInfo><identifier type='issn'>1234-5679</identifier></relatedItem> | isPartOf=J & isPartOf=ISSN 1234-5679
            <accessCondition type='restriction on access'>Staff</accessCondition><accessCondition x:href='urn:free'/> | accessRights=Staff & rights=urn:free
            <physicalDescription><extent unit='pages'>12</extent></physicalDescription><note type='admin'>x</note><recordInfo><recordOrigin>x</recordOrigin></recordInfo> | extent=12 pages
            """)
    void maps(String children, String lines) throws Exception {
        assertThat(Records.lines("<mods xmlns='http://www.loc.gov/mods/v3' xmlns:x='http://www.w3.org/1999/xlink'>"
                        + children + "</mods>"))
                .containsExactly(lines.split(" & ", -1));
    }
}
