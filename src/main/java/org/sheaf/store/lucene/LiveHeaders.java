package org.sheaf.store.lucene;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;
import org.sheaf.store.Header;

/** The headers of some sources' live entries. It has cursors of its own, so that look-ups between its steps do not set it back. */
final class LiveHeaders implements Iterator<Header> {
    private record Part(String source, LeafReader segment) {}

    private final Iterator<Part> parts;
    private @Nullable SegmentCursor segment;
    private DocIdSetIterator docs = DocIdSetIterator.empty();
    private @Nullable Header upcoming;

    LiveHeaders(DirectoryReader reader, List<String> sources) {
        parts = sources.stream()
                .flatMap(source -> reader.leaves().stream().map(leaf -> new Part(source, leaf.reader())))
                .toList()
                .iterator();
        upcoming = advance();
    }

    @Override
    public boolean hasNext() {
        return upcoming != null;
    }

    @Override
    public Header next() {
        Header current = Optional.ofNullable(upcoming).orElseThrow();
        upcoming = advance();
        return current;
    }

    private @Nullable Header advance() {
        try {
            while (segment == null || !segment.moveToNextLive(docs)) {
                if (!parts.hasNext()) {
                    return null;
                }
                Part part = parts.next();
                segment = new SegmentCursor(part.segment());
                docs = segment.postings(Documents.LIVE, part.source());
            }
            return segment.header();
        } catch (IOException e) {
            throw Failures.reading(e);
        }
    }
}
