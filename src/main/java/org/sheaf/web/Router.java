package org.sheaf.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the route for a request, guards {@code /api}, and turns what a route throws into a status and a sentence. */
final class Router extends Handler.Abstract {
    private static final Logger LOG = LoggerFactory.getLogger(Router.class);

    /** Answers a request. */
    interface Action {
        void answer(Exchange exchange) throws IOException;
    }

    private record Route(String method, Pattern path, Action action) {}

    private final List<Route> routes = new ArrayList<>();
    private final List<byte[]> tokens;
    private final String basePath;
    private final int bodyLimit;

    /** A proxy may pass on the public URL's path or strip it, so a path is understood with {@code basePath} or without. */
    Router(List<String> tokens, String basePath, int bodyLimit) {
        this.tokens = tokens.stream().map(token -> token.getBytes(UTF_8)).toList();
        this.basePath = basePath;
        this.bodyLimit = bodyLimit;
    }

    /** {@code {}} in the path stands for one segment. A route for GET also answers HEAD. */
    void on(String method, String path, Action action) {
        routes.add(
                new Route(method, Pattern.compile(path.replace(".", "\\.").replace("{}", "([^/]+)") + "/?"), action));
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        String given = requireNonNullElse(request.getHttpURI().getDecodedPath(), "/");
        String path =
                (given + "/").startsWith(basePath + "/") && routesFor(given).isEmpty()
                        ? given.substring(basePath.length()).replaceFirst("^$", "/")
                        : given;
        boolean api = (path + "/").startsWith("/api/");
        Exchange plain = new Exchange(request, response, List.of(), bodyLimit);
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        // A long change, such as removing a large source, is not an idle connection.
        request.addIdleTimeoutListener(timeout -> false);
        try {
            try {
                route(plain, path, api);
            } catch (Refusal refusal) {
                refuse(plain, api, Statuses.of(refusal.kind()), refusal.getMessage());
            } catch (RuntimeException e) {
                if (Lines.isDiskFull(e)) {
                    refuse(
                            plain,
                            api,
                            HttpStatus.SERVICE_UNAVAILABLE_503,
                            "The disk that holds the data folder is full; free some space and try again.");
                    callback.succeeded();
                    return true;
                }
                LOG.error("{} {} failed", Lines.brief(request.getMethod(), 20), Lines.brief(path, 200), e);
                String cause = api ? " (" + Lines.cause(e) + ")" : "";
                refuse(
                        plain,
                        api,
                        HttpStatus.INTERNAL_SERVER_ERROR_500,
                        "Sheaf could not do that" + cause + "; check the free space on its disk, and its log.");
            }
            callback.succeeded();
        } catch (IOException e) {
            callback.failed(e);
        }
        return true;
    }

    private void route(Exchange plain, String path, boolean api) throws IOException {
        HttpFields.Mutable headers = plain.response().getHeaders();
        if (api && !hasToken(plain.request())) {
            headers.put(HttpHeader.WWW_AUTHENTICATE, "Bearer realm=\"Sheaf\"");
            refuse(
                    plain,
                    true,
                    HttpStatus.UNAUTHORIZED_401,
                    "This needs a token; set admin.token and send it as \"Authorization: Bearer TOKEN\".");
            return;
        }
        String method = plain.request().getMethod().equals("HEAD")
                ? "GET"
                : plain.request().getMethod();
        List<Route> candidates = routesFor(path);
        for (Route route : candidates) {
            Matcher match = route.path().matcher(path);
            if (route.method().equals(method) && match.matches()) {
                List<String> values = IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .toList();
                route.action().answer(new Exchange(plain.request(), plain.response(), values, bodyLimit));
                return;
            }
        }
        if (candidates.isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND, "There is nothing at this address; the OAI-PMH base URL ends in /oai.");
        }
        String allowed = candidates.stream().map(Route::method).collect(joining(", "));
        headers.put(HttpHeader.ALLOW, allowed);
        refuse(
                plain,
                api,
                HttpStatus.METHOD_NOT_ALLOWED_405,
                "This address does not take that method; use " + allowed + ".");
    }

    private List<Route> routesFor(String path) {
        return routes.stream()
                .filter(route -> route.path().matcher(path).matches())
                .toList();
    }

    private boolean hasToken(Request request) {
        String[] header = requireNonNullElse(request.getHeaders().get(HttpHeader.AUTHORIZATION), "")
                .split(" +", 2);
        return header.length == 2
                && header[0].equalsIgnoreCase("Bearer")
                && tokens.stream().anyMatch(token -> MessageDigest.isEqual(header[1].getBytes(UTF_8), token));
    }

    /** Once part of a page has gone out, only a broken connection can tell the client that it is not whole. */
    private static void refuse(Exchange exchange, boolean api, int status, String sentence) throws IOException {
        if (exchange.response().isCommitted()) {
            throw new IOException(sentence);
        }
        exchange.response().getHeaders().remove(HttpHeader.CONTENT_ENCODING);
        if (api) {
            exchange.sendJson(status, new Messages.Problem(sentence));
        } else {
            exchange.send(status, "text/plain;charset=utf-8", (sentence + "\n").getBytes(UTF_8));
        }
    }
}
