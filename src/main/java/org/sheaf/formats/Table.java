package org.sheaf.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sheaf.dc.DataFile;

/** A packaged table whose first column lists keys, with commas between them. Keys match in any letter case. */
final class Table<T> {
    private final Map<String, T> values = new HashMap<>();
    private final Set<String> branches = new HashSet<>();

    Table(String file, Function<List<String>, T> parse) {
        for (List<String> row : DataFile.rows(Table.class, file)) {
            T value = parse.apply(row.subList(1, row.size()));
            for (String key : fold(row.get(0)).split(",", -1)) {
                if (values.put(key, value) != null) {
                    throw new IllegalStateException(file + " has " + key + " twice");
                }
                for (int slash = key.indexOf('/'); slash >= 0; slash = key.indexOf('/', slash + 1)) {
                    branches.add(key.substring(0, slash));
                }
            }
        }
    }

    static Table<Target> crosswalk(String file) {
        return new Table<>(file, Target::parse);
    }

    Optional<T> find(String key) {
        return Optional.ofNullable(values.get(fold(key)));
    }

    /** The row for {@code key[type]}, or else the one for the key alone. Spaces in the type do not count. */
    Optional<T> find(String key, String type) {
        return type.isEmpty()
                ? find(key)
                : find(key + "[" + type.replace(" ", "") + "]").or(() -> find(key));
    }

    /** Whether some key is a path that goes on from this one. */
    boolean hasBelow(String path) {
        return branches.contains(fold(path));
    }

    private static String fold(String key) {
        return key.toLowerCase(Locale.ROOT);
    }
}
