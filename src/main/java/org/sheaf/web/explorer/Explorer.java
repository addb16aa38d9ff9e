package org.sheaf.web.explorer;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.sheaf.common.Refusal;
import org.sheaf.provider.Provider;
import org.sheaf.web.api.OaiEndpoint;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Router;
import org.sheaf.web.page.Language;
import org.sheaf.web.page.Views;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.XmlNode;
import org.sheaf.xml.XmlParser;

/**
 * Shows at {@code /oai/view} what {@code /oai} answers to the same query. The page is made from the provider's own XML,
 * so it shows what a harvester gets, in shorter pages.
 */
public final class Explorer {
    private static final int PAGE_SIZE = 50;
    private static final String FROM_FORM = "&form=1";
    private static final XmlParser PARSER = new XmlParser(100);

    private final Provider provider;
    private final Views views;
    private final int limit;

    public Explorer(Provider provider, Views views, int limit) {
        this.provider = provider;
        this.views = views;
        this.limit = limit;
    }

    public void addTo(Router router) {
        router.on("GET", OaiEndpoint.VIEW, this::show);
    }

    private void show(Exchange exchange) throws IOException {
        String given = OaiEndpoint.query(exchange, limit);
        if (OaiEndpoint.suffix(given).length() > OaiEndpoint.LONGEST_SUFFIX) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE, Language.of(exchange).text("oai.too-long", OaiEndpoint.LONGEST_SUFFIX));
        }
        exchange.setHeader("Vary", OaiEndpoint.BROWSER_HEADERS);
        // Someone will copy this address into a harvester.
        if (!OaiEndpoint.isBrowser(exchange)) {
            exchange.redirect("/oai" + OaiEndpoint.suffix(given));
            return;
        }
        // A form sends its empty fields too, which the protocol takes for bad arguments.
        if (given.contains(FROM_FORM)) {
            exchange.redirect(OaiEndpoint.VIEW
                    + OaiEndpoint.suffix(given.replace(FROM_FORM, "").replaceAll("&\\w++=(?=&|$)", "")));
            return;
        }
        String query = given.isEmpty() ? "verb=Identify" : given;
        Optional<XmlNode> response = ask(exchange, query, PAGE_SIZE).or(() -> ask(exchange, query, 1));
        views.show(exchange, "oai/response", new OaiView(OaiEndpoint.suffix(query), response.orElse(null)));
    }

    /** Empty if the response has more elements than a tree may hold. */
    private Optional<XmlNode> ask(Exchange exchange, String query, int pageSize) {
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        try {
            provider.withPagesOfAtMost(pageSize).respond(query, exchange.publicUrl(), xml);
            return Optional.of(PARSER.parse(xml.toByteArray()));
        } catch (MalformedXmlException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
