package org.sheaf.web.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;
import org.sheaf.store.Header;
import org.sheaf.store.Snapshot;
import org.sheaf.web.page.Language;

/** A public entry with its statements, of which a tombstone has none. */
public record Published(Header header, Instant datestamp, Description description) {
    /** Empty for an unknown, private or filtered record alike. */
    static Optional<Published> find(Snapshot snapshot, String identifier) {
        List<Published> found = new ArrayList<>();
        try {
            snapshot.find(identifier)
                    .forEach(item -> found.add(new Published(
                            item.header(),
                            item.datestamp(),
                            item.header().deleted() ? Description.of() : item.description())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found.stream().findFirst();
    }

    /** A title in the reader's language if there is one, or else the first, or else an alternative one. */
    Optional<Statement> title(Language language) {
        return description.statements().stream()
                .filter(statement -> statement.property().refines(Property.TITLE))
                .min(Comparator.comparing((Statement title) -> title.property() != Property.TITLE)
                        .thenComparing(title -> title.language() != null
                                && !(title.language() + "-").startsWith(language.tag() + "-")));
    }
}
