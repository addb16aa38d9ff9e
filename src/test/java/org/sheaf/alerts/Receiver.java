package org.sheaf.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.sheaf.common.Json;

/** A webhook on loopback. */
final class Receiver implements AutoCloseable {
    /** A post, and the status that it was given. */
    record Post(Headers headers, byte[] body, int status) {
        JsonNode json() {
            return Json.read(new String(body, UTF_8), JsonNode.class);
        }
    }

    final List<Post> posts = new CopyOnWriteArrayList<>();
    volatile int status = 204;
    private final HttpServer server;

    Receiver() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", exchange -> {
            Post post = new Post(
                    exchange.getRequestHeaders(), exchange.getRequestBody().readAllBytes(), status);
            posts.add(post);
            exchange.getResponseHeaders().add("Location", "/moved");
            exchange.sendResponseHeaders(post.status(), -1);
            exchange.close();
        });
        server.start();
    }

    String variable() {
        return "SHEAF_WEBHOOK_URL=http://127.0.0.1:" + server.getAddress().getPort() + "/hook/hush-path?key=hush-key";
    }

    /** The events that were taken. */
    List<String> events() {
        return posts.stream()
                .filter(post -> post.status() < 300)
                .map(post -> post.json().get("event").asText())
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
