package org.sheaf.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.search.Results;
import org.sheaf.search.Searches;
import org.sheaf.store.Facet;
import org.sheaf.web.page.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sheaf search}. */
@Command(
        name = "search",
        sortOptions = false,
        description = "Search the published records.",
        footer =
                "%nExample: sheaf search 'title:\"open access\" (year:2015..2020 OR lang:ru) -thesis'%nPut -- before an argument that begins with a minus.")
final class SearchCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..*",
            paramLabel = "QUERY",
            description = "Words, \"phrases\", field:value, OR, NOT, brackets, word*. None finds every record.")
    List<String> query = new ArrayList<>();

    @Option(names = "--source", paramLabel = "NAME", description = "Only this source's records.")
    List<String> sources = new ArrayList<>();

    @Option(names = "--type", paramLabel = "TYPE", description = "Only this DCMI Type.")
    List<String> types = new ArrayList<>();

    @Option(names = "--language", paramLabel = "TAG", description = "Only this language.")
    List<String> languages = new ArrayList<>();

    @Option(names = "--year", paramLabel = "YEAR", description = "Only this year, or a range such as 1990..1999.")
    List<String> years = new ArrayList<>();

    @Option(
            names = {"--licence", "--license"},
            paramLabel = "LICENCE",
            description = "Only this licence, such as cc-by.")
    List<String> licences = new ArrayList<>();

    @Option(names = "--set", paramLabel = "SPEC", description = "Only this set's records.")
    @Nullable
    String set;

    @Option(names = "--limit", paramLabel = "N", description = "How many to show (default: 20).")
    @Nullable
    Integer limit;

    @Option(names = "--offset", paramLabel = "N", description = "How many to skip.")
    int offset;

    @Option(names = "--facets", description = "Also count the results by source, type, language, year and licence.")
    boolean facets;

    private final Invocation invocation;

    SearchCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        String text = String.join(" ", query);
        Searches.checkLength(text, invocation.settings().read().limits());
        StringBuilder path =
                new StringBuilder(Page.route("/api/search", "offset", offset, "limit", limit, "set", set, "q", text));
        Map.of(
                        Facet.SOURCE,
                        sources,
                        Facet.TYPE,
                        types,
                        Facet.LANGUAGE,
                        languages,
                        Facet.YEAR,
                        years,
                        Facet.LICENCE,
                        licences)
                .forEach((facet, values) -> values.forEach(value ->
                        path.append('&').append(facet.key()).append('=').append(Api.encode(value))));
        return invocation.call(api -> api.get(path.toString(), Results.class), this::report);
    }

    private String report(Results results) {
        StringJoiner report = new StringJoiner("\n\n");
        if (results.malformed() != null) {
            report.add("The query was searched as plain words, since " + results.malformed() + ".");
        }
        for (Results.Hit hit : results.hits()) {
            String facts = Stream.of(String.join("; ", hit.creators()), requireNonNullElse(hit.year(), ""))
                    .filter(fact -> !fact.isEmpty())
                    .collect(joining(", "));
            report.add((hit.title().isEmpty() ? "Untitled" : Lines.brief(hit.title(), 400))
                    + (facts.isEmpty() ? "" : "\n  " + Lines.brief(facts, 200)) + "\n  " + hit.identifier());
        }
        if (facets && results.total() > 0) {
            Table table = new Table().row("FACET", "VALUE", "RECORDS");
            results.facets()
                    .forEach(
                            (facet, counts) -> counts.forEach(count -> table.row(facet, count.value(), count.count())));
            report.add(table.toString());
        }
        int shown = results.hits().size();
        return report.add("Found " + Lines.count(results.total(), "record")
                        + (shown > 0 && shown < results.total()
                                ? "; these are " + (offset + 1) + " to " + (offset + shown)
                                : "")
                        + ".")
                .toString();
    }
}
