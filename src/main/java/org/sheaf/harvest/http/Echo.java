package org.sheaf.harvest.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One secret as a remote may send it back: plain, percent-encoded once or twice, or cut off by an excerpt. */
final class Echo {
    private static final String BLOT = "***";
    private static final Pattern CUT = Pattern.compile("(?:%\\p{XDigit}{0,3})*+…");
    /** An excerpt that ends after fewer characters of the secret may do so by chance. */
    private static final int FEWEST_BEFORE_CUT = 2;

    private final String secret;
    /** The spellings of each character, the longest first. */
    private final List<List<String>> spellings;

    Echo(String secret) {
        this.secret = secret;
        this.spellings = secret.codePoints().mapToObj(Echo::spell).toList();
    }

    /** The text with asterisks in the place of the secret. */
    String blot(String given) {
        String text = given.replace(secret, BLOT);
        StringBuilder clean = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            int end = endFrom(text, at);
            if (end < 0) {
                clean.append(text.charAt(at++));
            } else {
                clean.append(BLOT);
                at = end;
            }
        }
        return clean.toString();
    }

    /** Where the secret ends if it begins at {@code start}, or -1. */
    private int endFrom(String text, int start) {
        int at = start;
        for (int i = 0; i < spellings.size(); i++) {
            int length = lengthAt(text, at, spellings.get(i));
            if (length == 0) {
                boolean cut = i >= FEWEST_BEFORE_CUT
                        && CUT.matcher(text).region(at, text.length()).lookingAt();
                return cut ? at : -1;
            }
            at += length;
        }
        return at;
    }

    private static int lengthAt(String text, int at, List<String> choices) {
        for (String choice : choices) {
            if (text.regionMatches(choice.startsWith("%"), at, choice, 0, choice.length())) {
                return choice.length();
            }
        }
        return 0;
    }

    /** A query writes a space as a plus, so either may come back as the other. */
    private static List<String> spell(int character) {
        return (character == ' ' || character == '+' ? Stream.of(" ", "+") : Stream.of(Character.toString(character)))
                .flatMap(plain -> Stream.of(escaped(plain, "%25"), escaped(plain, "%"), plain))
                .toList();
    }

    private static String escaped(String plain, String prefix) {
        return HexFormat.of().withPrefix(prefix).formatHex(plain.getBytes(UTF_8));
    }
}
