package org.sheaf.drills;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/**
 * Follows a list of Sheaf's to its end. It searches the bytes and does not parse them, so that a measurement is of the
 * server and not of this client.
 */
final class Walk {
    private Walk() {}

    /** Shows each page, read as Latin-1, to the visitor. Returns the bytes that came over the wire. */
    static long pages(Server server, String verb, String arguments, boolean gzip, Consumer<String> visitor)
            throws IOException, InterruptedException {
        long bytes = 0;
        String next = arguments;
        while (true) {
            byte[] sent = server.oai("verb=" + verb + "&" + next, gzip);
            bytes += sent.length;
            String page = new String(gzip ? inflate(sent) : sent, ISO_8859_1);
            String tail = page.substring(Math.max(0, page.length() - 1000));
            if (!tail.contains("</" + verb + ">") && !tail.contains("noRecordsMatch")) {
                throw new IOException("A page ends wrongly: " + tail);
            }
            visitor.accept(page);
            int end = tail.indexOf("</resumptionToken>");
            String token = end < 0 ? "" : tail.substring(tail.lastIndexOf('>', end) + 1, end);
            if (token.isEmpty()) {
                return bytes;
            }
            next = "resumptionToken=" + token;
        }
    }

    /** How many live records the source has in ListRecords. */
    static long records(Server server, String source) throws IOException, InterruptedException {
        LongAdder count = new LongAdder();
        pages(server, "ListRecords", "metadataPrefix=oai_dc&set=" + source, false, page -> count.add(liveIn(page)));
        return count.sum();
    }

    static int liveIn(String page) {
        int count = 0;
        for (int at = page.indexOf("<header>"); at >= 0; at = page.indexOf("<header>", at + 1)) {
            count++;
        }
        return count;
    }

    private static byte[] inflate(byte[] gzip) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzip), 1 << 16)) {
            return in.readAllBytes();
        }
    }
}
