package org.sheaf.web.api;

import org.eclipse.jetty.io.Content;
import org.sheaf.backup.Backups;
import org.sheaf.web.http.Router;

/** The route that streams a backup. It is a POST, so that it takes an admin and no other site can start one. */
public final class BackupApi {
    private BackupApi() {}

    public static void addTo(Router router, Backups backups) {
        router.on("POST", "/api/backup", exchange -> {
            exchange.json(Object.class);
            backups.write(() -> {
                exchange.setHeader("Content-Type", "application/zip");
                exchange.setHeader("Content-Disposition", "attachment; filename=\"sheaf-backup.zip\"");
                exchange.setHeader("Cache-Control", "no-store");
                return Content.Sink.asOutputStream(exchange.response());
            });
        });
    }
}
