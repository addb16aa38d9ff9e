package org.sheaf.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarcReaderTest {
    private static final String BOOK = "00000nam a2200000 a 4500";
    private static final String UNIMARC = "00000nam0 2200000   450 ";
    private static final String FIXED = "010101s1999    er            000 0 est d";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24510$aRye :$ba life /$cby A. Ek. | title=Rye : a life
            24510$aRye$ba history. | title=Rye : a history
            24510$aMade in the U.S.A. | title=Made in the U.S.A.
            24510$aAnd so on ... | title=And so on ...
            1001 $aEk, Anu,$d1950-2001.$4aut | creator=Ek, Anu, 1950-2001
            1102 $aGrain Corp. | creator=Grain Corp.
            7001 $aEk, A.,$eauthor. | creator=Ek, A.
            7001 $aEk, Anu,$etranslator. | contributor=Ek, Anu
            70012$aEk, Anu.$tOats. | hasPart=Ek, Anu. Oats
            260  $aTartu :$bIlo,$c[1999], c1998. | publisher=Ilo & issued=1999 & dateCopyrighted=1998
            260  $c1990-1995. | issued=1990/1995
            260  $c[199-?] | issued=[199-?]
            264 4$c©2004 | dateCopyrighted=2004
            264 3$bPrinter | ?264
            020  $a0306406152 :$c5.00 | identifier=ISBN 0306406152
            0247 $a10.1/x$2doi | identifier=doi:10.1/x
            0410 $aestrus$hger | language=est & language=rus
            650 0$aRye$zEstonia$xHistory. | subject^LCSH=Rye--Estonia--History
            651 0$aEstonia$vMaps. | spatial=Estonia & subject^LCSH=Estonia--Maps
            650 7$aSecale$2mesh | subject^MESH=Secale
            5203 $aAll on rye. | abstract=All on rye.
            7730 $tGrain$gVol. 2$x1234-5679 | isPartOf=Grain, Vol. 2 & isPartOf=ISSN 1234-5679
            85642$uurn:review | relation=urn:review
            88010$6245-01$aРожь | title=Рожь
            """)
    void maps(String field, String lines) throws Exception {
        assertThat(Records.lines(record("", "", field))).containsExactly(lines.split(" & ", -1));
    }

    @Test
    void withholdsPrivateFieldsAndReportsALocalOneOnce() throws Exception {
        assertThat(Records.lines(
                        record("", "", "541  $aDonor", "5610 $aSecret", "5611 $aKnown", "999  $aa", "999  $ab")))
                .containsExactly("provenance=Known", "?999");
    }

    @Test
    void fixedFieldsSupplyWhatIsMissingEvenWithTheirBlanksCollapsed() throws Exception {
        List<String> expected = List.of("issued=1999", "language=est", "type^DCMIType=Text");

        assertThat(Records.lines(record(BOOK, FIXED))).isEqualTo(expected);
        assertThat(Records.lines(record("nam a22 a 4500", FIXED.replaceAll(" +", " "))))
                .isEqualTo(expected);
        assertThat(Records.lines(record(BOOK, FIXED, "260  $c1999."))).isEqualTo(expected);
        assertThat(Records.lines(record(BOOK, FIXED.replace("s1999    ", "c19uu9999"))))
                .contains("issued=19XX/");
    }

    @Test
    void anAuthorityRecordIsTitledByItsHeading() throws Exception {
        assertThat(Records.lines(record("00000nz  a2200000n  4500", "", "1001 $aEk, Anu", "4001 $aEck, Anna")))
                .containsExactly("title=Ek, Anu", "alternative=Eck, Anna");
    }

    @Test
    void readsRusmarcByItsOwnTags() throws Exception {
        assertThat(Records.lines(record(
                        UNIMARC,
                        "",
                        "100  $a20010101d1999    u  y0rusy0189    ca",
                        "1010 $arus",
                        "2001 $aРожь$eочерк$fА. Эк",
                        "210  $aТверь$cКолос",
                        "60110$aВАСХНИЛ",
                        "675  $a633",
                        "700 1$aЭк$bА.$gАнна")))
                .containsExactly(
                        "language=rus",
                        "title=Рожь : очерк",
                        "publisher=Колос",
                        "subject=ВАСХНИЛ",
                        "subject^UDC=633",
                        "creator=Эк, Анна",
                        "issued=1999",
                        "type^DCMIType=Text");
    }

    @Test
    void leavesUnreadWhatMayBeAnotherMarc() throws Exception {
        assertThat(Records.read(record(BOOK, "", "2001 $aРожь"))).isEmpty();
        assertThat(Records.read(record(UNIMARC, "", "700 1$aЭк"))).isEmpty();
        assertThat(Records.read(record(UNIMARC.replace("nam", "nx "), "", "200 1$aЭк")))
                .isEmpty();
        assertThat(Records.read(record(BOOK, "", "24500$aRug").replace("<record ", "<record format='danMARC2' ")))
                .isEmpty();
    }

    /** Each field is its tag, two indicators, and subfields that begin with a dollar sign. */
    private static String record(String leader, String fixed, String... fields) {
        return "<record xmlns='http://www.loc.gov/MARC21/slim'><leader>" + leader + "</leader>"
                + "<controlfield tag='008'>" + fixed + "</controlfield>"
                + Arrays.stream(fields)
                        .map(field -> "<datafield tag='%s' ind1='%c' ind2='%c'>%s</datafield>"
                                .formatted(
                                        field.substring(0, 3),
                                        field.charAt(3),
                                        field.charAt(4),
                                        field.substring(5)
                                                .replaceAll("\\$(.)([^$]*)", "<subfield code='$1'>$2</subfield>")))
                        .collect(joining())
                + "</record>";
    }
}
