package org.sheaf.common;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes other people's text safe to show in one line of a log, a message or a terminal. */
public final class Lines {
    private static final Pattern BREAKS =
            Pattern.compile("[\\s\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]+");
    private static final Pattern DISK_FULL =
            Pattern.compile("(?i)no space left|not enough space|SQLITE_FULL|quota exceeded");
    private static final int LONGEST_QUOTE = 200;

    private Lines() {}

    /** The text without line breaks or control characters, cut to about {@code longest} characters. */
    public static String brief(String text, int longest) {
        boolean cut = text.length() > longest;
        return BREAKS.matcher(cut ? text.substring(0, longest) : text)
                        .replaceAll(" ")
                        .strip()
                + (cut ? "…" : "");
    }

    public static String quote(String text) {
        return "\"" + brief(text, LONGEST_QUOTE) + "\"";
    }

    /** What lies at the bottom of a failure, as a phrase. */
    public static String cause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (root instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (root instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (root instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String message = root instanceof FileSystemException file ? file.getReason() : root.getMessage();
        return brief(message == null ? root.getClass().getSimpleName() : message, LONGEST_QUOTE);
    }

    /** Whether a failure, from any library, comes from a disk without space. */
    public static boolean isDiskFull(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(link ->
                        DISK_FULL.matcher(String.valueOf(link.getMessage())).find());
    }

    /** A count with its noun, for nouns whose plural ends in s. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
