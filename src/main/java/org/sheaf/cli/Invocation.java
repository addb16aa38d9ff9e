package org.sheaf.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sheaf.app.DataFolder;
import org.sheaf.app.Sheaf;
import org.sheaf.app.Surroundings;
import org.sheaf.common.Json;
import org.sheaf.common.Refusal;
import org.sheaf.settings.SettingsReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes, and what follows from them. */
final class Invocation {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The data folder (default: SHEAF_DATA, or ./data).")
    @Nullable
    Path data;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "The settings file (default: SHEAF_CONFIG, or Sheaf's config/sheaf.yaml).")
    @Nullable
    Path config;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one JSON value and nothing else.")
    boolean json;

    private final Surroundings surroundings;
    private final Terminal terminal;
    private final Signals signals;

    Invocation(Surroundings surroundings, Terminal terminal, Signals signals) {
        this.surroundings = surroundings;
        this.terminal = terminal;
        this.signals = signals;
    }

    Surroundings surroundings() {
        return surroundings;
    }

    Terminal terminal() {
        return terminal;
    }

    Signals signals() {
        return signals;
    }

    DataFolder folder() {
        if (data != null && data.toString().isBlank()) {
            throw Refusal.invalid("The option --data is empty; name a folder, or leave the option out.");
        }
        return new DataFolder(data != null ? data : variable("SHEAF_DATA").orElse(Path.of("data")));
    }

    /** The file and the environment, to which a command may add its flags. */
    SettingsReader settings() {
        SettingsReader reader = new SettingsReader();
        settingsFile().ifPresent(reader::file);
        return reader.environment(surroundings.environment());
    }

    Optional<Path> settingsFile() {
        return Optional.ofNullable(config)
                .or(() -> variable("SHEAF_CONFIG"))
                .or(() -> Optional.ofNullable(System.getProperty("sheaf.home"))
                        .map(home -> Path.of(home, "config", "sheaf.yaml"))
                        .filter(Files::exists));
    }

    Connection connect() {
        return Connection.open(this, Sheaf.Purpose.COMMAND);
    }

    /** Makes one call to the API, and prints its result. */
    <T> int call(Function<Api, T> call, Function<T, String> text) {
        try (Connection connection = connect()) {
            return print(call.apply(connection.api()), text);
        }
    }

    <T> int print(T result, Function<T, String> text) {
        terminal.bytes().println(json ? Json.write(result) : text.apply(result));
        return Terminal.DONE;
    }

    private Optional<Path> variable(String name) {
        return Optional.ofNullable(surroundings.environment().get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
