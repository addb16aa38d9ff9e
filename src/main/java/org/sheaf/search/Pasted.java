package org.sheaf.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Property;
import org.sheaf.normalise.Identifiers;
import org.sheaf.store.Query;
import org.sheaf.store.Searchable;
import org.sheaf.store.text.Word;
import org.sheaf.store.text.Words;

/** Reads a pasted DOI, Handle, ISBN, ISSN, address or OAI identifier. It finds its own record first, then those that cite it. */
final class Pasted {
    private static final Pattern ADDRESS = Pattern.compile("(?i)(?:(?:https?|ftp)://|(?:urn|oai):)\\S+");
    private static final Pattern STANDARD =
            Pattern.compile("https://(?:doi\\.org|hdl\\.handle\\.net)/.*|urn:is[bs]n:.*");

    /** The part that other spellings of the same identifier do not share. */
    private static final Pattern RESOLVER =
            Pattern.compile("(?i)^(?:(?:https?|ftp)://(?:www\\.|doi\\.org/|hdl\\.handle\\.net/)?|urn:is[bs]n:)");

    private static final Pattern DIGITS = Pattern.compile("\\d.*\\d");

    private Pasted() {}

    /** Nothing if the text is no such identifier. */
    static Optional<Query> read(@Nullable Property property, String text) {
        if (text.length() > Searchable.LONGEST_IDENTIFIER || text.endsWith("*")) {
            return Optional.empty();
        }
        Optional<String> standard = standard(text);
        if (standard.isEmpty() && !ADDRESS.matcher(text).matches()) {
            return Optional.empty();
        }
        Set<String> spellings = new LinkedHashSet<>(List.of(text));
        standard.ifPresent(value -> {
            spellings.add(value);
            spellings.addAll(Identifiers.workKeys(value));
        });
        Set<Query> either = new LinkedHashSet<>();
        for (String spelling : spellings) {
            if (property == null || property == Property.IDENTIFIER) {
                either.add(new Query.Identifier(spelling));
            }
            List<Word> words = Words.of(RESOLVER.matcher(spelling).replaceFirst(""));
            if (!words.isEmpty()) {
                either.add(new Query.Phrase(property, words));
            }
        }
        return Optional.of(Query.any(List.copyOf(either)));
    }

    /** A record needs a label to have ten digits taken for an ISBN. A searcher loses nothing by a wrong guess. */
    static Optional<String> standard(String text) {
        if (text.length() > Searchable.LONGEST_IDENTIFIER
                || !DIGITS.matcher(text).find()) {
            return Optional.empty();
        }
        String bare = text.replaceFirst("[.,;]$", "");
        return Stream.of(bare, "ISBN " + bare)
                .flatMap(spelling ->
                        Filters.normalise(Property.IDENTIFIER, spelling).values(Property.IDENTIFIER).stream())
                .filter(value -> STANDARD.matcher(value).matches())
                .findFirst();
    }
}
