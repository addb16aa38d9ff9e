package org.sheaf.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.sheaf.alerts.Alerts;
import org.sheaf.metrics.Metrics;
import org.sheaf.web.http.Access;
import org.sheaf.web.http.Router;

/** The routes for watching over Sheaf: its metrics, and the test of its notices. */
public final class MonitoringApi {
    private final Alerts alerts;
    private final Metrics metrics;

    public MonitoringApi(Alerts alerts, Metrics metrics) {
        this.alerts = alerts;
        this.metrics = metrics;
    }

    public void addTo(Router router) {
        router.on("POST", "/api/notify/test", exchange -> exchange.sendJson(200, alerts.test()));
        router.on("GET", "/metrics", Access.VIEWER, exchange -> {
            exchange.setHeader("Cache-Control", "no-store");
            exchange.send(200, Metrics.CONTENT_TYPE, metrics.scrape().getBytes(UTF_8));
        });
    }
}
