package org.sheaf.web.api;

import org.sheaf.admin.SourceList;
import org.sheaf.web.http.Router;

/** The list of sources as CSV. */
public final class SourceListApi {
    private final SourceList list;
    private final int limit;

    public SourceListApi(SourceList list, int limit) {
        this.list = list;
        this.limit = limit;
    }

    public void addTo(Router router) {
        router.on("GET", "/api/sources.csv", exchange -> {
            exchange.setHeader("Content-Disposition", "attachment; filename=sources.csv");
            exchange.setHeader("Cache-Control", "no-store");
            exchange.send(200, "text/csv;charset=utf-8", list.export());
        });
        router.on(
                "POST",
                "/api/sources.csv",
                exchange -> exchange.sendJson(200, list.importFile(exchange.body(limit, "limits.api-body"))));
    }
}
