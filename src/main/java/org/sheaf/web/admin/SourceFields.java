package org.sheaf.web.admin;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.admin.SecretParameters;
import org.sheaf.admin.SourceForm;
import org.sheaf.common.Amounts;
import org.sheaf.db.Definition;
import org.sheaf.db.Source;
import org.sheaf.harvest.http.Secrets;
import org.sheaf.web.http.Form;

/** The fields of the forms that add and edit a source, as typed, so that an error loses nothing. */
public record SourceFields(
        String url,
        String name,
        String prefix,
        List<String> sets,
        String schedule,
        String timezone,
        boolean isPrivate,
        String encoding,
        String delay,
        String fullEvery,
        String username,
        String password,
        String headers,
        String secretParameters,
        String trustAnchor,
        Set<String> forget) {
    static SourceFields blank(ZoneId zone) {
        return new SourceFields(
                "",
                "",
                "",
                List.of(),
                "daily",
                zone.getId().replaceFirst("^Z$", "UTC"),
                false,
                "",
                "",
                "",
                "",
                "",
                "",
                "",
                "",
                Set.of());
    }

    /** What is stored, but for the secrets. */
    static SourceFields of(Source source) {
        Definition definition = source.definition();
        return new SourceFields(
                new Secrets(definition).shownUrl(),
                source.name(),
                requireNonNullElse(definition.prefix(), ""),
                definition.sets(),
                requireNonNullElse(definition.schedule(), "none"),
                definition.timezone(),
                source.isPrivate(),
                requireNonNullElse(definition.encoding(), ""),
                definition.delay().isZero() ? "" : Amounts.of(definition.delay()),
                Optional.ofNullable(definition.fullEvery()).map(Amounts::of).orElse(""),
                requireNonNullElse(definition.access().username(), ""),
                "",
                "",
                String.join(" ", definition.access().secretParameters()),
                "",
                Set.of());
    }

    static SourceFields of(Form form) {
        List<String> sets = form.all("set").stream()
                .flatMap(String::lines)
                .map(String::strip)
                .filter(set -> !set.isEmpty())
                .distinct()
                .toList();
        return new SourceFields(
                form.get("url").strip(),
                form.get("name").strip(),
                form.get("prefix"),
                sets,
                schedule(form),
                form.get("timezone").strip(),
                form.has("private"),
                form.get("encoding"),
                form.get("delay"),
                form.get("fullEvery"),
                form.get("username"),
                form.get("password"),
                form.get("headers"),
                form.get("secretParameters"),
                form.get("trustAnchor"),
                Set.copyOf(form.all("forget")));
    }

    /** The schedule that was chosen from the list, or else typed. */
    static String schedule(Form form) {
        return (form.get("preset").isEmpty() ? form.get("schedule") : form.get("preset")).strip();
    }

    SourceFields with(String otherName, String otherPrefix, List<String> otherSets) {
        return new SourceFields(
                url,
                otherName,
                otherPrefix,
                otherSets,
                schedule,
                timezone,
                isPrivate,
                encoding,
                delay,
                fullEvery,
                username,
                password,
                headers,
                secretParameters,
                trustAnchor,
                forget);
    }

    /** Whether any of the fields that are folded away has a value. */
    public boolean hasAdvanced() {
        return Stream.of(encoding, delay, fullEvery, username, password, headers, secretParameters, trustAnchor)
                .anyMatch(value -> !value.isBlank());
    }

    /** Only what it takes to ask the repository, so that a bad name or schedule does not stand in the way. */
    SourceForm forProbe() {
        return form(url, null, null, null, true);
    }

    SourceForm forAdding() {
        return form(url, name, schedule, isPrivate, true);
    }

    SourceForm forEditing(Definition stored) {
        // The shown URL alone would mean no change; an empty fragment sets it apart and is not stored.
        String address = forget.contains("parameters") ? url + "#" : SecretParameters.carriedTo(url, stored);
        return form(address, null, schedule, null, false);
    }

    /** A secret is never sent to the browser, so its empty field means no change. In a new source, what was pasted with the URL counts. */
    private SourceForm form(
            String address, @Nullable String named, @Nullable String when, @Nullable Boolean hidden, boolean isNew) {
        List<Definition.ExtraHeader> lines = headers.lines()
                .filter(line -> !line.isBlank())
                .map(Definition.ExtraHeader::parse)
                .toList();
        boolean pastedCredentials = username.isBlank() && (isNew || url.matches("\\w+://[^/]*@.*"));
        return new SourceForm(
                named,
                address,
                isNew && prefix.isEmpty() ? null : prefix,
                named == null && isNew && sets.isEmpty() ? null : sets,
                when,
                when == null ? null : timezone,
                hidden,
                encoding,
                delay,
                when == null ? null : fullEvery,
                pastedCredentials ? null : username,
                password.isEmpty() ? null : password,
                lines.isEmpty() && !forget.contains("headers") ? null : lines,
                List.of(secretParameters.split("[\\s,]+")),
                trustAnchor.isBlank() && !forget.contains("trustAnchor") ? null : trustAnchor);
    }

    @Override
    public String toString() {
        return "SourceFields";
    }
}
