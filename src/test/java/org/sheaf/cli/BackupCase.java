package org.sheaf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.sheaf.testing.WithSheaf;

/** A running Sheaf, with places beside its folder for a backup and for what is restored from it. */
abstract class BackupCase extends WithSheaf {
    Path root;
    Path file;
    Path restored;

    @BeforeEach
    void choosePlaces() {
        root = folder.getParent();
        file = root.resolve("backup.zip");
        restored = root.resolve("restored");
    }

    static Launched run(String line, Path data) {
        return new Launched(Map.of("SHEAF_DATA", data.toString()), line);
    }

    void backUp() {
        run("backup --force " + file, folder).exits(0);
    }

    /** The command fails in one sentence, and changes no file. */
    void refused(String line, Path data, String said) throws IOException {
        Map<Path, Integer> before = files();
        assertThat(run(line, data).exits(1).err())
                .hasLineCount(1)
                .contains(said)
                .endsWith(".\n");
        assertThat(files()).isEqualTo(before);
    }

    /** Every path, with a hash of its content. A running server's folder is left out. */
    Map<Path, Integer> files() throws IOException {
        boolean served = Files.exists(folder.resolve("server.json"));
        Map<Path, Integer> files = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path each :
                    tree.filter(path -> !served || !path.startsWith(folder)).toList()) {
                files.put(each, Files.isDirectory(each) ? 0 : Arrays.hashCode(Files.readAllBytes(each)));
            }
        }
        return files;
    }

    static void sql(Path data, String command) throws SQLException {
        try (var database = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("sheaf.db"));
                Statement statement = database.createStatement()) {
            statement.execute(command);
        }
    }

    Path indexFile(String ending) throws IOException {
        try (Stream<Path> index = Files.list(folder.resolve("records/index"))) {
            return index.filter(path -> path.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
