package org.sheaf.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.sheaf.common.Amounts;
import org.sheaf.common.Json;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;

/** One request and its response, with blocking reads and writes. */
final class Exchange {
    private final Request request;
    private final Response response;
    private final List<String> pathValues;
    private final int bodyLimit;

    Exchange(Request request, Response response, List<String> pathValues, int bodyLimit) {
        this.request = request;
        this.response = response;
        this.pathValues = pathValues;
        this.bodyLimit = bodyLimit;
    }

    Request request() {
        return request;
    }

    Response response() {
        return response;
    }

    /** What stood at the route's first placeholder. */
    String pathValue() {
        return pathValues.get(0);
    }

    Optional<String> query(String name) {
        try {
            return Optional.ofNullable(Request.extractQueryParameters(request).getValue(name))
                    .filter(value -> !value.isEmpty());
        } catch (RuntimeException e) {
            throw Refusal.invalid("The query string is not percent-encoded UTF-8; encode it again.");
        }
    }

    int number(String name, int fallback, int most) {
        String text = query(name).orElse(String.valueOf(fallback));
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > most) {
            throw Refusal.invalid("The parameter " + name + " must be a whole number from 0 to " + most + ".");
        }
        return Integer.parseInt(text);
    }

    /** The body, or a refusal that names the setting if it is longer than the limit. */
    byte[] body(int limit, String setting) throws IOException {
        byte[] body = request.getLength() > limit
                ? null
                : Content.Source.asInputStream(request).readNBytes(limit + 1);
        if (body == null || body.length > limit) {
            throw tooLarge(limit, setting);
        }
        return body;
    }

    static Refusal tooLarge(int limit, String setting) {
        return new Refusal(
                Refusal.Kind.TOO_LARGE,
                "The request is larger than the limit of " + Amounts.ofBytes(limit) + "; send less, or raise " + setting
                        + ".");
    }

    /** The body as JSON. An empty one is an empty object. */
    <T> T json(Class<T> type) throws IOException {
        byte[] body = body(bodyLimit, "limits.api-body");
        try {
            T value = Json.MAPPER.readValue(body.length == 0 ? "{}".getBytes(UTF_8) : body, type);
            if (value != null) {
                return value;
            }
        } catch (UnrecognizedPropertyException e) {
            throw Refusal.invalid("There is no field " + Lines.quote(e.getPropertyName()) + "; the fields are "
                    + new TreeSet<>(e.getKnownPropertyIds()) + ".");
        } catch (JsonMappingException e) {
            if (!e.getPath().isEmpty()) {
                throw Refusal.invalid("The field "
                        + Lines.quote(String.valueOf(e.getPath().get(0).getFieldName()))
                        + " has a value of the wrong kind; docs/api.md gives each one's.");
            }
        } catch (IOException e) {
            throw Refusal.invalid("The body is not valid JSON in UTF-8; check its quotes and commas.");
        }
        throw Refusal.invalid("The body must be one JSON object.");
    }

    void sendJson(int status, Object value) throws IOException {
        response.getHeaders().put(HttpHeader.CACHE_CONTROL, "no-store");
        send(status, "application/json", (Json.write(value) + "\n").getBytes(UTF_8));
    }

    void send(int status, String type, byte[] content) throws IOException {
        response.setStatus(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        Content.Sink.write(response, true, BufferUtil.toBuffer(content));
    }
}
