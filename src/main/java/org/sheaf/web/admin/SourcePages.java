package org.sheaf.web.admin;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sheaf.admin.Board;
import org.sheaf.admin.Overhauls;
import org.sheaf.admin.SourceAdmin;
import org.sheaf.admin.SourceView;
import org.sheaf.db.Run;
import org.sheaf.harvest.Harvests;
import org.sheaf.web.http.Access;
import org.sheaf.web.http.Router;
import org.sheaf.web.page.Views;

/** A source's own page, and the buttons that act on it. */
public final class SourcePages {
    private static final int RUNS_SHOWN = 5;

    public record Overview(
            SourceView source, List<Run> runs, @Nullable Chart chart) {}

    private final Views views;
    private final SourceAdmin admin;
    private final Overhauls overhauls;
    private final Harvests harvests;
    private final Board board;

    public SourcePages(Views views, SourceAdmin admin, Overhauls overhauls, Harvests harvests, Board board) {
        this.views = views;
        this.admin = admin;
        this.overhauls = overhauls;
        this.harvests = harvests;
        this.board = board;
    }

    public void addTo(Router router) {
        router.on("GET", "/admin/sources/{}", exchange -> {
            SourceView source = admin.show(exchange.pathValue());
            views.show(
                    exchange,
                    "admin/source",
                    new Overview(
                            source,
                            harvests.latest(source.name(), RUNS_SHOWN),
                            Chart.of(
                                    board.history(source.name()),
                                    views.page(exchange).now())));
        });
        button(router, "run", name -> harvests.start(name, new Run.Order(Run.Trigger.MANUAL, false, false)));
        button(router, "run-full", name -> harvests.start(name, new Run.Order(Run.Trigger.MANUAL, true, false)));
        button(router, "stop", harvests::stop);
        button(router, "pause", name -> admin.setPaused(name, true));
        button(router, "resume", name -> admin.setPaused(name, false));
        confirmed(router, "accept", name -> harvests.start(name, new Run.Order(Run.Trigger.MANUAL, true, true)));
        confirmed(router, "publish", overhauls::publish);
        confirmed(router, "remove", overhauls::remove);
    }

    /** What a confirmation page asks about. */
    public record Question(SourceView source, String action) {}

    /** A button that acts at once, and comes back to the page that it was on. */
    private void button(Router router, String action, Consumer<String> work) {
        router.on("POST", "/admin/sources/{}/" + action, exchange -> {
            work.accept(exchange.pathValue());
            String back = Views.ownRoute(views.page(exchange).here());
            exchange.redirect(back.matches("/admin/?(?:\\?.*)?") ? back : "/admin/sources/" + exchange.pathValue());
        });
    }

    /** An action that cannot be undone, with a page that asks first. */
    private void confirmed(Router router, String action, Consumer<String> work) {
        String route = "/admin/sources/{}/" + action;
        router.on(
                "GET",
                route,
                Access.ADMIN,
                exchange ->
                        views.show(exchange, "admin/confirm", new Question(admin.show(exchange.pathValue()), action)));
        router.on("POST", route, exchange -> {
            work.accept(exchange.pathValue());
            exchange.redirect(action.equals("remove") ? "/admin" : "/admin/sources/" + exchange.pathValue());
        });
    }
}
