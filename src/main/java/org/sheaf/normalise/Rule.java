package org.sheaf.normalise;

import java.util.Collection;
import java.util.List;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;

/** One step of normalisation. Implementations are stateless and thread-safe. */
interface Rule {
    /** Where a rule puts what a statement becomes. */
    interface Output {
        void add(Statement statement);

        void report(Finding finding);

        /** Passes on a statement that the rule should have understood and did not. */
        default void doubt(Finding.Kind kind, Statement statement) {
            add(statement);
            report(Finding.about(kind, statement));
        }
    }

    /** An output that keeps what it is given. */
    record Collected(List<Statement> statements, Collection<Finding> findings) implements Output {
        @Override
        public void add(Statement statement) {
            statements.add(statement);
        }

        @Override
        public void report(Finding finding) {
            findings.add(finding);
        }
    }

    /** Whether the rule has anything to say about this property. The others pass it by. */
    boolean appliesTo(Property property);

    /** Puts into {@code out} the statements, perhaps none, that take this one's place. */
    void apply(Statement statement, Output out);
}
