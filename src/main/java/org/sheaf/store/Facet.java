package org.sheaf.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;
import org.sheaf.dc.Scheme;
import org.sheaf.dc.Statement;

/** What results are counted by and narrowed by. Values hold no control characters. They are part of the data format. */
public enum Facet {
    /** The source's name. */
    SOURCE,
    /** DCMI Types. */
    TYPE,
    /** Language subtags without region or script. */
    LANGUAGE,
    /** At most one year, in four digits. */
    YEAR,
    /** The addresses of licences. */
    LICENCE;

    private static final int MOST_VALUES = 30;
    private static final Pattern TAG = Pattern.compile("([a-z]{2,3})(?:-.*)?");
    private static final Pattern ADDRESS = Pattern.compile("https?://[!-~]{1,300}");
    private static final Pattern DATE = Pattern.compile("((?!00)[012]\\d{3})(?:[-/~?%].*)?");

    /** The dates that say when a resource came out, the most telling first. */
    private static final List<Property> DATES = List.of(
            Property.ISSUED,
            Property.DATE,
            Property.CREATED,
            Property.DATE_COPYRIGHTED,
            Property.DATE_ACCEPTED,
            Property.DATE_SUBMITTED,
            Property.AVAILABLE);

    /** The name in parameters and in JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public List<String> valuesOf(String source, Description description) {
        return switch (this) {
            case SOURCE -> List.of(source);
            case TYPE ->
                values(
                        description,
                        Property.TYPE,
                        type -> DcmiType.named(type.value()).isPresent() ? type.value() : null);
            case LANGUAGE ->
                values(
                        description,
                        Property.LANGUAGE,
                        tag -> tag.scheme() == Scheme.RFC4646 ? group(TAG, tag, 1) : null);
            case YEAR -> year(description);
            case LICENCE -> values(description, Property.LICENSE, licence -> group(ADDRESS, licence, 0));
        };
    }

    /** The earliest of the most telling kind, since repositories list the day of deposit beside the date of the work. */
    private static List<String> year(Description description) {
        for (Property property : DATES) {
            List<String> years = values(description, property, date -> group(DATE, date, 1));
            if (!years.isEmpty()) {
                return List.of(Collections.min(years));
            }
        }
        return List.of();
    }

    private static List<String> values(
            Description description, Property property, Function<Statement, @Nullable String> reading) {
        List<String> values = new ArrayList<>();
        for (Statement statement : description.statements()) {
            String value = statement.property() == property ? reading.apply(statement) : null;
            if (value != null && values.size() < MOST_VALUES && !values.contains(value)) {
                values.add(value);
            }
        }
        return values;
    }

    private static @Nullable String group(Pattern pattern, Statement statement, int group) {
        Matcher match = pattern.matcher(statement.value());
        return match.matches() ? match.group(group) : null;
    }
}
