package org.sheaf.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import org.sheaf.common.Refusal;
import org.sheaf.web.http.Access;
import org.sheaf.web.http.Caller;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Gate;

/** Lets in whoever has one of the admin tokens. */
public final class TokenGate implements Gate {
    private final List<byte[]> tokens;

    public TokenGate(List<String> tokens) {
        this.tokens = tokens.stream().map(token -> token.getBytes(UTF_8)).toList();
    }

    @Override
    public boolean admit(Exchange exchange, Access access) {
        String[] header = exchange.header("Authorization").split(" +", 2);
        if (header.length == 2
                && header[0].equalsIgnoreCase("Bearer")
                && tokens.stream().anyMatch(token -> MessageDigest.isEqual(header[1].getBytes(UTF_8), token))) {
            exchange.setCaller(new Caller("token", true, ""));
        } else if (access != Access.PUBLIC) {
            exchange.setHeader("WWW-Authenticate", "Bearer realm=\"Sheaf\"");
            throw new Refusal(
                    Refusal.Kind.UNAUTHENTICATED,
                    "This needs a token; set admin.token and send it as \"Authorization: Bearer TOKEN\".");
        }
        return true;
    }
}
