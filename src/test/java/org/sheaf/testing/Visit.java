package org.sheaf.testing;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** An anonymous GET that follows no redirect. */
public record Visit(HttpResponse<String> response) {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    /** The headers are names and values in turn. */
    public static Visit to(String url, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        try {
            return new Visit(CLIENT.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    /** All the values of a header, joined by commas. */
    public String header(String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    public Document page() {
        return Jsoup.parse(body(), response.uri().toString());
    }
}
