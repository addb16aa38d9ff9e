package org.sheaf.web.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.sheaf.web.openapi.RecordSchemas.Use;

class RecordSchemasTest {
    record Tree(
            String name,
            @JsonProperty("private") boolean isPrivate,
            @Nullable Tree parent,
            Map<String, List<Instant>> times,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Long size) {}

    private final RecordSchemas schemas = new RecordSchemas();

    @Test
    void aResponseHasEveryFieldThatIsAlwaysWritten() {
        JsonNode tree = schema(Use.RESPONSE);
        assertThat(tree.get("required"))
                .extracting(JsonNode::asText)
                .containsExactly("name", "private", "parent", "times");
        assertThat(tree.at("/properties/parent/anyOf/0/$ref").asText()).endsWith("Tree");
        assertThat(tree.at("/properties/size/type"))
                .extracting(JsonNode::asText)
                .containsExactly("integer", "null");
        assertThat(tree.at("/properties/times/additionalProperties/items/format")
                        .asText())
                .isEqualTo("date-time");
    }

    @Test
    void aRequestNeedsOnlyWhatHasNoDefault() {
        JsonNode tree = schema(Use.REQUEST);
        assertThat(tree.get("required")).extracting(JsonNode::asText).containsExactly("name");
        assertThat(tree.get("additionalProperties").asBoolean(true)).isFalse();
    }

    @Test
    void aTypeWithoutAKnownShapeIsRefused() {
        assertThatThrownBy(() -> schemas.of(Object.class, Use.RESPONSE)).hasMessageContaining("no schema");
    }

    private JsonNode schema(Use use) {
        String link = schemas.of(Tree.class, use).get("$ref").asText();
        return schemas.components().get(link.substring(link.lastIndexOf('/') + 1));
    }
}
