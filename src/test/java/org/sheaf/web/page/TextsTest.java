package org.sheaf.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The two languages say the same things, and the templates ask for nothing else. */
class TextsTest {
    private static final Path TEXTS = Path.of("webapp", "i18n");

    @Test
    void everyTextIsInBothLanguagesWithTheSameValues() throws IOException {
        Properties english = all("en");
        Properties russian = all("ru");
        assertThat(russian.stringPropertyNames())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(english.stringPropertyNames());
        assertThat(english.stringPropertyNames())
                .allSatisfy(key ->
                        assertThat(slots(russian.getProperty(key))).as(key).isEqualTo(slots(english.getProperty(key))));
    }

    @Test
    void everyKeyThatATemplateNamesHasAText() throws IOException {
        Set<String> named = new TreeSet<>();
        try (Stream<Path> templates = Files.walk(Path.of("webapp", "templates"))) {
            for (Path template : templates.filter(Files::isRegularFile).toList()) {
                Pattern.compile("page\\.t\\(\"([\\w.-]+)\"[,)]")
                        .matcher(Files.readString(template))
                        .results()
                        .forEach(key -> named.add(key.group(1)));
            }
        }
        assertThat(all("en").stringPropertyNames()).containsAll(named);
    }

    private static Set<String> slots(String pattern) {
        return Pattern.compile("\\{(\\d)[,}]")
                .matcher(new MessageFormat(pattern).toPattern())
                .results()
                .map(slot -> slot.group(1))
                .collect(Collectors.toSet());
    }

    private static Properties all(String tag) throws IOException {
        Properties texts = new Properties();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(TEXTS, "*_" + tag + ".properties")) {
            for (Path file : files) {
                texts.load(new StringReader(Files.readString(file)));
            }
        }
        return texts;
    }
}
