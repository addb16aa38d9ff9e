package org.sheaf.oai;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** The six requests, with the arguments that each takes. */
public enum Verb {
    IDENTIFY("Identify"),
    LIST_METADATA_FORMATS("ListMetadataFormats"),
    LIST_SETS("ListSets"),
    GET_RECORD("GetRecord"),
    LIST_IDENTIFIERS("ListIdentifiers"),
    LIST_RECORDS("ListRecords");

    private final String word;

    Verb(String word) {
        this.word = word;
    }

    public static Optional<Verb> named(String word) {
        return Arrays.stream(values()).filter(verb -> verb.word.equals(word)).findFirst();
    }

    /** The verb as the protocol spells it. */
    public String word() {
        return word;
    }

    /** What a request must have, unless it has a resumption token. */
    public Set<Argument> required() {
        return switch (this) {
            case GET_RECORD -> EnumSet.of(Argument.IDENTIFIER, Argument.METADATA_PREFIX);
            case LIST_IDENTIFIERS, LIST_RECORDS -> EnumSet.of(Argument.METADATA_PREFIX);
            case IDENTIFY, LIST_METADATA_FORMATS, LIST_SETS -> EnumSet.noneOf(Argument.class);
        };
    }

    public boolean takes(Argument argument) {
        return switch (this) {
            case IDENTIFY -> false;
            case LIST_METADATA_FORMATS -> argument == Argument.IDENTIFIER;
            case LIST_SETS -> argument == Argument.RESUMPTION_TOKEN;
            case GET_RECORD -> required().contains(argument);
            case LIST_IDENTIFIERS, LIST_RECORDS -> argument != Argument.IDENTIFIER;
        };
    }
}
