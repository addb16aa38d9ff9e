package org.sheaf.formats;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;

/** One row of a MARC crosswalk: which subfields of a field make a value, how, and where it goes. */
record MarcRule(Pattern indicators, String codes, Style style, Target target) {
    private static final Pattern JOINED_LANGUAGES = Pattern.compile("(?:[a-z]{3}){2,20}");
    private static final String SUBDIVISIONS = "jvxyz";

    enum Style {
        /** One value from each subfield, without the separator after it. */
        EACH,
        /** One value from each subfield, untouched. */
        VERBATIM,
        /** The subfields as running text, which keeps its full stop. */
        NOTE,
        TITLE,
        /** A name, whose relator may change its property. */
        NAME,
        /** A heading with its subdivisions, and the scheme of its thesaurus. */
        HEADING,
        /** The same, but only if it has subdivisions. */
        SUBDIVIDED,
        /** A class number with its auxiliaries. */
        CLASS,
        PLACE,
        /** Another item, by its title and by its ISSN or ISBN. */
        LINK,
        LANGUAGE,
        DATE,
        /** UNIMARC is stored without punctuation, so its styles supply it. */
        UNIMARC_TITLE,
        UNIMARC_NAME,
        UNIMARC_BODY,
        UNIMARC_LIST,
        /** A heading whose second indicator says nothing of its thesaurus. */
        UNIMARC_HEADING
    }

    void apply(MarcField field, Reading reading) {
        if (style == Style.DATE && target instanceof Target.Mapped mapped) {
            field.values(codes).forEach(date -> MarcDates.transcribed(date, mapped.property(), reading));
            return;
        }
        Target refined = refined(field);
        values(field).forEach(value -> reading.put(refined, field.tag(), value, ""));
    }

    private Target refined(MarcField field) {
        if (style == Style.NAME && target.is(Property.CONTRIBUTOR)) {
            // With a title, the field names another work and not someone who had a part in this one.
            String relators = field.tag().equals("711") ? "4j" : "4e";
            return Target.Mapped.to(
                    field.first("t").isEmpty()
                            ? Roles.of(field.values(relators), Property.CONTRIBUTOR)
                            : field.indicators().charAt(1) == '2' ? Property.HAS_PART : Property.RELATION);
        }
        if ((style == Style.HEADING || style == Style.SUBDIVIDED || style == Style.UNIMARC_HEADING)
                && target.is(Property.SUBJECT)) {
            return target.withScheme(thesaurus(field));
        }
        return target;
    }

    private @Nullable Scheme thesaurus(MarcField field) {
        return switch (style == Style.UNIMARC_HEADING ? ' ' : field.indicators().charAt(1)) {
            case '0' -> Scheme.LCSH;
            case '2' -> Scheme.MESH;
            default -> Codes.scheme(field.first("2"));
        };
    }

    private Stream<String> values(MarcField field) {
        return switch (style) {
            case EACH ->
                field.values(codes)
                        .map(Isbd::withoutSeparator)
                        .map(value -> Codes.labelled(identifierKind(field), value));
            case VERBATIM, DATE -> field.values(codes);
            case NOTE -> Stream.of(Isbd.withoutSeparator(Reading.join(" ", field.values(codes))));
            case UNIMARC_BODY -> Stream.of(joined(field, code -> ". "));
            case UNIMARC_LIST -> Stream.of(joined(field, code -> " ; "));
            case TITLE -> Stream.of(Isbd.withoutEnding(joined(field, code -> code == 'b' ? " : " : " ")));
            case NAME ->
                Stream.of(Isbd.withoutEnding(
                        Reading.join(" ", field.values(field.first("t").isEmpty() ? codes : codes + "tnp"))));
            case HEADING, UNIMARC_HEADING -> Stream.of(heading(field));
            case SUBDIVIDED -> field.select(SUBDIVISIONS).isEmpty() ? Stream.empty() : Stream.of(heading(field));
            case CLASS -> Stream.of(Reading.join("", field.values(codes)));
            case PLACE -> Stream.of(Isbd.withoutEnding(Reading.join("--", field.values(codes))));
            case LINK -> link(field);
            case LANGUAGE -> field.values(codes).flatMap(MarcRule::languages);
            case UNIMARC_TITLE -> Stream.of(joined(field, code -> code == 'e' ? " : " : code == 'a' ? " ; " : ". "));
            case UNIMARC_NAME ->
                Stream.of(Reading.join(
                        ", ",
                        Stream.of(
                                Isbd.withoutSeparator(field.first("a")),
                                field.first(field.first("g").isEmpty() ? "b" : "g"))));
        };
    }

    private static String identifierKind(MarcField field) {
        return field.tag().equals("024") && field.indicators().charAt(0) == '2' ? "ismn" : field.first("2");
    }

    private String joined(MarcField field, Function<Character, String> separator) {
        StringBuilder text = new StringBuilder();
        field.select(codes).forEach(part -> Isbd.append(text, separator.apply(part.code()), part.value()));
        return text.toString();
    }

    private String heading(MarcField field) {
        return Isbd.withoutEnding(joined(field, code -> SUBDIVISIONS.indexOf(code) < 0 ? " " : "--"));
    }

    private Stream<String> link(MarcField field) {
        return Stream.of(
                        Stream.of(Isbd.withoutEnding(joined(field, code -> code == 'g' ? ", " : " "))),
                        field.values("x").map(issn -> Codes.labelled("issn", Isbd.withoutEnding(issn))),
                        field.values("z").map(isbn -> Codes.labelled("isbn", Isbd.withoutSeparator(isbn))))
                .flatMap(values -> values);
    }

    /** Older records run several codes together. */
    private static Stream<String> languages(String value) {
        return JOINED_LANGUAGES.matcher(value).matches()
                ? IntStream.range(0, value.length() / 3).mapToObj(i -> value.substring(3 * i, 3 * i + 3))
                : Stream.of(value);
    }
}
