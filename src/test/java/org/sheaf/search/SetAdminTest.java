package org.sheaf.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sheaf.testing.WithSheaf;

class SetAdminTest extends WithSheaf {
    private int day = 1;

    @BeforeEach
    void fill() {
        remote.put("a", "Cats", "pets");
        remote.put("b", "Cats and dogs");
        remote.put("c", "Dogs");
    }

    @Test
    void eachChangeRestampsExactlyTheRecordsThatMove() {
        addAndHarvest();
        assertThat(restampedBy(() -> add("x", "cat"))).containsExactlyInAnyOrder("a", "b");
        assertThat(sheaf.oai().ask(get("a")).texts("setSpec")).contains("s:pets", "x");
        assertThat(sheaf.oai().ask("verb=ListSets").texts("setName")).contains("Set <x>");
        assertThat(restampedBy(() -> sets().edit("x", new SetAdmin.Draft(null, "Other", null))))
                .isEmpty();
        assertThat(restampedBy(() -> sets().edit("x", new SetAdmin.Draft(null, null, "dog"))))
                .containsExactlyInAnyOrder("a", "c");
        assertThat(listed("&set=x")).containsExactlyInAnyOrder("b", "c");
        assertThat(restampedBy(() -> sets().remove("x"))).containsExactlyInAnyOrder("b", "c");
        assertThat(sheaf.oai().ask("verb=ListSets").texts("setSpec")).doesNotContain("x");
        assertThat(sheaf.add("x", remote.url()).name()).isEqualTo("x");
    }

    @Test
    void membershipFollowsEveryWrite() {
        add("x", "title:cat");
        sheaf.restart();
        addAndHarvest("'private': true");
        assertThat(sets().show("x").records()).isZero();
        sheaf.services().overhauls().publish("s");
        assertThat(listed("&set=x")).containsExactlyInAnyOrder("a", "b");
        remote.put("a", "Birds");
        remote.put("d", "A cat");
        remote.delete("b");
        harvest();
        assertThat(listed("&set=x")).containsExactlyInAnyOrder("d", "-b");
        assertThat(restampedBy(() -> sheaf.call(
                        "PUT",
                        "/api/sources/s/rules",
                        "{'map': [{'property': 'title', 'from': 'Dogs', 'to': 'Cats'}]}")))
                .containsExactlyInAnyOrder("c");
        assertThat(listed("&set=x")).containsExactlyInAnyOrder("d", "-b", "c");
        sheaf.services().overhauls().reidentify("new.example.org");
        assertThat(sets().show("x").records()).isEqualTo(2);
    }

    @Test
    void unchangedRecordsStayUnwritten() throws IOException {
        addAndHarvest();
        add("x", "cat");
        long before = lastCommit();
        assertThat(sheaf.harvestFully("s", false).unchanged()).isEqualTo(3);
        sheaf.call("POST", "/api/renormalise", null);
        assertThat(lastCommit()).isEqualTo(before);
        remote.put("b", " Cats  and dogs ");
        assertThat(restampedBy(this::harvest)).isEmpty();
        assertThat(listed("&set=x")).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aTombstoneKeepsARemovedSetAndItsName() {
        addAndHarvest();
        add("x", "cat");
        remote.delete("a");
        harvest();
        assertThat(restampedBy(() -> sets().remove("x"))).containsExactlyInAnyOrder("b");
        assertThat(listed("&set=x")).containsExactlyInAnyOrder("-a");
        assertThat(sets().list()).isEmpty();
        assertThat(sheaf.oai().ask("verb=ListSets").texts("setName")).contains("Set <x>");
        assertThatThrownBy(() -> sheaf.add("x", remote.url())).hasMessageContaining("belongs to a set");
        assertThat(add("x", "dog").records()).isEqualTo(2);
    }

    @Test
    void aChangeThatWasCutShortIsFinishedAtTheNextStart() {
        addAndHarvest();
        add("x", "title:\"cats and\"");
        sheaf.services().database().querySets().put("x", "X", "cat");
        assertThat(restampedBy(sheaf::restart)).containsExactlyInAnyOrder("a");
        sheaf.services().database().querySets().put("x", "X", null);
        assertThat(restampedBy(sheaf::restart)).containsExactlyInAnyOrder("a", "b");
        assertThat(listed("&set=x")).isEmpty();
    }

    @Test
    void aSetChangesRightlyWhileAHarvestRewritesItsRecords() {
        sheaf.restart("SHEAF_REPOSITORY_PAGE_SIZE=500");
        remote.pageSize(20);
        remote.fill(400);
        addAndHarvest();
        add("x", "title");
        IntStream.range(0, 400).forEach(i -> remote.put("r" + i, i % 2 == 0 ? "Even" : "Odd"));
        CompletableFuture<Void> run = CompletableFuture.runAsync(this::harvest);
        String query;
        int round = 0;
        do {
            query = round++ % 2 == 0 ? "even" : "odd OR title";
            sets().edit("x", new SetAdmin.Draft(null, null, query));
        } while (!run.isDone());
        run.join();
        assertThat(sheaf.titles("s")).hasSize(403).doesNotContainValue("Title 399");
        assertThat(sheaf.titles("x").values()).hasSize(200).containsOnly(query.equals("even") ? "Even" : "Odd");
    }

    @Test
    void badSetsAreRefused() {
        addAndHarvest();
        sheaf.services().overhauls().remove("s");
        add("x", "cat");
        Map.of(
                        "s",
                        "belongs to a source",
                        "x",
                        "already a set",
                        "registry",
                        "reserved",
                        "s:pets",
                        "will not do",
                        "..",
                        "will not do")
                .forEach((spec, why) ->
                        assertThatThrownBy(() -> add(spec, "cat")).hasMessageContaining(why));
        Map.of(
                        "(cat",
                        "bracket",
                        "titel:cat",
                        "no field \"titel\"",
                        "year:soon",
                        "not a year",
                        " ",
                        "needs a query",
                        "a".repeat(1001),
                        "limits.search-length")
                .forEach((query, why) ->
                        assertThatThrownBy(() -> add("y", query)).hasMessageContaining(why));
        assertThatThrownBy(() -> sheaf.add("x", remote.url())).hasMessageContaining("belongs to a set");
        assertThat(sets().list()).hasSize(1);
    }

    @Test
    void thePageAddsChangesAndRemoves() {
        addAndHarvest();
        assertThat(sheaf.call("POST", "/admin/sets", "spec=x&name=Pets&query=(cat")
                        .body())
                .contains("a bracket is not closed", "value=\"(cat\"");
        assertThat(sheaf.call("POST", "/admin/sets", "spec=x&name=Pets&query=cat")
                        .headers()
                        .firstValue("Location"))
                .contains("/admin/sets?restamped=2");
        assertThat(sheaf.call("GET", "/admin/sets/x", null).body()).contains("Pets", "2 records");
        sheaf.call("POST", "/admin/sets/x", "name=All&query=*");
        assertThat(sheaf.call("GET", "/admin/sets", null).body()).contains("All", "/search?set=x\">3<");
        sheaf.call("POST", "/admin/sets/x/remove", "");
        assertThat(sheaf.call("GET", "/api/sets/x", null).statusCode()).isEqualTo(404);
    }

    private SetAdmin sets() {
        return sheaf.services().sets();
    }

    private SetAdmin.View add(String spec, String query) {
        return sets().add(new SetAdmin.Draft(spec, "Set <" + spec + ">", query));
    }

    private List<String> restampedBy(Runnable change) {
        clock.advance(Duration.ofDays(1));
        change.run();
        return listed("&from=2024-03-0" + ++day);
    }
}
