package org.sheaf.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sheaf.dc.DataFile;

/** The rules for the data fields of one MARC format. */
final class MarcCrosswalk {
    private final Map<String, List<MarcRule>> byTag = new HashMap<>();

    MarcCrosswalk(String file) {
        for (List<String> row : DataFile.rows(MarcCrosswalk.class, file)) {
            MarcRule rule = new MarcRule(
                    Pattern.compile(row.get(1)),
                    row.get(2),
                    MarcRule.Style.valueOf(row.get(3)),
                    Target.parse(row.subList(4, row.size())));
            for (String tag : row.get(0).split(",", -1)) {
                byTag.computeIfAbsent(tag, key -> new ArrayList<>()).add(rule);
            }
        }
    }

    /** Applies the first rule whose indicators fit, and any others written with the same indicators. */
    void read(MarcField field, Reading reading) {
        String chosen = null;
        for (MarcRule rule : byTag.getOrDefault(field.tag(), List.of())) {
            if (chosen == null && rule.indicators().matcher(field.indicators()).matches()) {
                chosen = rule.indicators().pattern();
            }
            if (rule.indicators().pattern().equals(chosen)) {
                rule.apply(field, reading);
            }
        }
        if (chosen == null && !field.subfields().isEmpty()) {
            reading.unmapped(field.tag(), field.subfields().get(0).value());
        }
    }
}
