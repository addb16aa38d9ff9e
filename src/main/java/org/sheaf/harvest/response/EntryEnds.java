package org.sheaf.harvest.response;

import java.nio.ByteBuffer;
import org.sheaf.oai.Verb;
import org.sheaf.xml.Markup;

/** Finds where each entry of a list ends, even if its tags do not match. */
final class EntryEnds {
    /** Each broken record costs a look at the rest of the page, so after this many the simple rule is used at once. */
    private static final int MOST_RESCUES = 20;

    private final ByteBuffer bytes;
    private final Verb verb;
    private final String entry;
    private int rescues;
    private boolean lastWasOpen;

    EntryEnds(ByteBuffer bytes, Verb verb) {
        this.bytes = bytes;
        this.verb = verb;
        this.entry = switch (verb) {
            case LIST_SETS -> "set";
            case LIST_METADATA_FORMATS -> "metadataFormat";
            case LIST_IDENTIFIERS -> "header";
            case LIST_RECORDS, GET_RECORD, IDENTIFY -> "record";
        };
    }

    /** Some repositories give a deletion as a header with no record around it. */
    boolean opensEntry(Markup markup) {
        return markup.opens(entry) || (entry.equals("record") && markup.opens("header"));
    }

    /** The index after the entry that starts here, or -1 if the response ends first. */
    int endOf(int start) {
        Markup markup = from(start);
        lastWasOpen = false;
        if (markup.isEmptyElement()) {
            return markup.end();
        }
        if (!markup.is("record")) {
            return endOfFlat(markup, markup.is("header") ? "header" : entry);
        }
        int end = rescues < MOST_RESCUES ? endByNesting(markup) : -1;
        if (end < 0) {
            rescues++;
            return endByNextHeader(from(start));
        }
        return end;
    }

    /** Whether the last entry found had no end tag. */
    boolean lastWasOpen() {
        return lastWasOpen;
    }

    private int endOfFlat(Markup markup, String name) {
        while (markup.next()) {
            if (markup.closes(name)) {
                return markup.end();
            }
            if (markup.opens(name) || endsList(markup)) {
                lastWasOpen = true;
                return markup.start();
            }
        }
        return -1;
    }

    /** Metadata has {@code record} elements of its own in MARC, and sometimes a whole OAI record. */
    private int endByNesting(Markup markup) {
        int records = 0;
        int payloads = 0;
        int candidate = -1;
        while (markup.next()) {
            if (payloads <= 0 && ((candidate >= 0 && markup.opens("header")) || (records == 0 && endsList(markup)))) {
                lastWasOpen = true;
                return candidate >= 0 ? candidate : markup.start();
            }
            int step = markup.isEmptyElement() ? 0 : markup.isEndTag() ? -1 : 1;
            candidate = step > 0 && markup.is("record") ? markup.start() : -1;
            if (markup.is("record")) {
                records += step;
                if (records < 0) {
                    return markup.end();
                }
            } else if (markup.is("metadata") || markup.is("about")) {
                payloads += step;
            }
        }
        return -1;
    }

    /** The simple rule: a record lasts until the next one, or the end of the list, wherever those stand. */
    private int endByNextHeader(Markup markup) {
        markup.distrustSections();
        int candidate = -1;
        boolean closed = false;
        while (markup.next()) {
            if (candidate >= 0 && markup.opens("header")) {
                return candidate;
            }
            if (endsList(markup)) {
                lastWasOpen = !closed;
                return markup.start();
            }
            candidate = markup.opens("record") ? markup.start() : -1;
            closed = markup.closes("record");
        }
        return -1;
    }

    private boolean endsList(Markup markup) {
        return markup.opens("resumptionToken") || markup.closes(verb.word());
    }

    private Markup from(int start) {
        Markup markup = new Markup(bytes, start, bytes.limit());
        markup.next();
        return markup;
    }
}
