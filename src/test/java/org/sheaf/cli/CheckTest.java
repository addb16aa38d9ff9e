package org.sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sheaf.backup.OwnFiles;
import org.sheaf.store.Entries;
import org.sheaf.store.Snapshot;
import org.sheaf.store.StoredRecord;

/** {@code check}, on sound and damaged folders. */
class CheckTest extends BackupCase {
    @BeforeEach
    void fill() {
        remote.fill(5);
        addAndHarvest();
    }

    @Test
    void aSoundFolderPassesServedOrNot() throws IOException {
        sheaf.call("PUT", "/api/sources/s/rules", "{'dropIf': [{'property': 'title', 'value': 'Title 1'}]}");
        assertThat(run("check --json", folder).exits(0).json().get("tombstones").asInt())
                .isOne();
        assertThat(report(0)).contains("is sound", "1 deletion");
        refused("check", root.resolve("mistyped"), "no Sheaf data");
    }

    @Test
    void everyDamagedPartIsNamed() throws IOException {
        sheaf.close();
        Path damaged = indexFile(".dvd");
        byte[] bytes = Files.readAllBytes(damaged);
        bytes[bytes.length / 2] ^= 1;
        Files.write(damaged, bytes);
        Files.write(indexFile(".fdt"), new byte[3]);
        Files.writeString(folder.resolve("sheaf.db"), "not a database".repeat(100));
        Files.writeString(folder.resolve("format-version"), "?");
        assertThat(report(1))
                .contains(damaged.getFileName().toString(), ".fdt", "sheaf.db", "format-version", "4 problems");
    }

    @Test
    void recordsAreStillReadWhenTheDatabaseIsDamagedOrMissing() throws IOException {
        sheaf.close();
        byte[] bytes = Files.readAllBytes(folder.resolve("sheaf.db"));
        Arrays.fill(bytes, bytes.length - 4096, bytes.length, (byte) 7);
        Files.write(folder.resolve("sheaf.db"), bytes);
        assertThat(report(1)).contains("sheaf.db", "5 records");
        Files.delete(folder.resolve("sheaf.db"));
        assertThat(report(1)).contains("sheaf.db is missing", "5 records");
    }

    @Test
    void missingIndexFilesAreNamed() throws IOException {
        sheaf.close();
        Path lost = indexFile(".tim");
        Files.delete(lost);
        assertThat(report(1)).contains(lost.getFileName().toString());
        OwnFiles.erase(folder.resolve("records"));
        assertThat(report(1)).contains("The index lacks");
    }

    @Test
    void malformedReadyMadeXmlIsFound() throws IOException {
        StoredRecord old;
        try (Snapshot snapshot = sheaf.services().store().snapshot()) {
            old = snapshot.load("oai:sheaf.example.org:s:r2").orElseThrow();
        }
        StoredRecord.Content content = new StoredRecord.Content(
                old.content().original(), old.content().normalised(), Map.of("oai_dc", "<a><b></a>".getBytes(UTF_8)));
        Entries.write(
                sheaf.services().store(),
                new StoredRecord(old.header(), true, old.originalHash(), old.publishedHash(), content));
        assertThat(report(1)).contains("s:r2 has oai_dc that is not well-formed", "s:r2 has no dcterms", "2 problems");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            DELETE FROM sources                           | 1 | which the database does not have
            DELETE FROM facts                             | 1 | no repository identifier
            UPDATE facts SET content = 'other.example.org' | 1 | not named after
            UPDATE sources SET stage = 'PRIVATE'          | 1 | its source is private
            UPDATE sources SET stage = 'REMOVED'          | 1 | its source was removed
            UPDATE sources SET stage = 'REMOVING'         | 0 | 5 records
            """)
    void recordsAndSourcesMustAgree(String change, int status, String said) throws Exception {
        sheaf.close();
        sql(folder, change);
        assertThat(report(status)).contains(said);
    }

    /** What the check prints, having changed no file. */
    private String report(int status) throws IOException {
        sheaf.close();
        Map<Path, Integer> before = files();
        String report = run("check", folder).exits(status).out();
        assertThat(files()).isEqualTo(before);
        return report;
    }
}
