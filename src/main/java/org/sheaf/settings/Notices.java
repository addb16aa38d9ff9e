package org.sheaf.settings;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where notices go, and how patiently. A channel that is off is null.
 *
 * @param siteUrl where a server with these settings is reached, for the links in notices that a command sends
 * @param trustAnchor the path of a file of certificates
 */
public record Notices(
        @Nullable Mail mail,
        @Nullable Webhook webhook,
        String siteUrl,
        Duration timeout,
        int retries,
        Duration backoff,
        @Nullable String trustAnchor) {

    /** How the connection to the mail server is protected. */
    public enum Security {
        STARTTLS,
        TLS,
        NONE;

        int usualPort() {
            return switch (this) {
                case STARTTLS -> 587;
                case TLS -> 465;
                case NONE -> 25;
            };
        }
    }

    /** The user name and the password are empty if the server needs none. */
    public record Mail(
            String host,
            int port,
            Security security,
            String username,
            String password,
            String from,
            List<String> to,
            String language) {
        @Override
        public String toString() {
            return host + ":" + port;
        }
    }

    /** The secret is empty if posts are not signed. Of the address, only the host and port may be shown. */
    public record Webhook(URI url, String secret) {
        @Override
        public String toString() {
            return url.getHost() + (url.getPort() < 0 ? "" : ":" + url.getPort());
        }
    }

    /** The tag of the mail's language. */
    public String language() {
        return mail == null ? Key.MAIL_LANGUAGE.fallback() : mail.language();
    }
}
