package org.sheaf.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String RUSSIAN = "Война и мир, роман Льва Толстого";
    private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

    private final Set<Repair> repairs = EnumSet.noneOf(Repair.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # text                 | written in   | XML says     | HTTP says    | wrong
            Война и мир Толстого   | UTF-8        | UTF-8        |              | false
            Война и мир Толстого   | UTF-8        | UTF-8        | ISO-8859-1   | false
            Война и мир Толстого   | UTF-8        | no-such      | UTF-16       | false
            Война и мир Толстого   | windows-1251 | windows-1251 |              | false
            Война и мир Толстого   | windows-1251 |              | windows-1251 | false
            Война и мир Толстого   | windows-1251 | windows-1251 | ISO-8859-1   | false
            Война и мир Толстого   | KOI8-R       | KOI8-R       |              | false
            Müller à Genève        | ISO-8859-1   | ISO-8859-1   |              | false
            “Müller” – 5 €         | windows-1252 | ISO-8859-1   |              | false
            Łódź i Kraków          | ISO-8859-2   | ISO-8859-2   |              | false
            Война и мир Толстого   | UTF-8        | windows-1251 |              | true
            Müller à Genève        | UTF-8        | ISO-8859-1   |              | true
            Война и мир Толстого   | windows-1251 | UTF-8        |              | true
            Война и мир Толстого   | windows-1251 | ISO-8859-1   |              | true
            Война и мир Толстого   | windows-1251 | KOI8-R       |              | true
            Война и мир Толстого   | KOI8-R       | UTF-8        |              | true
            Война и мир Толстого   | KOI8-R       | windows-1251 |              | true
            Müller à Genève        | ISO-8859-1   | UTF-8        |              | true
            Müller à Genève        | ISO-8859-1   | windows-1251 |              | true
            """)
    void readsTextHoweverItIsDeclared(String text, Charset actual, String declared, String transport, boolean wrong)
            throws Exception {
        String prologue = declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>";
        Encoding encoding =
                Encoding.of(ByteBuffer.wrap((prologue + "<a>" + text + "</a>").getBytes(actual)), transport);

        assertThat(read(element(text, actual), encoding)).isEqualTo(text);
        assertThat(repairs).isEqualTo(wrong ? Set.of(Repair.WRONG_ENCODING) : Set.of());
    }

    @Test
    void replacesOnlyTheBrokenBytesOfUtf8() throws Exception {
        byte[] bytes = element("мир_😀", UTF_8);
        bytes[9] = (byte) 0xD0;

        assertThat(read(bytes, Encoding.UNICODE)).isEqualTo("мир\uFFFD😀");
        assertThat(repairs).containsExactly(Repair.INVALID_UTF8);
    }

    @Test
    void readsOneUtf8RecordInALegacyDocument() throws Exception {
        assertThat(read(element(RUSSIAN, UTF_8), new Encoding(Encoding.Trust.DECLARED, WINDOWS_1251)))
                .isEqualTo(RUSSIAN);
        assertThat(repairs).containsExactly(Repair.WRONG_ENCODING);
    }

    @Test
    void aWordThatIsUtf8ByChanceStaysInTheDeclaredEncoding() throws Exception {
        assertThat(read(element("Её", WINDOWS_1251), new Encoding(Encoding.Trust.DECLARED, WINDOWS_1251)))
                .isEqualTo("Её");
    }

    @Test
    void aForcedEncodingIsNeverOverruled() throws Exception {
        assertThat(read(element(RUSSIAN, WINDOWS_1251), Encoding.forced(ISO_8859_1)))
                .isEqualTo(new String(RUSSIAN.getBytes(WINDOWS_1251), ISO_8859_1));
        assertThat(repairs).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16BE", "UTF-16LE"})
    void knowsUtf16WithOrWithoutAMark(Charset order) {
        assertThat(Encoding.utf16(ByteBuffer.wrap("\uFEFF<a/>".getBytes(order))))
                .contains(order);
        assertThat(Encoding.utf16(ByteBuffer.wrap("<a/>".getBytes(order)))).contains(order);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<a", "<a/>", "\uFEFF<a/>"})
    void doesNotTakeUtf8ForUtf16(String document) {
        assertThat(Encoding.utf16(ByteBuffer.wrap(document.getBytes(UTF_8)))).isEmpty();
    }

    private static byte[] element(String text, Charset charset) {
        return ("<a>" + text + "</a>").getBytes(charset);
    }

    private String read(byte[] element, Encoding encoding) throws MalformedXmlException {
        return new Fragment(element, NamespaceScope.NONE, encoding)
                .parse(new XmlParser(5), repairs)
                .root()
                .text();
    }
}
