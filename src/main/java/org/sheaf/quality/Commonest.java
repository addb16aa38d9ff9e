package org.sheaf.quality;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts the values of one finding in bounded memory. Past the bound, rare values are forgotten. Not thread-safe. */
final class Commonest {
    private static final int MOST = 2000;

    private Map<String, QualityReport.CommonValue> values = new HashMap<>();
    private long records;

    /** Counts one record, which has these values. */
    void add(String identifier, Collection<String> found) {
        records++;
        for (String value : found) {
            values.merge(
                    value,
                    new QualityReport.CommonValue(value, 1, identifier),
                    (old, one) -> new QualityReport.CommonValue(value, old.records() + 1, old.example()));
        }
        if (values.size() > MOST) {
            values = top(MOST / 2).stream().collect(Collectors.toMap(QualityReport.CommonValue::value, value -> value));
        }
    }

    long records() {
        return records;
    }

    List<QualityReport.CommonValue> top(int most) {
        return values.values().stream()
                .sorted(Comparator.comparingLong(QualityReport.CommonValue::records)
                        .reversed()
                        .thenComparing(QualityReport.CommonValue::value))
                .limit(most)
                .toList();
    }
}
