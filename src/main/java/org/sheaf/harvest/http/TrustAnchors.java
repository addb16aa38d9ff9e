package org.sheaf.harvest.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.sheaf.common.Refusal;

/** Certificates that one source trusts beside the system's. */
public final class TrustAnchors {
    private TrustAnchors() {}

    /** Reads one or more certificates in PEM or DER, and gives them as PEM. Anything else in the text is dropped. */
    public static String toPem(byte[] file) {
        try {
            StringBuilder pem = new StringBuilder();
            for (Certificate certificate : read(file)) {
                pem.append("-----BEGIN CERTIFICATE-----\n")
                        .append(Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded()))
                        .append("\n-----END CERTIFICATE-----\n");
            }
            return pem.toString();
        } catch (CertificateException e) {
            throw Refusal.invalid("The trust anchor holds no readable certificate; give a file in PEM or DER.");
        }
    }

    public static KeyStore withSystem(String pem) throws GeneralSecurityException, IOException {
        TrustManagerFactory system = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        system.init((KeyStore) null);
        List<Certificate> anchors = new ArrayList<>(read(pem.getBytes(UTF_8)));
        for (TrustManager manager : system.getTrustManagers()) {
            if (manager instanceof X509TrustManager x509) {
                anchors.addAll(Arrays.asList(x509.getAcceptedIssuers()));
            }
        }
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (Certificate anchor : anchors) {
            store.setCertificateEntry(String.valueOf(store.size()), anchor);
        }
        return store;
    }

    private static List<Certificate> read(byte[] file) throws CertificateException {
        String blocks = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*-----END CERTIFICATE-----")
                .matcher(new String(file, ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .collect(joining("\n"));
        List<Certificate> found = List.copyOf(CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(blocks.isEmpty() ? file : blocks.getBytes(ISO_8859_1))));
        if (found.isEmpty()) {
            throw new CertificateException("none found");
        }
        return found;
    }
}
