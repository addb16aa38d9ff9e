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
import org.sheaf.metrics.Metrics;
import org.sheaf.provider.Provider;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Router;

/** Carries OAI-PMH over HTTP: GET and POST, with gzip for those who ask. */
public final class OaiEndpoint {
    private static final String LIMIT = "limits.oai-request";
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
        router.on("GET", "/oai", exchange -> answer(exchange, query(exchange)));
        router.on("POST", "/oai", exchange -> {
            String query = query(exchange);
            String body = new String(exchange.body(limit, LIMIT), UTF_8).strip();
            answer(exchange, body.equals(query) ? body : query + "&" + body);
        });
    }

    private String query(Exchange exchange) {
        String query = exchange.rawQuery();
        if (query.length() > limit) {
            throw Exchange.tooLarge(limit, LIMIT);
        }
        return query;
    }

    private void answer(Exchange exchange, String form) throws IOException {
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
                write(form, base, gzip);
            } finally {
                gzip.release();
            }
        } else {
            write(form, base, wire);
        }
    }

    private void write(String form, String base, OutputStream target) throws IOException {
        OutputStream out = new BufferedOutputStream(target, BUFFER);
        try (Metrics.Timing timing = metrics.timeOai(form)) {
            provider.respond(form, base, out);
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
