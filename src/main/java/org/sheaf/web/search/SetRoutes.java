package org.sheaf.web.search;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Refusal;
import org.sheaf.search.SetAdmin;
import org.sheaf.web.http.Access;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Form;
import org.sheaf.web.http.Router;
import org.sheaf.web.http.Statuses;
import org.sheaf.web.page.Page;
import org.sheaf.web.page.Views;

/** The API and the pages for the sets that queries define. */
public final class SetRoutes {
    private static final String PAGE = "/admin/sets";
    private static final SetAdmin.Draft BLANK = new SetAdmin.Draft("", "", "");

    private final SetAdmin sets;
    private final Views views;

    /**
     * The list, with the form for a new set.
     *
     * @param restamped how many records the change just made moved
     */
    public record Listing(
            List<SetAdmin.View> sets,
            SetAdmin.Draft draft,
            @Nullable Integer restamped,
            @Nullable String problem) {}

    /** One set, with the forms that change and remove it. */
    public record Editing(
            SetAdmin.View set,
            SetAdmin.Draft draft,
            @Nullable String problem) {}

    public SetRoutes(SetAdmin sets, Views views) {
        this.sets = sets;
        this.views = views;
    }

    public void addTo(Router router) {
        router.on("GET", "/api/sets", exchange -> exchange.sendJson(200, sets.list()));
        router.on(
                "POST", "/api/sets", exchange -> exchange.sendJson(201, sets.add(exchange.json(SetAdmin.Draft.class))));
        router.on("GET", "/api/sets/{}", exchange -> exchange.sendJson(200, sets.show(exchange.pathValue())));
        router.on(
                "PUT",
                "/api/sets/{}",
                exchange ->
                        exchange.sendJson(200, sets.edit(exchange.pathValue(), exchange.json(SetAdmin.Draft.class))));
        router.on("DELETE", "/api/sets/{}", exchange -> exchange.sendJson(200, sets.remove(exchange.pathValue())));

        router.on("GET", PAGE, exchange -> {
            Integer restamped = exchange.query("restamped")
                    .map(any -> exchange.number("restamped", 0, Integer.MAX_VALUE))
                    .orElse(null);
            views.show(exchange, "sets/list", new Listing(sets.list(), BLANK, restamped, null));
        });
        router.on("POST", PAGE, this::add);
        router.on("GET", PAGE + "/{}", Access.ADMIN, exchange -> {
            SetAdmin.View set = sets.show(exchange.pathValue());
            views.show(
                    exchange,
                    "sets/edit",
                    new Editing(set, new SetAdmin.Draft(set.spec(), set.name(), set.query()), null));
        });
        router.on("POST", PAGE + "/{}", this::edit);
        router.on("POST", PAGE + "/{}/remove", exchange -> done(exchange, sets.remove(exchange.pathValue())));
    }

    private void add(Exchange exchange) throws IOException {
        Form form = exchange.form();
        SetAdmin.Draft draft = new SetAdmin.Draft(form.get("spec").strip(), form.get("name"), form.get("query"));
        try {
            done(exchange, sets.add(draft));
        } catch (Refusal refusal) {
            views.show(
                    exchange,
                    Statuses.of(refusal.kind()),
                    "sets/list",
                    new Listing(sets.list(), draft, null, refusal.getMessage()));
        }
    }

    private void edit(Exchange exchange) throws IOException {
        SetAdmin.View set = sets.show(exchange.pathValue());
        SetAdmin.Draft draft = new SetAdmin.Draft(
                set.spec(), exchange.form().get("name"), exchange.form().get("query"));
        try {
            done(exchange, sets.edit(set.spec(), draft));
        } catch (Refusal refusal) {
            views.show(
                    exchange, Statuses.of(refusal.kind()), "sets/edit", new Editing(set, draft, refusal.getMessage()));
        }
    }

    private static void done(Exchange exchange, SetAdmin.View set) throws IOException {
        exchange.redirect(Page.route(PAGE, "restamped", set.restamped()));
    }
}
