package org.sheaf.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sheaf.common.Lines;

/** One piece of a query. The text of a field is its name, and that of a phrase is without the quotation marks. */
record Token(Kind kind, String text) {
    enum Kind {
        WORD,
        PHRASE,
        FIELD,
        AND,
        OR,
        NOT,
        OPEN,
        CLOSE
    }

    static final Map<String, Kind> OPERATORS =
            Map.of("AND", Kind.AND, "OR", Kind.OR, "NOT", Kind.NOT, "И", Kind.AND, "ИЛИ", Kind.OR, "НЕ", Kind.NOT);

    private static final String OPENING_QUOTES = "\"“„«";
    private static final String CLOSING_QUOTES = "\"”“»";
    private static final Pattern LABEL = Pattern.compile("((?i:(?:dc|dct|dcterms)[:.])?\\p{L}+):");
    private static final Pattern RANGE = Pattern.compile("\\[[^\\[\\]]{1,30} (?i:TO) [^\\[\\]]{1,30}]");

    /** What begins an identifier, not a field. */
    private static final Pattern SCHEME =
            Pattern.compile("(?i)\\p{L}+://|(?:doi|hdl|handle|[ep]?is[bs]n|urn|oai|info|ark|arxiv|pmid|orcid|mailto):");

    static List<Token> cut(String query) throws MalformedQueryException {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < query.length()) {
            at = isSpace(query.charAt(at)) ? at + 1 : next(query, at, tokens);
        }
        return tokens;
    }

    /** Adds the token that begins here, and returns where it ends. */
    private static int next(String query, int at, List<Token> tokens) throws MalformedQueryException {
        char first = query.charAt(at);
        boolean isValue = !tokens.isEmpty() && tokens.get(tokens.size() - 1).kind == Kind.FIELD;
        boolean joined = at + 1 < query.length() && !isSpace(query.charAt(at + 1));
        if (first == '(' || first == ')' || (first == '-' && joined && query.charAt(at + 1) != '-')) {
            tokens.add(
                    new Token(first == '(' ? Kind.OPEN : first == ')' ? Kind.CLOSE : Kind.NOT, String.valueOf(first)));
            return at + 1;
        }
        if (first == '+') {
            return at + 1;
        }
        if (OPENING_QUOTES.indexOf(first) >= 0) {
            int end = IntStream.range(at + 1, query.length())
                    .filter(i -> first == '«'
                            ? query.charAt(i) == '»'
                            : query.charAt(i) != '»' && CLOSING_QUOTES.indexOf(query.charAt(i)) >= 0)
                    .findFirst()
                    .orElseThrow(() -> new MalformedQueryException("a quotation mark is not closed"));
            tokens.add(new Token(Kind.PHRASE, query.substring(at + 1, end)));
            return end + 1;
        }
        Matcher range = RANGE.matcher(query).region(at, query.length());
        if (isValue && range.lookingAt()) {
            tokens.add(new Token(Kind.WORD, range.group()));
            return range.end();
        }
        Matcher label = LABEL.matcher(query).region(at, query.length());
        if (!isValue
                && label.lookingAt()
                && !SCHEME.matcher(query).region(at, query.length()).lookingAt()) {
            if (Scope.named(label.group(1)).isPresent()) {
                tokens.add(new Token(Kind.FIELD, label.group(1)));
                return label.end();
            }
            if (label.end() < query.length() && !isSpace(query.charAt(label.end()))) {
                throw new MalformedQueryException("there is no field " + Lines.quote(label.group(1)));
            }
        }
        int end = endOfWord(query, at);
        String word = query.substring(at, end);
        tokens.add(new Token(OPERATORS.getOrDefault(word, Kind.WORD), word));
        return end;
    }

    /** Brackets that open within a word belong to it, as in many DOIs. */
    private static int endOfWord(String query, int start) {
        int depth = 0;
        for (int at = start + 1; at < query.length(); at++) {
            char next = query.charAt(at);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (depth < 0
                    || isSpace(next)
                    || OPENING_QUOTES.indexOf(next) >= 0
                    || (next == '(' && OPERATORS.containsKey(query.substring(start, at)))) {
                return at;
            }
        }
        return query.length();
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }
}
