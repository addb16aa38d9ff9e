package org.sheaf.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.harvest.http.Url;
import org.sheaf.oai.Argument;

/** An address as people paste it: perhaps with credentials, and with the arguments of some request still on it. */
record PastedUrl(
        Url base,
        @Nullable String username,
        @Nullable String password,
        @Nullable String prefix,
        @Nullable String set) {
    private static final Pattern CREDENTIALS = Pattern.compile("(?s)\\w+://([^:/?#]*)(?::([^/?#]*))?@.*");
    private static final int LONGEST = 4000;

    static PastedUrl parse(String text) {
        String given = text.strip();
        Url url = Url.parse(given)
                .filter(any -> given.length() <= LONGEST)
                .orElseThrow(
                        () -> Refusal.invalid(
                                "The URL "
                                        + Lines.quote(given.replaceFirst("(?s)^(\\w+://)?.*@", "$1")
                                                .replaceFirst("(?s)\\?.*", ""))
                                        + " is not an http or https address; give the repository's OAI-PMH base URL, such as https://example.org/oai."));
        Map<Argument, String> arguments = new EnumMap<>(Argument.class);
        List<String> own = new ArrayList<>();
        for (String parameter : url.parameters()) {
            String[] halves = parameter.split("=", 2);
            Optional<Argument> argument = Argument.named(halves[0]);
            if (argument.isPresent() && halves.length == 2 && !halves[1].isEmpty()) {
                arguments.put(argument.get(), URLDecoder.decode(halves[1], UTF_8));
            } else if (argument.isEmpty() && !halves[0].equals("verb")) {
                own.add(parameter);
            }
        }
        Matcher credentials = CREDENTIALS.matcher(given);
        boolean has = credentials.matches();
        return new PastedUrl(
                url.withParameters(own),
                has ? Url.decodeCredential(credentials.group(1)) : null,
                has ? Url.decodeCredential(requireNonNullElse(credentials.group(2), "")) : null,
                arguments.get(Argument.METADATA_PREFIX),
                arguments.get(Argument.SET));
    }

    /** A source name made from the host. */
    String hostName() {
        return base.host().replaceAll("[^a-z0-9._-]+", "-");
    }
}
