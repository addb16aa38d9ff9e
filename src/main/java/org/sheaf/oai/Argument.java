package org.sheaf.oai;

import java.util.Arrays;
import java.util.Optional;

/** The arguments that may go with a verb. */
public enum Argument {
    IDENTIFIER("identifier"),
    METADATA_PREFIX("metadataPrefix"),
    FROM("from"),
    UNTIL("until"),
    SET("set"),
    RESUMPTION_TOKEN("resumptionToken");

    private final String word;

    Argument(String word) {
        this.word = word;
    }

    public static Optional<Argument> named(String word) {
        return Arrays.stream(values())
                .filter(argument -> argument.word.equals(word))
                .findFirst();
    }

    /** The name as the protocol spells it. */
    public String word() {
        return word;
    }
}
