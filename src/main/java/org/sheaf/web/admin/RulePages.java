package org.sheaf.web.admin;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.admin.RuleAdmin;
import org.sheaf.admin.SourceAdmin;
import org.sheaf.admin.SourceView;
import org.sheaf.common.Refusal;
import org.sheaf.db.Rules;
import org.sheaf.ingest.Recipes;
import org.sheaf.ingest.Renormalised;
import org.sheaf.normalise.SourceRules;
import org.sheaf.web.http.Exchange;
import org.sheaf.web.http.Form;
import org.sheaf.web.http.Router;
import org.sheaf.web.http.Statuses;
import org.sheaf.web.page.Views;

/** The page of a source's rules, with their preview. */
public final class RulePages {
    private static final int PREVIEWED = 5000;

    /** What one row of the form does. */
    public enum Kind {
        MAP,
        SPLIT,
        CONSTANT,
        DROP,
        KEEP_IF,
        DROP_IF
    }

    /** One rule, as a row of the form. Only a mapping has a replacement. */
    public record Row(Kind kind, String property, String value, String replacement) {}

    /** {@code result} is that of a preview, or if {@code saved} of applying the rules. */
    public record Model(
            SourceView source,
            Rules rules,
            List<Row> rows,
            @Nullable Renormalised result,
            boolean saved,
            @Nullable String problem) {
        public boolean isOn(SourceRules.Step step) {
            return rules.off().stream().noneMatch(step.name()::equalsIgnoreCase);
        }
    }

    private final Views views;
    private final SourceAdmin admin;
    private final RuleAdmin rules;

    public RulePages(Views views, SourceAdmin admin, RuleAdmin rules) {
        this.views = views;
        this.admin = admin;
        this.rules = rules;
    }

    public void addTo(Router router) {
        router.on("GET", "/admin/sources/{}/rules", exchange -> {
            Rules present = rules.show(exchange.pathValue());
            // The quality report links here with a value to be mapped.
            Row suggested = new Row(
                    Kind.MAP,
                    exchange.query().get("property"),
                    exchange.query().get("from"),
                    exchange.query().get("from"));
            views.show(
                    exchange,
                    "admin/rules",
                    new Model(admin.show(exchange.pathValue()), present, rows(present, suggested), null, false, null));
        });
        router.on("POST", "/admin/sources/{}/rules", this::submit);
    }

    private void submit(Exchange exchange) throws IOException {
        String name = admin.show(exchange.pathValue()).name();
        Form form = exchange.form();
        List<Row> typed = typed(form);
        Rules wanted = rules(form, typed);
        boolean save = form.get("do").equals("save");
        List<Row> rows = Stream.concat(typed.stream(), Stream.of(new Row(Kind.MAP, "", "", "")))
                .toList();
        try {
            if (typed.stream().anyMatch(row -> row.property().isEmpty())) {
                throw Refusal.invalid("A rule has a value but no property; choose one, or empty the row.");
            }
            Renormalised result = save ? rules.save(name, wanted) : rules.preview(name, wanted, PREVIEWED);
            views.show(exchange, "admin/rules", new Model(admin.show(name), wanted, rows, result, save, null));
        } catch (Refusal refusal) {
            views.show(
                    exchange,
                    Statuses.of(refusal.kind()),
                    "admin/rules",
                    new Model(admin.show(name), wanted, rows, null, false, refusal.getMessage()));
        }
    }

    private static List<Row> rows(Rules rules, Row last) {
        BiFunction<Kind, List<Rules.Value>, Stream<Row>> values =
                (kind, list) -> list.stream().map(each -> row(kind, each.property(), each.value(), ""));
        return Stream.of(
                        rules.drop().stream().map(property -> row(Kind.DROP, property, "", "")),
                        rules.split().stream().map(split -> row(Kind.SPLIT, split.property(), split.separator(), "")),
                        rules.map().stream()
                                .map(map ->
                                        row(Kind.MAP, map.property(), map.from(), requireNonNullElse(map.to(), ""))),
                        values.apply(Kind.CONSTANT, rules.constants()),
                        values.apply(Kind.KEEP_IF, rules.keepIf()),
                        values.apply(Kind.DROP_IF, rules.dropIf()),
                        Stream.of(last))
                .flatMap(stream -> stream)
                .toList();
    }

    private static Row row(Kind kind, String property, String value, String replacement) {
        return new Row(kind, Recipes.property(property).term(), value, replacement);
    }

    /** The rows that are neither empty nor ticked for removal. */
    private static List<Row> typed(Form form) {
        List<List<String>> columns = Stream.of("kind", "property", "value", "replacement")
                .map(form::all)
                .toList();
        Set<String> removed = Set.copyOf(form.all("remove"));
        return IntStream.range(0, columns.stream().mapToInt(List::size).min().orElse(0))
                .filter(i -> !removed.contains(String.valueOf(i)))
                .mapToObj(i -> new Row(
                        Arrays.stream(Kind.values())
                                .filter(kind ->
                                        kind.name().equals(columns.get(0).get(i)))
                                .findFirst()
                                .orElse(Kind.MAP),
                        columns.get(1).get(i),
                        columns.get(2).get(i),
                        columns.get(3).get(i)))
                .filter(row -> !row.property().isEmpty() || !row.value().isEmpty())
                .toList();
    }

    private static Rules rules(Form form, List<Row> rows) {
        Function<Kind, Stream<Row>> of = kind -> rows.stream().filter(row -> row.kind() == kind);
        Function<Kind, List<Rules.Value>> values = kind -> of.apply(kind)
                .map(row -> new Rules.Value(row.property(), row.value()))
                .toList();
        return new Rules(
                Arrays.stream(SourceRules.Step.values())
                        .filter(step -> !form.all("on").contains(step.name()))
                        .map(step -> step.name().toLowerCase(Locale.ROOT))
                        .toList(),
                form.get("dateOrder").isEmpty() ? null : form.get("dateOrder"),
                of.apply(Kind.SPLIT)
                        .map(row -> new Rules.Split(row.property(), row.value()))
                        .toList(),
                of.apply(Kind.MAP)
                        .map(row -> new Rules.Mapping(row.property(), row.value(), row.replacement()))
                        .toList(),
                values.apply(Kind.CONSTANT),
                of.apply(Kind.DROP).map(Row::property).toList(),
                values.apply(Kind.KEEP_IF),
                values.apply(Kind.DROP_IF),
                form.get("xslt").isBlank() ? null : form.get("xslt").replace("\r\n", "\n"));
    }
}
