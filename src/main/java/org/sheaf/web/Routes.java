package org.sheaf.web;

import java.util.Objects;
import java.util.stream.Stream;
import org.sheaf.common.Product;
import org.sheaf.db.Facts;
import org.sheaf.settings.Settings;
import org.sheaf.web.access.TokenGate;
import org.sheaf.web.api.OaiEndpoint;
import org.sheaf.web.api.RulesApi;
import org.sheaf.web.api.RunsApi;
import org.sheaf.web.api.SourcesApi;
import org.sheaf.web.explorer.Explorer;
import org.sheaf.web.http.Messages;
import org.sheaf.web.http.Router;
import org.sheaf.web.http.Site;
import org.sheaf.web.page.Assets;
import org.sheaf.web.page.Views;
import org.sheaf.web.records.RecordPages;
import org.sheaf.web.terms.TermsPage;

/** Puts every route on a router. */
final class Routes {
    private Routes() {}

    static Router of(Services services, Settings settings, Site site, String commandToken) {
        Views views = new Views(settings.repository().name(), services.clock());
        Router router = new Router(
                site,
                new TokenGate(Stream.of(commandToken, settings.adminToken())
                        .filter(Objects::nonNull)
                        .toList()),
                views::showFailure);
        new OaiEndpoint(services.provider(), settings.limits().oaiRequest()).addTo(router);
        router.on("GET", "/health", exchange -> {
            services.store().snapshot().close();
            services.database().facts().get(Facts.Name.IDENTIFIER);
            exchange.sendJson(200, new Messages.Health("ok", Product.VERSION));
        });
        Assets.addTo(router);
        views.addTo(router);
        new RecordPages(services.store(), services.database(), services.provider(), views).addTo(router);
        new Explorer(services.provider(), views, settings.limits().oaiRequest()).addTo(router);
        TermsPage.addTo(router, views);

        new SourcesApi(services.sources(), services.overhauls(), services.database()).addTo(router);
        new RulesApi(services.rules(), services.quality()).addTo(router);
        new RunsApi(services.harvests(), services.database()).addTo(router);
        return router;
    }
}
