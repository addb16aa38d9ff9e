package org.sheaf.dc;

import java.util.List;

/** A description together with what was found wanting on the way to it. */
public record Assessed(Description description, List<Finding> findings) {
    public Assessed {
        findings = List.copyOf(findings);
    }
}
