package org.sheaf.harvest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sheaf.admin.SourceForm;
import org.sheaf.common.Refusal;
import org.sheaf.harvest.remote.Catalogue;
import org.sheaf.testing.ScriptedServer.Reply;

class ProbeTest extends HarvestCase {
    @Test
    void tellsWhatARepositoryIsAndWhatIsWrongWithItsFirstPage() {
        remote.put("odd", "a&nbsp;b");
        remote.put("bad", "<b>");
        remote.fill(23, "books");
        remote.offer("oai_dc", "qdc");
        Probe.Report report = probe();
        assertThat(List.of(report.name(), report.granularity(), report.deletedRecord(), report.prefix()))
                .containsExactly("Fake", "YYYY-MM-DDThh:mm:ssZ", "transient", "qdc");
        assertThat(report.formats()).extracting(Catalogue.Format::prefix).containsExactly("oai_dc", "qdc");
        assertThat(report.sets()).containsExactly(new Catalogue.NamedSet("books", "Set books"));
        assertThat(report.size()).isEqualTo(25);
        assertThat(report.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("odd", "HTML entities"),
                        fault -> assertThat(fault).contains("Would reject", "bad", "not well-formed"));
        assertThat(remote.requests("ListRecords")).hasSize(1);
        assertThat(titles()).isEmpty();
    }

    @Test
    void failingListIsAFaultOfARepositoryThatIdentifiesItself() {
        remote.misbehave((asked, page) -> asked.is("ListRecords") ? Reply.of(500, "Oops") : null);
        assertThat(probe().faults()).singleElement().asString().contains("HTTP 500", "Oops");
    }

    @Test
    void addressThatIsNoRepositoryIsRefused() {
        remote.misbehave((asked, page) -> Reply.of(200, "<html><title>Welcome</title></html>"));
        assertThatThrownBy(this::probe)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Welcome")
                .hasMessageContaining("base URL");
    }

    private Probe.Report probe() {
        return sheaf.services().sources().probe(SourceForm.of(null, remote.url() + "?verb=Identify", null));
    }
}
