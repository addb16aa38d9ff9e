package org.sheaf.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.search.SetAdmin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sheaf set ...}. */
@Command(
        name = "set",
        description = "Publish the records that a query finds as an OAI-PMH set.",
        synopsisSubcommandLabel = "COMMAND")
final class SetCommands {
    private final Invocation invocation;

    /** The argument that most of these commands take. */
    static final class Named {
        @Parameters(index = "0", paramLabel = "SPEC", description = "The set's spec, which aggregators ask for.")
        String spec = "";

        String path() {
            if (!SetAdmin.isSpec(spec)) {
                throw SetAdmin.unknown(spec);
            }
            return "/api/sets/" + spec;
        }
    }

    SetCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(description = "Add a set.")
    int add(
            @Mixin Named set,
            @Option(names = "--name", paramLabel = "N", description = "Its name in ListSets (default: the spec).")
                    @Nullable
                    String name,
            @Option(
                            names = "--query",
                            paramLabel = "Q",
                            required = true,
                            description = "A query, as for \"sheaf search\".")
                    String query) {
        return invocation.call(
                api -> api.post("/api/sets", new SetAdmin.Draft(set.spec, name, query), SetAdmin.View.class),
                added -> "Added the set " + added.spec() + " with " + Lines.count(added.records(), "record") + ".");
    }

    @Command(description = "List the sets that queries define.")
    int list() {
        return invocation.call(api -> api.get("/api/sets", SetAdmin.View[].class), sets -> {
            Table table = new Table().row("SPEC", "RECORDS", "NAME", "QUERY");
            Arrays.stream(sets).forEach(set -> table.row(set.spec(), set.records(), set.name(), set.query()));
            return sets.length == 0
                    ? "No set is defined by a query; add one with \"sheaf set add\"."
                    : table.toString();
        });
    }

    @Command(description = "Change a set's name or query.")
    int edit(
            @Mixin Named set,
            @Option(names = "--name", paramLabel = "N", description = "Its name in ListSets.") @Nullable String name,
            @Option(names = "--query", paramLabel = "Q", description = "A query, as for \"sheaf search\".") @Nullable
                    String query) {
        return invocation.call(
                api -> api.send("PUT", set.path(), new SetAdmin.Draft(null, name, query), SetAdmin.View.class),
                changed -> "The set " + changed.spec() + " has " + Lines.count(changed.records(), "record") + "; "
                        + restamped(changed));
    }

    @Command(description = "Remove a set. Its records stay published.")
    int remove(@Mixin Named set) {
        return invocation.call(
                api -> api.send("DELETE", set.path(), null, SetAdmin.View.class),
                removed -> "Removed the set " + removed.spec() + "; " + restamped(removed));
    }

    private static String restamped(SetAdmin.View set) {
        return Lines.count(requireNonNullElse(set.restamped(), 0L), "record") + " got a new datestamp.";
    }
}
