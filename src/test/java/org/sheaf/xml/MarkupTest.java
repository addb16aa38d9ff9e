package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <a>x<b/></a>                                          | <a><b/></a>
            <a t='>' u="'>">x</a>                                 | <a t='>' u="'>"></a>
            <?xml version='1.0'?><!-- <x> --><a><![CDATA[<y>]]>   | <a>
            <!DOCTYPE a [<!ENTITY e "<x>"><!-- ' <y> -->]><a/>    | <a/>
            1 < 2 <> <a>3 <4                                      | <a>
            <a t="open><b>                                        | <b>
            <a><!-- open <b>                                      | <a>
            <a></a                                                | <a>
            """)
    void findsOnlyTags(String document, String tags) {
        assertThat(tags(markup(document))).isEqualTo(tags);
    }

    @Test
    void describesEachTag() {
        Markup markup = markup("ж<o:record id='1'><e/></o:record >");

        assertThat(markup.next() && markup.opens("record") && !markup.is("rec") && !markup.isEmptyElement())
                .isTrue();
        assertThat(List.of(markup.start(), markup.end())).containsExactly(2, 19);
        assertThat(markup.next() && markup.opens("e") && markup.isEmptyElement())
                .isTrue();
        assertThat(markup.next() && markup.closes("record") && markup.isEndTag() && !markup.opens("record"))
                .isTrue();
        assertThat(markup.next()).isFalse();
    }

    @Test
    void skipsAnElementThatHoldsItsOwnNameAndBrokenTags() {
        Markup markup = markup("<r><m:r><r/><open></m:r></r><after/>");
        markup.next();

        assertThat(markup.skipElement()).isTrue();
        assertThat(tags(markup)).isEqualTo("<after/>");
    }

    @Test
    void saysWhenAnElementNeverEndsAndCanLookInsideAnOpenSection() {
        Markup markup = markup("<r><![CDATA[x</r><r/>");
        markup.next();
        assertThat(markup.skipElement()).isFalse();

        markup.seek(0);
        markup.distrustSections();
        assertThat(tags(markup)).isEqualTo("<r></r><r/>");
    }

    @Test
    void staysWithinItsRange() {
        ByteBuffer bytes = ByteBuffer.wrap("<a><b><c>".getBytes(UTF_8));

        assertThat(tags(new Markup(bytes, 3, 8))).isEqualTo("<b>");
        assertThat(bytes.position()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<", "<a ", "<a '", "<!--", "<![CDATA[", "<?", "<!DOCTYPE "})
    @Timeout(5)
    void takesLinearTimeOnOpenings(String opening) {
        assertThat(tags(markup(opening.repeat(300_000)))).isEmpty();
    }

    private static Markup markup(String document) {
        byte[] bytes = document.getBytes(UTF_8);
        return new Markup(ByteBuffer.wrap(bytes), 0, bytes.length);
    }

    private static String tags(Markup markup) {
        StringBuilder tags = new StringBuilder();
        while (markup.next()) {
            tags.append(markup.tag());
        }
        return tags.toString();
    }
}
