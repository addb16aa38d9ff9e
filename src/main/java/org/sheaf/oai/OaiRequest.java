package org.sheaf.oai;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sheaf.xml.XsdTypes;

/** A verb with its arguments, which are not encoded. */
public record OaiRequest(Verb verb, Map<Argument, String> arguments) {
    public OaiRequest {
        arguments = Collections.unmodifiableMap(new TreeMap<>(arguments));
    }

    public static OaiRequest of(Verb verb) {
        return new OaiRequest(verb, Map.of());
    }

    /** This request with one more argument, unless its value is null. */
    public OaiRequest with(Argument argument, @Nullable String value) {
        if (value == null) {
            return this;
        }
        Map<Argument, String> more = new TreeMap<>(arguments);
        more.put(argument, value);
        return new OaiRequest(verb, more);
    }

    public @Nullable String get(Argument argument) {
        return arguments.get(argument);
    }

    /** The query string, with each value encoded once. */
    public String query() {
        StringBuilder query = new StringBuilder("verb=").append(verb.word());
        arguments.forEach((argument, value) ->
                query.append('&').append(argument.word()).append('=').append(XsdTypes.percentEncode(value, "-._~")));
        return query.toString();
    }
}
