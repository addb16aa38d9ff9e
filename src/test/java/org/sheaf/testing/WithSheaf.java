package org.sheaf.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sheaf.db.Run;

/** Gives each test its own Sheaf, with pages of three and a clock that stands still, and a repository to harvest. */
public abstract class WithSheaf {
    protected final TestClock clock = new TestClock(Instant.parse("2024-03-01T12:00:00Z"));
    protected final FakeRepository remote = new FakeRepository();
    protected TestSheaf sheaf;
    protected Path folder;

    @BeforeEach
    protected void openSheaf(@TempDir Path temporary) {
        folder = temporary.resolve("data");
        sheaf = new TestSheaf(folder, clock, "SHEAF_REPOSITORY_PAGE_SIZE=3");
    }

    @AfterEach
    protected void closeSheaf() {
        sheaf.close();
        remote.close();
    }

    /** Adds the repository as the source {@code s}, and harvests it. */
    protected void addAndHarvest(String... more) {
        sheaf.add("s", remote.url(), more);
        harvest();
    }

    protected void harvest() {
        assertThat(sheaf.harvest("s").status()).isEqualTo(Run.Status.SUCCEEDED);
    }

    /** The identifiers in a list, each after a minus sign if it is deleted, and without the usual beginning. */
    protected List<String> listed(String more) {
        return sheaf.oai().records("oai_dc", more).stream()
                .map(record -> (record.isDeleted() ? "-" : "")
                        + record.text("identifier").replace("oai:sheaf.example.org:s:", ""))
                .toList();
    }

    /** Grows with every write that is committed. The index's files would not do: merges change them in the background. */
    protected long lastCommit() throws IOException {
        try (Directory index = FSDirectory.open(folder.resolve("records/index"))) {
            return SegmentInfos.getLastCommitGeneration(index);
        }
    }

    protected static String get(String localId) {
        return "verb=GetRecord&metadataPrefix=oai_dc&identifier="
                + Aggregator.encode("oai:sheaf.example.org:s:" + localId);
    }
}
