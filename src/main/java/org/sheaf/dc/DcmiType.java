package org.sheaf.dc;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The DCMI Type vocabulary. */
public enum DcmiType {
    COLLECTION("Collection"),
    DATASET("Dataset"),
    EVENT("Event"),
    IMAGE("Image"),
    INTERACTIVE_RESOURCE("InteractiveResource"),
    MOVING_IMAGE("MovingImage"),
    PHYSICAL_OBJECT("PhysicalObject"),
    SERVICE("Service"),
    SOFTWARE("Software"),
    SOUND("Sound"),
    STILL_IMAGE("StillImage"),
    TEXT("Text");

    private static final Map<String, DcmiType> BY_TERM =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(DcmiType::term, type -> type));

    private final String term;

    DcmiType(String term) {
        this.term = term;
    }

    /** Finds a type by its exact term. */
    public static Optional<DcmiType> named(String term) {
        return Optional.ofNullable(BY_TERM.get(term));
    }

    public String term() {
        return term;
    }
}
