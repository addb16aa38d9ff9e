package org.sheaf.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.sheaf.db.Facts;
import org.sheaf.db.Source;
import org.sheaf.testing.WithSheaf;

class OverhaulsTest extends WithSheaf {
    @Test
    void theSameContentWritesNothingAndTheSamePublishedFormKeepsItsDatestamp() throws IOException {
        remote.fill(2);
        addAndHarvest();
        long before = lastCommit();
        clock.advance(Duration.ofDays(1));
        remote.fill(2);
        assertThat(sheaf.harvestFully("s", false).unchanged()).isEqualTo(2);
        assertThat(lastCommit()).isEqualTo(before);
        remote.put("r0", "  Title   0 ");
        harvest();
        assertThat(listed("&from=2024-03-02")).isEmpty();
        remote.put("r1", "Title 1", "moved");
        harvest();
        assertThat(listed("&from=2024-03-02")).containsExactly("r1");
    }

    @Test
    void removingLeavesTombstonesUntilTheNameIsUsedAgain() {
        remote.fill(2, "a");
        addAndHarvest();
        clock.advance(Duration.ofDays(1));
        assertThat(sheaf.services().overhauls().remove("s").records()).isEqualTo(2);
        sheaf.restart();
        assertThat(listed("&set=s:a&from=2024-03-02")).containsExactlyInAnyOrder("-r0", "-r1");
        assertThat(sheaf.services().sources().list()).isEmpty();
        addAndHarvest();
        assertThat(listed("")).containsExactly("r0", "r1");
    }

    @Test
    void aPrivateSourceLeavesNoTraceUntilItIsPublished() {
        remote.fill(2);
        addAndHarvest("'private': true");
        assertThat(sheaf.show("s").records()).isEqualTo(2);
        assertThat(sheaf.oai()
                        .ask("verb=GetRecord&metadataPrefix=oai_dc&identifier=private:s:r0")
                        .error())
                .isEqualTo("idDoesNotExist");
        assertThat(sheaf.oai().ask("verb=ListSets").error()).isEqualTo("noSetHierarchy");
        sheaf.services().overhauls().remove("s");
        assertThat(listed("")).isEmpty();
        addAndHarvest("'private': true");
        remote.delete("r0");
        harvest();
        clock.advance(Duration.ofDays(1));
        assertThat(sheaf.services().overhauls().publish("s").records()).isEqualTo(1);
        assertThat(listed("&from=2024-03-02")).containsExactly("r1");
        assertThat(sheaf.harvestFully("s", false).unchanged()).isEqualTo(1);
    }

    @Test
    void theIdentifierIsFixedUntilEveryRecordIsRenamed() {
        remote.fill(1);
        addAndHarvest();
        assertThatThrownBy(() -> sheaf.restart("SHEAF_REPOSITORY_IDENTIFIER=new.example.org"))
                .hasMessageContaining("sheaf reidentify");
        sheaf.restart("SHEAF_REPOSITORY_IDENTIFIER=");
        sheaf.services().overhauls().reidentify("new.example.org");
        sheaf.restart("SHEAF_REPOSITORY_IDENTIFIER=new.example.org");
        assertThat(listed("")).containsExactly("oai:new.example.org:s:r0", "-r0");
        assertThat(sheaf.harvestFully("s", false).unchanged()).isEqualTo(1);
    }

    @Test
    void aChangeThatWasCutShortIsFinishedAtTheNextStart() {
        remote.fill(1);
        addAndHarvest("'private': true");
        sheaf.services().database().sources().setStage("s", Source.Stage.PUBLISHING);
        sheaf.restart();
        assertThat(listed("")).containsExactly("r0");

        sheaf.services().database().facts().put(Facts.Name.RENAMING, "sheaf.example.org");
        sheaf.services().database().facts().put(Facts.Name.IDENTIFIER, "new.example.org");
        sheaf.restart();
        assertThat(listed("")).containsExactly("oai:new.example.org:s:r0", "-r0");

        sheaf.services().database().sources().setStage("s", Source.Stage.REMOVING);
        sheaf.restart();
        assertThat(listed("")).containsExactly("-r0", "-oai:new.example.org:s:r0");
    }
}
