package org.sheaf.normalise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The Creative Commons licences that a text names, in words or by address. */
final class LicenceMentions {
    private static final Map<String, String> WORDS = new Vocabulary("licence-words.txt").index(Vocabulary::key);
    private static final Map<String, String> PORTS = new Vocabulary("licence-ports.txt").index(Vocabulary::key);
    private static final Pattern TOKEN = Pattern.compile("cc0(?!\\.)|\\d++(?:\\.\\d++)*+|\\p{L}++|[.;()]");
    private static final List<String> ELEMENTS = List.of("by", "nc", "nd", "sa", "zero", "mark");
    private static final int LONGEST_PHRASE = 5;

    private final List<String> tokens;
    private final List<Licence> found = new ArrayList<>();
    private boolean doubtful;
    private int position;

    LicenceMentions(String text) {
        Licence.ADDRESS.matcher(text).results().map(Licence::at).forEach(found::add);
        tokens = TOKEN.matcher(Vocabulary.plain(Licence.ADDRESS.matcher(text).replaceAll(";")))
                .results()
                .map(MatchResult::group)
                .toList();
        while (position < tokens.size()) {
            boolean first = position == 0;
            int start = position;
            String meaning = take(WORDS);
            if (meaning.equals("cc")
                    || meaning.equals("mark")
                    || tokens.get(start).equals("cc0")
                    || (first && meaning.equals("by"))) {
                position = start;
                readName();
            } else {
                // A condition that stands apart from any name, as in "for non-commercial use only", may contradict it.
                doubtful |= meaning.equals("negation")
                        || (isCondition(meaning)
                                && found.stream()
                                        .noneMatch(licence -> licence.code().contains(meaning)));
                position += meaning.isEmpty() ? 1 : 0;
            }
        }
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** The address of the one licence that every mention agrees on, if any of them gives its version. */
    Optional<String> address() {
        List<Licence> whole = found.stream()
                .filter(licence -> !licence.version().isEmpty())
                .distinct()
                .toList();
        boolean agreed = whole.size() == 1
                && found.stream()
                        .allMatch(licence -> licence.code().equals(whole.get(0).code()));
        return agreed && !doubtful ? whole.get(0).address() : Optional.empty();
    }

    private void readName() {
        Set<String> elements = new HashSet<>();
        String version = "";
        String port = "";
        boolean placed = false;
        boolean commons = false;
        while (position < tokens.size()) {
            int start = position;
            String token = tokens.get(start);
            String meaning = token.equals("by") && commons && elements.isEmpty() ? next("by") : take(WORDS);
            commons |= meaning.equals("cc");
            if (ELEMENTS.contains(meaning) && version.isEmpty()) {
                elements.add(meaning);
            } else if (meaning.isEmpty() && version.isEmpty() && token.matches("\\d\\.\\d")) {
                version = next(token);
            } else if (meaning.isEmpty() && token.matches("[()]") && (version.isEmpty() || (!placed && isPortNext()))) {
                position++;
            } else if (meaning.equals("worldwide")) {
                placed = true;
            } else if (meaning.isEmpty()
                    && !version.isEmpty()
                    && !placed
                    && !take(PORTS).isEmpty()) {
                position = start;
                port = take(PORTS);
                placed = true;
            } else if (!meaning.equals("filler")
                    && !(meaning.equals("cc") && elements.isEmpty() && version.isEmpty())) {
                // Before 4.0, a word that is not known after the version may be a jurisdiction.
                doubtful |= version.matches("[1-3].*")
                        && !placed
                        && meaning.isEmpty()
                        && Character.isLetter(token.charAt(0))
                        && tokens.get(start - 1).equals(version);
                position = start;
                break;
            }
        }
        if (!elements.isEmpty() && (commons || !version.isEmpty() || elements.contains("zero"))) {
            found.add(new Licence(ELEMENTS.stream().filter(elements::contains).collect(joining("-")), version, port));
        }
    }

    /** Whether a jurisdiction follows the present token. */
    private boolean isPortNext() {
        int start = position++;
        boolean port = !take(PORTS).isEmpty();
        position = start;
        return port;
    }

    private String next(String result) {
        position++;
        return result;
    }

    /** Moves past the longest known phrase and gives its meaning, or stays and gives the empty string. */
    private String take(Map<String, String> phrases) {
        for (int end = Math.min(tokens.size(), position + LONGEST_PHRASE); end > position; end--) {
            String meaning = phrases.get(String.join("", tokens.subList(position, end)));
            if (meaning != null) {
                position = end;
                return meaning;
            }
        }
        return "";
    }

    private static boolean isCondition(String meaning) {
        return meaning.equals("nc") || meaning.equals("nd") || meaning.equals("sa");
    }
}
