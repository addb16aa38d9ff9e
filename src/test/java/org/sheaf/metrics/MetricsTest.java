package org.sheaf.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sheaf.db.Database;
import org.sheaf.db.Definition;
import org.sheaf.db.Source;
import org.sheaf.testing.Aggregator;
import org.sheaf.testing.ScriptedServer;
import org.sheaf.testing.WithSheaf;

class MetricsTest extends WithSheaf {
    @Test
    void aScrapeNeedsAToken() throws Exception {
        HttpRequest anonymous =
                HttpRequest.newBuilder(URI.create(sheaf.url() + "/metrics")).build();
        assertThat(Aggregator.HTTP
                        .send(anonymous, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(401);
        assertThat(sheaf.call("GET", "/metrics", null).headers().firstValue("Content-Type"))
                .hasValueSatisfying(type -> assertThat(type).startsWith("text/plain; version=0.0.4"));
        Map<String, Double> samples = scrape();
        assertThat(samples.get("sheaf_disk_free_bytes"))
                .isPositive()
                .isLessThanOrEqualTo(samples.get("sheaf_disk_size_bytes"));
        assertThat(samples.keySet()).anyMatch(name -> name.startsWith("jvm_memory_used_bytes{area=\"heap\""));
    }

    @Test
    void figuresFollowASourceThroughItsLife() {
        remote.fill(30);
        addAndHarvest();
        double succeeded = clock.instant().getEpochSecond();
        assertThat(scrape())
                .containsEntry("sheaf_source_records{source=\"s\"}", 30.0)
                .containsEntry("sheaf_source_failing{source=\"s\"}", 0.0);
        clock.advance(Duration.ofHours(1));
        IntStream.range(0, 15).forEach(i -> remote.drop("r" + i));
        remote.putFields("bad", "<dc:title><b></dc:title>");
        sheaf.harvestFully("s", false);
        remote.misbehave((asked, page) -> ScriptedServer.Reply.of(500, "Down"));
        sheaf.harvest("s");
        sheaf.services().harvests().stop("s");
        assertThat(scrape())
                .containsEntry("sheaf_source_failing{source=\"s\"}", 1.0)
                .containsEntry("sheaf_source_held_deletions{source=\"s\"}", 15.0)
                .containsEntry("sheaf_source_rejected_records{source=\"s\"}", 1.0)
                .containsEntry("sheaf_source_last_success_timestamp_seconds{source=\"s\"}", succeeded)
                .containsEntry("sheaf_runs_total{status=\"succeeded\"}", 1.0)
                .containsEntry("sheaf_runs_total{status=\"partial\"}", 1.0)
                .containsEntry("sheaf_runs_total{status=\"failed\"}", 1.0)
                .containsEntry("sheaf_harvested_records_total{effect=\"added\"}", 30.0)
                .containsEntry("sheaf_harvested_records_total{effect=\"unchanged\"}", 15.0);
        sheaf.restart();
        sheaf.harvest("s");
        assertThat(scrape())
                .containsEntry("sheaf_runs_total{status=\"succeeded\"}", 0.0)
                .containsEntry("sheaf_runs_total{status=\"failed\"}", 1.0);
        sheaf.services().overhauls().remove("s");
        assertThat(scrape().keySet()).noneMatch(name -> name.contains("source=\"s\""));
    }

    @Test
    void oaiRequestsAreTimedByVerbAndAddNoLabels() {
        Set<String> before = scrape().keySet();
        sheaf.call("GET", "/oai?verb=Identify", null);
        sheaf.call("POST", "/oai", "verb=Identify");
        sheaf.call("GET", "/oai?verb=Invented", null);
        sheaf.call("GET", "/oai", null);
        await().untilAsserted(() -> assertThat(scrape())
                .containsEntry("sheaf_oai_requests_seconds_count{verb=\"Identify\"}", 2.0)
                .containsEntry("sheaf_oai_requests_seconds_bucket{verb=\"Identify\",le=\"60.0\"}", 2.0)
                .containsEntry("sheaf_oai_requests_seconds_count{verb=\"other\"}", 2.0));
        assertThat(scrape().keySet()).isEqualTo(before);
    }

    @Test
    void aScrapeOfAThousandSourcesIsQuick() {
        Database database = sheaf.services().database();
        database.atomically(() -> IntStream.range(0, 1000)
                .forEach(i -> database.sources().add("s" + i, Definition.of(remote.url()), Source.Stage.PUBLIC)));
        scrape();
        long start = System.nanoTime();
        assertThat(scrape().keySet())
                .filteredOn(name -> name.startsWith("sheaf_source_"))
                .hasSize(5000);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(5));
    }

    @Test
    void aCommandLoadsNeitherMicrometerNorMail() throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                "org.sheaf.cli.Main",
                "runs",
                "--data",
                folder.resolveSibling("other").toString());
        command.environment().keySet().removeIf(name -> name.startsWith("SHEAF_"));
        Process process = command.redirectErrorStream(true).start();
        List<String> loaded = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).isZero();
        assertThat(loaded.stream().filter(line -> line.contains(Metrics.class.getName())))
                .isNotEmpty();
        assertThat(loaded.stream()
                        .filter(line -> line.matches(".* (io\\.micrometer|io\\.prometheus|jakarta\\.mail)\\..*")))
                .isEmpty();
    }

    private Map<String, Double> scrape() {
        return sheaf.call("GET", "/metrics", null)
                .body()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(' ')),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1))));
    }
}
