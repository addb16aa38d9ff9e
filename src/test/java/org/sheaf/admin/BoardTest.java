package org.sheaf.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sheaf.db.Census;
import org.sheaf.testing.ScriptedServer.Reply;
import org.sheaf.testing.WithSheaf;

class BoardTest extends WithSheaf {
    @Test
    void failingSourcesComeFirstThenThoseThatNeedALook() {
        remote.fill(2);
        remote.misbehave((asked, page) -> asked.target().contains("failing")
                ? Reply.of(403, "")
                : asked.target().contains("partial") ? Reply.xml(page.replace("Title 1", "<b>")) : null);
        for (String name : List.of("a-fine", "y-partial", "z-failing")) {
            sheaf.add(name, remote.url() + name);
            sheaf.harvest(name);
        }
        sheaf.add("b-new", remote.url());
        assertThat(sheaf.services().board().rows())
                .extracting(Board.Row::name)
                .containsExactly("z-failing", "y-partial", "a-fine", "b-new");
    }

    @Test
    void historyFollowsEveryChangeAndThinsWithAge() {
        remote.fill(2);
        addAndHarvest();
        harvest();
        remote.fill(5);
        harvest();
        sheaf.add("twin", remote.url());
        sheaf.harvest("twin");
        assertThat(history("s")).containsExactly(2L, 5L);
        assertThat(history(Census.ALL)).containsExactly(2L, 5L, 10L);

        clock.advance(Duration.ofDays(3));
        sheaf.services().overhauls().remove("twin");
        assertThat(history(Census.ALL)).containsExactly(10L, 5L);
    }

    private List<Long> history(String name) {
        return sheaf.services().board().history(name).stream()
                .map(Census.Count::records)
                .toList();
    }
}
