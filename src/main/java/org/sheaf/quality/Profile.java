package org.sheaf.quality;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Json;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;

/** What a record must have to meet some guideline. The profiles are listed in {@code profiles.json}. */
record Profile(String name, List<Requirement> requirements) {
    static final List<Profile> ALL = load();

    /** A requirement with a {@code when} applies only to records that pass that test. */
    record Requirement(String name, @Nullable Test when, Test needs) {
        boolean isMetBy(Description description) {
            return (when != null && !when.passes(description)) || needs.passes(description);
        }
    }

    /** Passed by a record that has the property, with a value that matches the pattern if there is one. */
    record Test(String property, @Nullable Pattern pattern) {
        boolean passes(Description description) {
            Property wanted = Property.named(property).orElseThrow();
            return description.statements().stream()
                    .anyMatch(statement -> counts(statement.property(), wanted)
                            && (pattern == null
                                    || pattern.matcher(statement.value()).matches()));
        }
    }

    /** Whether one property counts as another. A finer one does, unless it is an element itself, as creator is. */
    static boolean counts(Property given, Property wanted) {
        return given == wanted || (!given.isElement() && given.refines(wanted));
    }

    private static List<Profile> load() {
        try (InputStream file = requireNonNull(Profile.class.getResourceAsStream("profiles.json"))) {
            return List.of(Json.MAPPER.readValue(file, Profile[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
