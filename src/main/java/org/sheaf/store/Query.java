package org.sheaf.store;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.Property;
import org.sheaf.store.text.Word;

/** Which records are wanted. Only live public records ever match. {@link Searchable#matches} defines each kind. */
public sealed interface Query {
    static Query everything() {
        return new All(List.of());
    }

    static Query nothing() {
        return new Any(List.of());
    }

    /** Every part matches. */
    record All(List<Query> parts) implements Query {}

    /** At least one part matches. */
    record Any(List<Query> parts) implements Query {}

    record Not(Query part) implements Query {}

    /** Words in the values of a property and its sub-properties. */
    sealed interface Text extends Query {
        /** Null for every property. */
        @Nullable
        Property property();

        /** How many words of the text match from this place on: none, or as many as the query has. */
        int lengthAt(List<Word> text, int place);

        default boolean covers(Property other) {
            Property wanted = property();
            return wanted == null || other.refines(wanted);
        }
    }

    /** One or more words in a row within one value, each in any of its forms. */
    record Phrase(@Nullable Property property, List<Word> words) implements Text {
        @Override
        public int lengthAt(List<Word> text, int place) {
            for (int i = 0; i < words.size(); i++) {
                if (place + i >= text.size() || !words.get(i).matches(text.get(place + i))) {
                    return 0;
                }
            }
            return words.size();
        }
    }

    /** A word whose folded spelling begins so. Every word begins with the empty string. */
    record Prefix(@Nullable Property property, String start) implements Text {
        @Override
        public int lengthAt(List<Word> text, int place) {
            Word word = text.get(place);
            return word.spelling().startsWith(start) && !word.equals(Word.GAP) ? 1 : 0;
        }
    }

    /** The record's own OAI identifier, or a whole value of {@code identifier} in any letter case. */
    record Identifier(String value) implements Query {}

    /** A value of a facet from {@code first} to {@code last}, both included, in the order of their characters. */
    record Range(Facet facet, String first, String last) implements Query {
        public static Range only(Facet facet, String value) {
            return new Range(facet, value, value);
        }
    }

    /** A member of the set or of one below it. */
    record InSet(String spec) implements Query {}

    static Query all(List<Query> parts) {
        return parts.size() == 1 ? parts.get(0) : new All(List.copyOf(parts));
    }

    static Query any(List<Query> parts) {
        return parts.size() == 1 ? parts.get(0) : new Any(List.copyOf(parts));
    }

    /** The parts that are about words, except the negated ones: what ranks a record and is highlighted in it. */
    default Stream<Text> texts() {
        List<Query> parts = this instanceof All all ? all.parts() : this instanceof Any any ? any.parts() : List.of();
        return this instanceof Text text ? Stream.of(text) : parts.stream().flatMap(Query::texts);
    }
}
