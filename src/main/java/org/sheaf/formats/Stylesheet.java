package org.sheaf.formats;

import org.sheaf.dc.Assessed;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.XmlParser;

/**
 * A source's own XSLT, from its records to Dublin Core. Thread-safe, and needs no closing.
 *
 * <p>It sees the record and nothing else, and runs in a {@link Sandbox} that bounds its time and memory.
 */
public final class Stylesheet {
    private static final int DEEPEST_OUTPUT = 100;
    private static final XmlParser PARSER = new XmlParser(DEEPEST_OUTPUT);
    private static final Sandboxes SANDBOXES = new Sandboxes();

    private final String xslt;

    private Stylesheet(String xslt) {
        this.xslt = xslt;
    }

    /** Compiles XSLT 1.0 to 3.0. */
    public static Stylesheet compile(String xslt) throws StylesheetException {
        SANDBOXES.use(sandbox -> sandbox.load(xslt));
        return new Stylesheet(xslt);
    }

    /**
     * Transforms one record and reads the result as Dublin Core. A failure does not affect later records.
     *
     * @param metadataUtf8 the record's root, or the protocol's {@code metadata} element around it
     */
    public Assessed read(byte[] metadataUtf8) throws StylesheetException {
        byte[] output = SANDBOXES.use(sandbox -> {
            sandbox.load(xslt);
            return sandbox.transform(metadataUtf8);
        });
        try {
            return Readers.readDublinCore(PARSER.parse(output))
                    .orElseThrow(() -> new StylesheetException("the output's root has no dc or dcterms children"));
        } catch (MalformedXmlException e) {
            throw new StylesheetException("the output " + e.getMessage());
        }
    }
}
