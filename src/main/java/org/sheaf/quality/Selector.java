package org.sheaf.quality;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Finding;
import org.sheaf.ingest.Recipes;

/**
 * Picks the records behind one figure of a report. Every part that is given must hold.
 *
 * @param has a property's term
 * @param missing a property's term
 * @param finding a kind of finding, which {@code field} and {@code value} narrow
 * @param fails a profile's name, which {@code requirement} narrows
 */
public record Selector(
        @Nullable String has,
        @Nullable String missing,
        @Nullable String finding,
        @Nullable String field,
        @Nullable String value,
        @Nullable String fails,
        @Nullable String requirement,
        boolean duplicates) {
    /** Reads the parts from a request's parameters, which have the same names. */
    public static Selector of(Function<String, Optional<String>> parameters) {
        Function<String, @Nullable String> get = name -> parameters.apply(name).orElse(null);
        return new Selector(
                get.apply("has"),
                get.apply("missing"),
                get.apply("finding"),
                get.apply("field"),
                get.apply("value"),
                get.apply("fails"),
                get.apply("requirement"),
                "true".equals(get.apply("duplicates")));
    }

    /** The test for all but {@link #duplicates}. Refuses a name that is not known. */
    Predicate<Assessed> test() {
        Predicate<Assessed> test = record -> true;
        if (has != null) {
            test = test.and(having(has));
        }
        if (missing != null) {
            test = test.and(having(missing).negate());
        }
        if (finding != null) {
            Finding.Kind kind = Arrays.stream(Finding.Kind.values())
                    .filter(each -> each.name().equalsIgnoreCase(finding.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> unknown("kind of finding", finding));
            test = test.and(record -> record.findings().stream()
                    .anyMatch(found -> found.kind() == kind
                            && (field == null || field.equals(found.field()))
                            && (value == null || value.equals(found.value()))));
        }
        if (fails != null) {
            List<Profile.Requirement> requirements = Profile.ALL.stream()
                    .filter(profile -> profile.name().equals(fails))
                    .flatMap(profile -> profile.requirements().stream())
                    .filter(each -> requirement == null || each.name().equals(requirement))
                    .toList();
            if (requirements.isEmpty()) {
                throw unknown("profile or requirement", requireNonNullElse(requirement, fails));
            }
            test = test.and(record -> !requirements.stream().allMatch(each -> each.isMetBy(record.description())));
        }
        return test;
    }

    private static Predicate<Assessed> having(String term) {
        Profile.Test test = new Profile.Test(Recipes.property(term).term(), null);
        return record -> test.passes(record.description());
    }

    private static Refusal unknown(String what, String name) {
        return Refusal.invalid(
                "There is no " + what + " called " + Lines.quote(name) + "; use a name from the quality report.");
    }
}
