package org.sheaf.oai;

import java.time.temporal.ChronoUnit;

/** How finely a repository tells time. */
public enum Granularity {
    DAY("YYYY-MM-DD", ChronoUnit.DAYS),
    SECOND("YYYY-MM-DDThh:mm:ssZ", ChronoUnit.SECONDS);

    private final String word;
    private final ChronoUnit unit;

    Granularity(String word, ChronoUnit unit) {
        this.word = word;
        this.unit = unit;
    }

    /** The granularity as Identify spells it. */
    public String word() {
        return word;
    }

    public ChronoUnit unit() {
        return unit;
    }
}
