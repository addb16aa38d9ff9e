package org.sheaf.web.access;

import org.sheaf.accounts.Accounts;
import org.sheaf.web.http.Router;
import org.sheaf.web.page.Views;

/** Puts this package's routes on a router. */
public final class AccessRoutes {
    private AccessRoutes() {}

    public static void addTo(Router router, Accounts accounts, Views views) {
        new SignInPages(accounts, views).addTo(router);
        new OwnAccountPage(accounts, views).addTo(router);
        new UserPages(accounts, views).addTo(router);
        new AccountsApi(accounts).addTo(router);
    }
}
