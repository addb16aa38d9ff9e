package org.sheaf.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;
import org.sheaf.metrics.Metrics;
import org.sheaf.provider.Provider;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Router;
import org.sheaf.xml.XsdTypes;

/**
 * Carries OAI-PMH over HTTP: GET and POST, with gzip for those who ask.
 *
 * <p>Every caller gets XML, since a harvester can send any header that a browser does. The XML names an XSLT stylesheet.
 * Browsers are dropping XSLT, so one that is recognised gets a {@code Refresh} header, which leads it on to
 * {@link #VIEW} and means nothing to an HTTP library. Its stylesheet is then CSS, since a transformation cancels the
 * refresh.
 */
public final class OaiEndpoint {
    /** Where a response is shown as a page. */
    public static final String VIEW = "/oai/view";

    /** What {@link #isBrowser} reads, for a {@code Vary} header. */
    public static final String BROWSER_HEADERS = "Sec-Fetch-Dest, Upgrade-Insecure-Requests";

    /** A longer query would not fit in a response's headers. */
    public static final int LONGEST_SUFFIX = 4000;

    private static final String LIMIT = "limits.oai-request";
    private static final String STYLESHEET = "/assets/oai.xsl";
    private static final int BUFFER = 64 << 10;

    private final Provider provider;

    private final int limit;
    private final Metrics metrics;

    public OaiEndpoint(Provider provider, int limit, Metrics metrics) {
        this.provider = provider;

        this.limit = limit;
        this.metrics = metrics;
    }

    public void addTo(Router router) {
        router.on("GET", "/oai", exchange -> {
            String query = query(exchange, limit);
            boolean ledOn = isBrowser(exchange) && suffix(query).length() <= LONGEST_SUFFIX;
            if (ledOn) {
                exchange.setHeader("Refresh", "0; url=" + exchange.link(VIEW + suffix(query)));
                exchange.setHeader("Cache-Control", "private, no-cache");
            }
            answer(exchange, query, exchange.link(ledOn ? "/assets/oai.css" : STYLESHEET));
        });
        // A download, since the Content-Security-Policy breaks a browser's own view of XML.
        router.on("GET", "/oai/xml", exchange -> {
            String query = query(exchange, limit);
            exchange.setHeader("Content-Disposition", "attachment; filename=oai.xml");
            answer(exchange, query, null);
        });
        router.on("POST", "/oai", exchange -> {
            String query = query(exchange, limit);
            String body = new String(exchange.body(limit, LIMIT), UTF_8).strip();
            answer(exchange, body.equals(query) ? body : query + "&" + body, exchange.link(STYLESHEET));
        });
    }

    /** Whether a browser is opening a page. Over plain HTTP it sends only the second of these headers. */
    public static boolean isBrowser(Exchange exchange) {
        return exchange.header("Sec-Fetch-Dest").equals("document")
                || exchange.header("Upgrade-Insecure-Requests").equals("1");
    }

    /** A query as it was sent, made fit to follow a path in a header or a link. */
    public static String suffix(String query) {
        return query.isEmpty() ? "" : "?" + XsdTypes.percentEncode(query, "-._~%!$&()*+,;=:@/?");
    }

    /** The query string, or a refusal if it is longer than the limit. */
    public static String query(Exchange exchange, int limit) {
        String query = exchange.rawQuery();
        if (query.length() > limit) {
            throw Exchange.tooLarge(limit, LIMIT);
        }
        return query;
    }

    private void answer(Exchange exchange, String form, @Nullable String stylesheet) throws IOException {
        HttpFields.Mutable headers = exchange.response().getHeaders();
        headers.put(HttpHeader.CONTENT_TYPE, "text/xml;charset=UTF-8");
        headers.put(HttpHeader.VARY, "Accept-Encoding");
        OutputStream wire = Content.Sink.asOutputStream(exchange.response());
        String base = exchange.publicUrl();
        // The stream is closed only after a whole page, since closing would make part of one look complete.
        if (exchange.request().getHeaders().getQualityCSV(HttpHeader.ACCEPT_ENCODING).stream()
                .anyMatch("gzip"::equalsIgnoreCase)) {
            headers.put(HttpHeader.CONTENT_ENCODING, "gzip");
            Gzip gzip = new Gzip(new BufferedOutputStream(wire, BUFFER));
            try {
                write(form, base, stylesheet, gzip);
            } finally {
                gzip.release();
            }
        } else {
            write(form, base, stylesheet, wire);
        }
    }

    private void write(String form, String base, @Nullable String stylesheet, OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target, BUFFER);
        try (Metrics.Timing timing = metrics.timeOai(form)) {
            provider.respond(form, base, stylesheet, out);
            out.close();
        }
    }

    /** Compression is most of the cost of a page, and the lowest level takes half the time of the usual one. */
    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(Deflater.BEST_SPEED);
        }

        void release() {
            def.end();
        }
    }
}
