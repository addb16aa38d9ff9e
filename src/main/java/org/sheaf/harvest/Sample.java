package org.sheaf.harvest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Items taken evenly from a stream of unknown length, at most a fixed number of them. Not thread-safe. */
final class Sample<T> {
    private final int most;
    private List<T> items = new ArrayList<>();
    private long stride = 1;
    private long offered;

    Sample(int most) {
        this.most = most;
    }

    void add(T item) {
        if (offered++ % stride == 0) {
            items.add(item);
        }
        if (items.size() == most) {
            List<T> all = items;
            items = IntStream.range(0, most / 2)
                    .mapToObj(i -> all.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    List<T> items() {
        return items;
    }

    void clear() {
        items.clear();
        stride = 1;
        offered = 0;
    }
}
