package org.sheaf.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.sheaf.db.Role;

/** A browser without a screen: it keeps cookies, sends forms with their CSRF value, and follows no redirect. */
public final class WebClient {
    public static final String PASSWORD = "correct horse battery";

    private final Supplier<String> base;
    private final Map<String, String> cookies = new LinkedHashMap<>();
    private final Map<String, String> headers = new LinkedHashMap<>(Map.of("Accept", "text/html"));

    /** A response. */
    public record Reply(HttpResponse<String> http) {
        public int status() {
            return http.statusCode();
        }

        public String body() {
            return http.body();
        }

        public String header(String name) {
            return String.join("\n", http.headers().allValues(name));
        }

        public String location() {
            return header("Location");
        }

        public Document page() {
            return Jsoup.parse(body());
        }

        /** The sentence with which the page refuses a form, or the empty string. */
        public String problem() {
            return page().select("[role=alert]").text();
        }
    }

    /** An anonymous client, which follows the Sheaf to its new port when it is restarted. */
    public WebClient(TestSheaf sheaf) {
        this.base = sheaf::url;
    }

    public WebClient(String base) {
        this.base = () -> base;
    }

    /** Adds the account {@code admin}, and signs in to it. */
    public static WebClient admin(TestSheaf sheaf) {
        return signedIn(sheaf, "admin", Role.ADMIN);
    }

    /** Adds the account {@code viewer}, and signs in to it. */
    public static WebClient viewer(TestSheaf sheaf) {
        return signedIn(sheaf, "viewer", Role.VIEWER);
    }

    /** Adds an account with {@link #PASSWORD}, and signs in to it. */
    public static WebClient signedIn(TestSheaf sheaf, String name, Role role) {
        sheaf.services().accounts().users().add(name, PASSWORD, role);
        WebClient client = new WebClient(sheaf);
        assertThat(client.signIn(name, PASSWORD).status()).isEqualTo(303);
        return client;
    }

    /** Sends this header from now on. */
    public WebClient with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    public WebClient withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    /** The live cookies, which a test may change. */
    public Map<String, String> cookies() {
        return cookies;
    }

    public Reply signIn(String name, String password) {
        return postExactly("/login", "csrf", csrfOn("/login"), "name", name, "password", password);
    }

    /** The value that this client's forms carry, or the empty string if it is not signed in. */
    public String csrf() {
        return csrfOn("/admin/account");
    }

    public String csrfOn(String path) {
        return get(path).page().select("input[name=csrf]").val();
    }

    public Reply get(String path) {
        return send("GET", path, "text/plain", "");
    }

    /** Posts a form with the CSRF value. The fields are names and values in turn. */
    public Reply post(String path, String... fields) {
        return postExactly(
                path,
                Stream.concat(Stream.of("csrf", csrf()), Stream.of(fields)).toArray(String[]::new));
    }

    /** Posts these fields and no others. */
    public Reply postExactly(String path, String... fields) {
        StringJoiner body = new StringJoiner("&");
        for (int i = 0; i < fields.length; i += 2) {
            body.add(Aggregator.encode(fields[i]) + "=" + Aggregator.encode(fields[i + 1]));
        }
        return send("POST", path, "application/x-www-form-urlencoded", body.toString());
    }

    /** Like {@link #post}, as {@code multipart/form-data}, which is how files are uploaded. */
    public Reply upload(String path, String... fields) {
        StringBuilder body = new StringBuilder(part("csrf", csrf()));
        for (int i = 0; i < fields.length; i += 2) {
            body.append(part(fields[i], fields[i + 1]));
        }
        return send("POST", path, "multipart/form-data; boundary=part-ends", body + "--part-ends--\r\n");
    }

    public Reply send(String method, String path, String type, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base.get() + path))
                .timeout(Duration.ofMinutes(1))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        if (!body.isEmpty()) {
            request.header("Content-Type", type);
        }
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(String::valueOf).collect(joining("; ")));
        }
        headers.forEach(request::header);
        try {
            HttpResponse<String> response = Aggregator.HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            for (String line : response.headers().allValues("Set-Cookie")) {
                HttpCookie cookie = HttpCookie.parse(line).get(0);
                cookies.compute(cookie.getName(), (name, old) -> cookie.hasExpired() ? null : cookie.getValue());
            }
            return new Reply(response);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(method + " " + path, e);
        }
    }

    private static String part(String name, String value) {
        return "--part-ends\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + value + "\r\n";
    }
}
