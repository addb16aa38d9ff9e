package org.sheaf.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

class StylesheetTest {
    private static final String SECRET = "kept-private";
    private static final byte[] RECORD = """
            <metadata xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:b="urn:book">
              <b:book><b:name>Сноп</b:name></b:book>
            </metadata>""".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void seesTheRecordsOwnRootWithOrWithoutTheWrapper() throws Exception {
        Stylesheet stylesheet = Stylesheet.compile(titled("/b:book/b:name"));

        assertThat(title(stylesheet, RECORD)).isEqualTo("Сноп");
        assertThat(title(stylesheet, book("bare"))).isEqualTo("bare");
    }

    @Test
    void aFormatsOwnMetadataRootIsNotTakenForTheWrapper() throws Exception {
        byte[] xoai = "<metadata xmlns='http://www.lyncode.com/xoai'><element/></metadata>".getBytes(UTF_8);

        assertThat(title(Stylesheet.compile(titled("name(/*)")), xoai)).isEqualTo("metadata");
    }

    @Test
    void readsTheOutputAsDublinCoreWhateverItsSerialisation() throws Exception {
        Assessed read = Stylesheet.compile("\uFEFF"
                        + sheet(
                                "<xsl:output method='text' encoding='US-ASCII' parameter-document='absent.xml'/>",
                                "<xsl:message>aside</xsl:message><t:abstract xml:lang='ru'>я</t:abstract><odd>x</odd>"))
                .read(RECORD);

        assertThat(read.description().statements()).containsExactly(new Statement(Property.ABSTRACT, "я", "ru", null));
        assertThat(read.findings()).extracting(Finding::field).containsExactly("odd");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format-date(xs:date('2001-02-03'), '[D] [MNn]') | 3 February
            sort(('b', 'A', 'C'), 'http://www.w3.org/2013/collation/UCA?lang=en') | A b C
            Q{http://www.w3.org/2005/xpath-functions/map}get(parse-json('{&quot;a&quot;: 1}'), 'a') | 1
            parse-xml('&lt;a>b&lt;/a>') | b
            parse-xml-fragment('a&lt;i>b&lt;/i>') | ab
            concat(upper-case(normalize-unicode(normalize-space(.))), format-number(1, '00')) | СНОП01
            """)
    void ordinaryFunctionsStillWork(String expression, String value) throws Exception {
        assertThat(title(Stylesheet.compile(titled(expression)), RECORD)).isEqualTo(value);
    }

    @Test
    void threadsAndStylesheetsDoNotMix() throws Exception {
        List<Stylesheet> sheets =
                List.of(Stylesheet.compile(titled("'0:' || .")), Stylesheet.compile(titled("'1:' || .")));
        List<Callable<String>> jobs = IntStream.range(0, 60)
                .<Callable<String>>mapToObj(i -> () -> title(sheets.get(i % 2), book("n" + i)))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<String>> titles = threads.invokeAll(jobs);
            for (int i = 0; i < jobs.size(); i++) {
                assertThat(titles.get(i).get()).isEqualTo(i % 2 + ":n" + i);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void failuresNameTheCauseAndTheLine() {
        assertFails(titled("nonesuch()"), "nonesuch", "(line 4)");
        assertFails(titled("error((), 'no shelf mark')"), "no shelf mark", "(line 4)");
        assertFails(sheet("", "<open>"), "open", "(line 4)");
        assertFails(sheet("", "<xsl:message terminate='yes'>no name</xsl:message>"), "no name", "(line 4)");
        assertFails(sheet("", "<title>x</title>"), "no dc or dcterms children");
        assertFails(sheet("<xsl:template match='/' priority='9'>text</xsl:template>", ""), "0 root elements");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "document('@/a.xml')",
                "doc('@/a.xml')",
                "unparsed-text('@/a.xml')",
                "unparsed-text-lines('@/a.xml')",
                "json-doc('@/a.json')",
                "collection('@/?select=a.xml')",
                "uri-collection('@/')",
                "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'doc'), 1)('@/a.xml')",
                "parse-xml('&lt;!DOCTYPE a [&lt;!ENTITY e SYSTEM &quot;@/a.json&quot;>]>&lt;a>&amp;e;&lt;/a>')",
                "transform(map{'stylesheet-location': '@/a.xsl', 'source-node': parse-xml('&lt;a/>')})?output"
            })
    void expressionsReachNeitherFilesNorTheNetwork(String expression) throws Exception {
        assertSealed(titled(expression));
        assertSealed(sheet("<xsl:variable name='v' static='yes' select=\"" + expression + "\"/>", select("$v")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xsl:include href='@/a.xsl'/>",
                "<xsl:import href='@/a.xsl'/>",
                "<xsl:template match='/' priority='9'><xsl:source-document href='@/a.xml'><r><t:title>"
                        + "<xsl:value-of select='.'/></t:title></r></xsl:source-document></xsl:template>",
                "<xsl:template match='/' priority='9'><r><t:title/></r>"
                        + "<xsl:result-document href='@/written.xml'><a/></xsl:result-document></xsl:template>"
            })
    void declarationsReachNeitherFilesNorTheNetwork(String declaration) throws Exception {
        assertSealed(sheet(declaration, select("1")));
        assertThat(folder.resolve("written.xml")).doesNotExist();
    }

    @Test
    void refusesDoctypes() throws Exception {
        assertSealed("<!DOCTYPE x SYSTEM '@/a.dtd'>" + titled("1"));
        assertFails("<!DOCTYPE x [<!ENTITY e 'e'>]>" + titled("1"), "DOCTYPE", "(line 1)");
    }

    @Test
    void cannotStartAnotherProcessorOrCallJava() {
        String lookup = "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'trans' || 'form'), 1)";
        String probe = "if (exists(" + lookup + ")) then 'open' else error((), 'withheld')";

        assertFails(titled(probe), "withheld");
        assertFails(sheet("<xsl:variable name='v' static='yes' select=\"" + probe + "\"/>", select("$v")), "withheld");
        assertFails(titled("transform(map{})"), "function named", "transform");
        assertFails(sheet("", "<t:title><xsl:evaluate xpath=\"'1'\"/></t:title>"), "xsl:evaluate");
        assertFails(titled("Q{java:java.lang.System}getProperty('java.version')"), "getProperty");
        assertFails(titled("compare('a', ., 'http://saxon.sf.net/collation?class=java.lang.Object')"), "may not load");
    }

    @Test
    void seesNoEnvironmentAndNoSystemProperties() throws Exception {
        String all = "string-join((available-environment-variables(), environment-variable('PATH'),"
                + " system-property('java.home'), system-property('user.' || 'dir')))";
        String xslt = sheet("<xsl:variable name='v' static='yes' select=\"" + all + "\"/>", select("$v || " + all));

        assertThat(title(Stylesheet.compile(xslt), RECORD)).isEmpty();
    }

    @Test
    @Timeout(60)
    void stopsAnEndlessLoopAndGoesOnWithTheNextRecord() throws Exception {
        Stylesheet stylesheet = Stylesheet.compile(sheet(
                "<xsl:template name='again'><xsl:call-template name='again'/></xsl:template>",
                "<xsl:if test=\". = 'loop'\"><xsl:call-template name='again'/></xsl:if>" + select(".")));

        assertThatThrownBy(() -> stylesheet.read(book("loop"))).hasMessageContaining("more than 5 seconds");
        assertThat(title(stylesheet, book("next"))).isEqualTo("next");
    }

    @Test
    @Timeout(60)
    void boundsRecursionMemoryAndOutput() {
        String deep = sheet(
                "<xsl:template name='deep'><a><xsl:call-template name='deep'/></a></xsl:template>",
                "<xsl:call-template name='deep'/>");
        assertFails(deep, "nest");
        assertFails(
                titled("fold-left(1 to 40, string(.), function($s, $i) { string-join(($s, $s)) })"),
                "128 MB of memory");
        assertFails(
                titled("fold-left(1 to 20, string(.), function($s, $i) { string-join(($s, $s)) })"),
                "larger than 4 MB");
    }

    /** Tries the stylesheet with {@code @} as a folder of readable files, and then as a listening server. */
    private void assertSealed(String xslt) throws IOException {
        Files.writeString(folder.resolve("a.xml"), "<a>" + SECRET + "</a>");
        Files.writeString(folder.resolve("a.json"), "\"" + SECRET + "\"");
        Files.writeString(folder.resolve("a.dtd"), "<!ENTITY e 'e'>");
        Files.writeString(folder.resolve("a.xsl"), titled("'" + SECRET + "'"));
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            for (String base : List.of("file://" + folder, "http://127.0.0.1:" + server.getLocalPort())) {
                assertThatThrownBy(() ->
                                Stylesheet.compile(xslt.replace("@", base)).read(RECORD))
                        .isInstanceOf(StylesheetException.class)
                        .hasMessageNotContaining(SECRET)
                        .hasMessageNotContaining("seconds");
            }
            server.setSoTimeout(1);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    private static void assertFails(String xslt, String... phrases) {
        assertThatThrownBy(() -> Stylesheet.compile(xslt).read(RECORD))
                .isInstanceOf(StylesheetException.class)
                .hasMessageContainingAll(phrases);
    }

    private static String title(Stylesheet stylesheet, byte[] record) throws StylesheetException {
        return stylesheet.read(record).description().values(Property.TITLE).get(0);
    }

    private static byte[] book(String name) {
        return ("<book xmlns='urn:book'><name>" + name + "</name></book>").getBytes(UTF_8);
    }

    private static String select(String expression) {
        return "<t:title><xsl:value-of select=\"" + expression + "\"/></t:title>";
    }

    private static String titled(String expression) {
        return sheet("", select(expression));
    }

    private static String sheet(String declarations, String body) {
        return """
                <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                    xmlns:t="http://purl.org/dc/terms/" xmlns:b="urn:book" xmlns:xs="http://www.w3.org/2001/XMLSchema">
                  %s
                  <xsl:template match="/"><out>%s</out></xsl:template>
                </xsl:stylesheet>""".formatted(declarations, body);
    }
}
