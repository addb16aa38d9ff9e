package org.sheaf.alerts;

import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.sheaf.common.Amounts;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.harvest.http.TrustAnchors;
import org.sheaf.settings.Notices;

/** What mail and webhooks share: whom they trust, and how a connection that failed is explained. */
final class Connections {
    private static final int LONGEST_CAUSE = 200;

    private final Notices settings;
    private final String peer;
    private final String keys;
    private final List<String> secrets;

    /**
     * @param peer the other side, to stand in the middle of a sentence
     * @param keys the settings that say where it is
     * @param secrets what must not be repeated, even if the other side says it
     */
    Connections(Notices settings, String peer, String keys, List<String> secrets) {
        this.settings = settings;
        this.peer = peer;
        this.keys = keys;
        this.secrets = secrets.stream().filter(secret -> !secret.isEmpty()).toList();
    }

    /** The file is read each time, so a renewed certificate needs no restart. */
    SSLContext tls() throws Undelivered {
        String anchor = settings.trustAnchor();
        try {
            if (anchor == null) {
                return SSLContext.getDefault();
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(TrustAnchors.withSystem(TrustAnchors.toPem(Files.readAllBytes(Path.of(anchor)))));
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException | InvalidPathException | Refusal e) {
            throw new Undelivered("The file that notify.trust-anchor names cannot be used ("
                    + (e instanceof Refusal ? "it holds no certificate" : cause(e))
                    + "); name a file of certificates in PEM.");
        }
    }

    Undelivered explain(Exception failure) {
        if (has(failure, UnknownHostException.class)) {
            return new Undelivered(
                    "The host of " + peer + " is not known; check " + keys + ", and this machine's DNS.");
        }
        if (has(failure, SocketTimeoutException.class) || has(failure, TimeoutException.class)) {
            return new Undelivered("No answer came from " + peer + " within " + Amounts.of(settings.timeout())
                    + "; check " + keys + ", or raise notify.timeout.");
        }
        if (has(failure, CertificateException.class)) {
            return new Undelivered(
                    "The certificate of " + peer + " cannot be verified (" + cause(failure)
                            + "); use the host name that it was made for, and if you trust it, name it in notify.trust-anchor.");
        }
        String happening = has(failure, SSLException.class)
                ? "No secure connection could be made to "
                : has(failure, ConnectException.class) || has(failure, NoRouteToHostException.class)
                        ? "Could not connect to "
                        : "The notice was not taken by ";
        return new Undelivered(happening + peer + " (" + cause(failure) + "); check " + keys + ".");
    }

    /** What lies at the bottom of a failure. Secrets go before it is cut, so that no half of one is left. */
    String cause(Throwable failure) {
        Throwable root = chain(failure).reduce((outer, inner) -> inner).orElse(failure);
        String text = root instanceof FileSystemException || root.getMessage() == null
                ? Lines.cause(root)
                : root.getMessage();
        for (String secret : secrets) {
            text = text.replace(secret, "***");
        }
        return Lines.brief(text, LONGEST_CAUSE);
    }

    static boolean has(Throwable failure, Class<? extends Throwable> kind) {
        return chain(failure).anyMatch(kind::isInstance);
    }

    private static Stream<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
