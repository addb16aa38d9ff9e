package org.sheaf.normalise;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** Corrects media types, and moves sizes and durations to {@code extent}. */
final class FormatRule implements Rule {
    private static final Vocabulary MEDIA = new Vocabulary("media-types.txt");
    private static final Map<String, String> MEDIA_TYPES = MEDIA.index(UnaryOperator.identity());
    private static final Map<String, String> EXTENT_WORDS = new Vocabulary("extent-words.txt").index(Vocabulary::plain);
    private static final Pattern UNLISTED = Pattern.compile(
            "(?:application|text|image|audio|video|model|chemical)/(?:x-|vnd\\.|prs\\.)[a-z0-9][a-z0-9.+_-]*");
    private static final Pattern PARAMETER = Pattern.compile("(.*?)( ?; ?[A-Za-z-]+=[\\w.\"-]+)");
    private static final Pattern DURATION =
            Pattern.compile("P(?=.*\\d)(?:\\d+[YMWD])*(?:T(?:[\\d.]+[HMS])+)?|\\d{1,3}:[0-5]\\d:[0-5]\\d(?:\\.\\d+)?");
    /** A number with a unit that is no size: the gauge of a film or tape, a decade or disc, a video mode, a citation. */
    private static final Pattern NO_SIZE = Pattern.compile("(?:8|9\\.5|16|35|70) ?(?:mm|мм)\\.?(?: slides)?"
            + "|(?:[13]/4|1/2|[¼½¾]) ?(?:\"|in\\.?|inch)|(?:(?:1[5-9]|20)\\d0|33|45|78)s|(?:480|576|720|1080|2160)p"
            + "|\\p{L}+\\.? ?\\d+[,.]? \\p{L}+\\.? ?\\d+\\.?");

    private static final Pattern TOKEN = Pattern.compile(
            "(?<number>\\d+(?:[.,/]\\d+)*|[½¼¾])|(?<word>\\p{L}+)|(?<inches>[\"″])|(?<skip>[ .,;:+×()\\[\\]])|.");
    private static final Pattern ROMAN = Pattern.compile("(?=..|[ivx])c{0,3}(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})");

    @Override
    public boolean appliesTo(Property property) {
        return property == Property.FORMAT;
    }

    @Override
    public void apply(Statement statement, Output out) {
        String value = statement.value();
        List<String> types = value.length() > Vocabulary.LONGEST ? List.of() : mediaTypes(value);
        if (!types.isEmpty()) {
            types.forEach(type -> out.add(Statement.coded(Property.FORMAT, type, Scheme.IMT)));
        } else if (value.length() <= Vocabulary.LONGEST && isExtent(value)) {
            out.add(statement.withProperty(Property.EXTENT).withScheme(null));
        } else {
            out.doubt(Finding.Kind.UNRECOGNISED_FORMAT, statement);
        }
    }

    static boolean isMediaType(String value) {
        return (value.contains("/") && MEDIA.meanings().contains(value))
                || (value.length() <= Vocabulary.LONGEST && mediaTypes(value).equals(List.of(value)));
    }

    private static List<String> mediaTypes(String value) {
        Matcher parameter = PARAMETER.matcher(value);
        if (value.contains("=") && parameter.matches()) {
            return mediaType(parameter.group(1)).map(type -> type + parameter.group(2)).stream()
                    .toList();
        }
        String[] parts = value.split(" ?[;,] ?");
        List<String> types =
                Arrays.stream(parts).flatMap(part -> mediaType(part).stream()).toList();
        return types.size() == parts.length ? types : List.of();
    }

    private static Optional<String> mediaType(String text) {
        String name = text.toLowerCase(Locale.ROOT)
                .replaceFirst(" ?[/\\\\] ?", "/")
                .replaceAll("^(?:\\*?\\.|файл |формат )|(?: file| format| document| image|-файл|\\.)$", "");
        String listed = MEDIA_TYPES.get(name);
        if (listed != null) {
            return Optional.of(listed.equals("known") ? name : listed);
        }
        return Optional.of(name)
                .filter(type -> type.contains("/")
                        && (MEDIA.meanings().contains(type)
                                || UNLISTED.matcher(type).matches()));
    }

    private static boolean isExtent(String value) {
        String plain = Vocabulary.plain(value);
        boolean measured = false;
        boolean afterNumber = false;
        for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
            String word = token.group("word");
            String meaning = word == null ? "" : EXTENT_WORDS.getOrDefault(word, "");
            if (token.group("number") != null
                    || (word != null && meaning.isEmpty() && ROMAN.matcher(word).matches())) {
                afterNumber = word == null;
            } else if (meaning.equals("unit") || token.group("inches") != null) {
                measured |= afterNumber;
                afterNumber = false;
            } else if (meaning.isEmpty() && token.group("skip") == null) {
                return DURATION.matcher(value).matches();
            }
        }
        return (measured && !NO_SIZE.matcher(plain).matches())
                || DURATION.matcher(value).matches();
    }
}
