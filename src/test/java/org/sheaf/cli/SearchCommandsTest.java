package org.sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sheaf.app.Surroundings;
import org.sheaf.testing.TestSheaf;
import org.sheaf.testing.WithSheaf;

class SearchCommandsTest extends WithSheaf {
    @Test
    void searchesAndKeepsSets() {
        remote.put("a", "Кошки");
        remote.put("b", "Dogs");
        addAndHarvest();
        assertThat(run(0, "search", "кошка", "--facets"))
                .contains("Кошки", "oai:sheaf.example.org:s:a", "Found 1 record.", "FACET");
        assertThat(run(0, "search", "--json", "--source", "s", "--", "-dog"))
                .startsWith("{\"total\":1,\"hits\":[{\"identifier\":");
        assertThat(run(0, "search", "--limit", "1")).contains("these are 1 to 1");
        assertThat(run(0, "search", "(dog")).contains("plain words", "Dogs");
        assertThat(run(2, "search", "я".repeat(20_000))).contains("limits.search-length");
        assertThat(run(2, "set", "add", "x", "--name", "X", "--query", "(dog")).contains("bracket");
        assertThat(run(0, "set", "add", "x", "--name", "Собаки", "--query", "dog"))
                .contains("1 record");
        assertThat(run(0, "set", "edit", "x", "--query", "*")).contains("has 2 records; 1 record got");
        assertThat(run(0, "set", "list")).contains("Собаки");
        assertThat(run(0, "set", "remove", "x")).contains("2 records");
        assertThat(run(2, "set", "remove", "a/b")).contains("There is no set");
        assertThat(run(0, "set", "list", "--json")).isEqualToIgnoringWhitespace("[]");
    }

    private String run(int status, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Surroundings surroundings =
                new Surroundings(Map.of("SHEAF_DATA", folder.toString()), clock, TestSheaf::resolve);
        assertThat(Main.run(arguments, surroundings, new Terminal(out, out, false), new Signals()))
                .as("%s", out)
                .isEqualTo(status);
        return out.toString(UTF_8);
    }
}
