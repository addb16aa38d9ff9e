package org.sheaf.web.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Json;
import org.sheaf.web.http.Messages;

/** Derives JSON Schemas from records, by the names that Jackson gives their parts and by what is marked nullable. */
final class RecordSchemas {
    /** A response has every field, while a request may leave some out, so one record can have two schemas. */
    enum Use {
        REQUEST,
        RESPONSE
    }

    private static final Map<Class<?>, String> SCALARS = Map.ofEntries(
            Map.entry(String.class, "string"),
            Map.entry(Instant.class, "string date-time"),
            Map.entry(Duration.class, "string duration"),
            Map.entry(boolean.class, "boolean"),
            Map.entry(Boolean.class, "boolean"),
            Map.entry(int.class, "integer int32"),
            Map.entry(Integer.class, "integer int32"),
            Map.entry(long.class, "integer int64"),
            Map.entry(Long.class, "integer int64"),
            Map.entry(float.class, "number float"),
            Map.entry(double.class, "number double"),
            Map.entry(Double.class, "number double"));

    private final Map<String, ObjectNode> components = new TreeMap<>();
    private final Map<String, Class<?>> owners = new HashMap<>();

    /** The schema of a type. Records and enums are referred to, and join {@link #components}. */
    ObjectNode of(Class<?> type, Use use) {
        return of(Json.MAPPER.constructType(type), use);
    }

    Map<String, ObjectNode> components() {
        return components;
    }

    private ObjectNode of(JavaType type, Use use) {
        Class<?> raw = type.getRawClass();
        ObjectNode schema = Json.MAPPER.createObjectNode();
        String scalar = SCALARS.get(raw);
        if (scalar != null) {
            String[] words = scalar.split(" ", 2);
            schema.put("type", words[0]);
            return words.length == 1 ? schema : schema.put("format", words[1]);
        }
        if (type.isContainerType()) {
            boolean map = type.isMapLikeType();
            return schema.put("type", map ? "object" : "array")
                    .set(map ? "additionalProperties" : "items", of(type.getContentType(), use));
        }
        if (!raw.isRecord() && !raw.isEnum()) {
            throw new IllegalArgumentException("There is no schema for " + type);
        }
        String name = name(raw) + (raw.isRecord() && use == Use.REQUEST ? "Input" : "");
        Class<?> owner = owners.putIfAbsent(name, raw);
        if (owner == null) {
            components.put(name, raw.isEnum() ? choice(raw) : object(type, use));
        } else if (!owner.equals(raw)) {
            throw new IllegalArgumentException(owner + " and " + raw + " would both be called " + name);
        }
        return schema.put("$ref", "#/components/schemas/" + name);
    }

    private static ObjectNode choice(Class<?> type) {
        return Json.MAPPER
                .createObjectNode()
                .put("type", "string")
                .set("enum", Json.MAPPER.valueToTree(type.getEnumConstants()));
    }

    private ObjectNode object(JavaType type, Use use) {
        ObjectNode schema = Json.MAPPER.createObjectNode().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = Json.MAPPER.createArrayNode();
        BeanDescription bean = Json.MAPPER.getSerializationConfig().introspect(type);
        for (BeanPropertyDefinition property : bean.findProperties()) {
            if (use == Use.REQUEST && !property.hasConstructorParameter()) {
                continue;
            }
            JavaType kind = property.getGetter().getType();
            boolean nullable =
                    property.getGetter().getAnnotated().getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
            properties.set(property.getName(), nullable ? orNull(of(kind, use)) : of(kind, use));
            boolean optional = use == Use.REQUEST
                    ? nullable || kind.isPrimitive() || kind.isContainerType()
                    : mayBeLeftOut(bean, property);
            if (!optional) {
                required.add(property.getName());
            }
        }
        if (!required.isEmpty()) {
            schema.set("required", required);
        }
        // A request with an unknown field is refused, but a response may gain fields.
        return use == Use.REQUEST ? schema.put("additionalProperties", false) : schema;
    }

    private static boolean mayBeLeftOut(BeanDescription bean, BeanPropertyDefinition property) {
        JsonInclude.Include inclusion = bean.findPropertyInclusion(JsonInclude.Value.empty())
                .withOverrides(property.findInclusion())
                .getValueInclusion();
        return inclusion != JsonInclude.Include.USE_DEFAULTS && inclusion != JsonInclude.Include.ALWAYS;
    }

    private static ObjectNode orNull(ObjectNode schema) {
        JsonNode type = schema.get("type");
        if (type != null) {
            return schema.set("type", schema.arrayNode().add(type).add("null"));
        }
        ObjectNode either = schema.objectNode();
        either.putArray("anyOf").add(schema).addObject().put("type", "null");
        return either;
    }

    /** A nested type takes its outer one's name as well, unless that is only a holder. */
    private static String name(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return (outer == null || outer.equals(Messages.class) ? "" : name(outer)) + type.getSimpleName();
    }
}
