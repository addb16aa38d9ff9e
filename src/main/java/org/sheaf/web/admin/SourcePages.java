package org.sheaf.web.admin;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
        button(router, "run", name -> start(name, false));
        button(router, "run-full", name -> start(name, true));
        button(router, "stop", harvests::stop);
        button(router, "pause", name -> admin.setPaused(name, true));
        button(router, "resume", name -> admin.setPaused(name, false));
        confirmed(
                router,
                "accept",
                SourcePages::holdsDeletions,
                name -> harvests.start(name, new Run.Order(Run.Trigger.MANUAL, true, true)));
        confirmed(router, "publish", SourceView::isPrivate, overhauls::publish);
        confirmed(router, "remove", source -> true, overhauls::remove);
    }

    /** What a confirmation page asks about. */
    public record Question(SourceView source, String action) {}

    /** A second click, or one on a page that is out of date, does not queue what is under way already. */
    private synchronized void start(String name, boolean full) {
        if (harvests.latest(name, 2).stream().noneMatch(run -> !run.status().isOver() && (run.full() || !full))) {
            harvests.start(name, new Run.Order(Run.Trigger.MANUAL, full, false));
        }
    }

    private static boolean holdsDeletions(SourceView source) {
        Run last = source.lastRun();
        return source.heldDeletions() > 0 || (last != null && RunWords.holdsDeletions(last));
    }

    /** A button that acts at once, and comes back to the page that it was on. */
    private void button(Router router, String action, Consumer<String> work) {
        router.on("POST", "/admin/sources/{}/" + action, exchange -> {
            work.accept(exchange.pathValue());
            String back = Views.ownRoute(views.page(exchange).here());
            exchange.redirect(back.matches("/admin/?(?:\\?.*)?") ? back : "/admin/sources/" + exchange.pathValue());
        });
    }

    /** An action that cannot be undone, with a page that asks first. Once it no longer applies, both lead to the source. */
    private void confirmed(Router router, String action, Predicate<SourceView> applies, Consumer<String> work) {
        String route = "/admin/sources/{}/" + action;
        router.on("GET", route, Access.ADMIN, exchange -> {
            SourceView source = admin.show(exchange.pathValue());
            if (applies.test(source)) {
                views.show(exchange, "admin/confirm", new Question(source, action));
            } else {
                exchange.redirect("/admin/sources/" + source.name());
            }
        });
        router.on("POST", route, exchange -> {
            // A removal that was cut short leaves a source that cannot be shown, and may be asked for again.
            if (action.equals("remove") || applies.test(admin.show(exchange.pathValue()))) {
                work.accept(exchange.pathValue());
            }
            exchange.redirect(action.equals("remove") ? "/admin" : "/admin/sources/" + exchange.pathValue());
        });
    }
}
