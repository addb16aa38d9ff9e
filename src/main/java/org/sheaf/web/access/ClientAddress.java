package org.sheaf.web.access;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sheaf.web.http.Exchange;

/** Where a request came from, for throttling. A peer on this machine or a private network may be a proxy. */
final class ClientAddress {
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern V4 = Pattern.compile("(" + OCTET + "(?:\\." + OCTET + "){3})(?::\\d{1,5})?");
    private static final Pattern V6 =
            Pattern.compile("\\[?(\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,44})(?:](?::\\d{1,5})?)?");

    private ClientAddress() {}

    static String of(Exchange exchange) {
        return exchange.request().getConnectionMetaData().getRemoteSocketAddress() instanceof InetSocketAddress peer
                ? of(
                        peer.getAddress(),
                        String.join(",", exchange.request().getHeaders().getValuesList("X-Forwarded-For")))
                : "unknown";
    }

    /** Only the last forwarded address is the proxy's own word. One subscriber has a whole IPv6 /64, so that counts as one. */
    static String of(InetAddress peer, String forwardedFor) {
        String last = forwardedFor.substring(forwardedFor.lastIndexOf(',') + 1).strip();
        InetAddress client = isNear(peer) ? literal(last).orElse(peer) : peer;
        return client instanceof Inet6Address
                ? HexFormat.of().formatHex(client.getAddress(), 0, 8).replaceAll("....", "$0:") + ":/64"
                : client.getHostAddress();
    }

    private static boolean isNear(InetAddress peer) {
        boolean uniqueLocal = peer instanceof Inet6Address && (peer.getAddress()[0] & 0xfe) == 0xfc;
        return peer.isLoopbackAddress() || peer.isSiteLocalAddress() || peer.isLinkLocalAddress() || uniqueLocal;
    }

    /** Never asks the DNS: the JDK takes a dotted quad, or anything in brackets, as a literal. */
    private static Optional<InetAddress> literal(String text) {
        Matcher four = V4.matcher(text);
        Matcher six = V6.matcher(text);
        try {
            if (four.matches()) {
                return Optional.of(InetAddress.getByName(four.group(1)));
            }
            return six.matches() ? Optional.of(InetAddress.getByName("[" + six.group(1) + "]")) : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }
}
