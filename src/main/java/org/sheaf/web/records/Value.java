package org.sheaf.web.records;

import org.jspecify.annotations.Nullable;
import org.sheaf.web.page.Page;

/**
 * One line of a record's page.
 *
 * @param href where the text leads: a safe address, or one of Sheaf's own
 * @param note what stands after it in small type, such as a code or a scheme, or the empty string
 */
public record Value(
        String text, @Nullable String language, @Nullable String href, String note) {
    private static final int UNFOLDED = 3000;
    private static final int LONGEST_LINK = 2000;

    /** Harvested text, which is a link if it is an address. */
    public static Value of(String text) {
        return new Value(text, null, isLink(text) ? text : null, "");
    }

    static boolean isLink(String text) {
        return text.length() <= LONGEST_LINK && Page.isLink(text);
    }

    /** What shows at once. */
    public String start() {
        return text.substring(0, fold());
    }

    /** What is folded away, since a browser takes seconds to lay out a megabyte. Usually empty. */
    public String rest() {
        return text.substring(fold());
    }

    private int fold() {
        if (text.length() <= 2 * UNFOLDED) {
            return text.length();
        }
        int space = text.lastIndexOf(' ', UNFOLDED);
        return space > UNFOLDED / 2 ? space : Character.isLowSurrogate(text.charAt(UNFOLDED)) ? UNFOLDED + 1 : UNFOLDED;
    }
}
