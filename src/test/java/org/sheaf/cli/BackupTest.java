package org.sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.sheaf.app.DataFolder;
import org.sheaf.app.Restoration;
import org.sheaf.backup.Archive;
import org.sheaf.common.Json;
import org.sheaf.common.Refusal;
import org.sheaf.db.DatabaseFile;
import org.sheaf.db.Facts;
import org.sheaf.db.Run;
import org.sheaf.testing.FakeRepository;
import org.sheaf.testing.ScriptedServer;
import org.sheaf.testing.TestSheaf;

/** {@code backup} and {@code restore}. */
class BackupTest extends BackupCase {
    @Test
    void everythingComesBackUnderANewEpoch() throws IOException {
        fill();
        sheaf.call("POST", "/api/users", "{'name': 'anna', 'password': 'long enough to do', 'role': 'viewer'}");
        sheaf.call("POST", "/api/sets", "{'spec': 'chosen', 'name': 'Chosen', 'query': 'title'}");
        String token =
                sheaf.oai().ask("verb=ListIdentifiers&metadataPrefix=oai_dc").text("resumptionToken");
        List<String> before = state();
        backUp();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(folder.resolve("spool")).isEmptyDirectory();
        restore("");
        assertThat(state()).isEqualTo(before);
        assertThat(sheaf.oai()
                        .ask("verb=ListIdentifiers&resumptionToken=" + token)
                        .error())
                .isEqualTo("badResumptionToken");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(restored)))
                .isEqualTo("rwx------");
    }

    @Test
    void aBackupTakenDuringAHarvestResumesIt() {
        remote.fill(35);
        CountDownLatch released = new CountDownLatch(1);
        AtomicBoolean held = new AtomicBoolean();
        remote.misbehave((asked, page) -> !FakeRepository.isPage(asked, 20) || held.getAndSet(true)
                ? null
                : socket -> {
                    released.await();
                    ScriptedServer.Reply.xml(page).send(socket);
                });
        sheaf.add("s", remote.url());
        Run run = sheaf.start("s");
        await().until(() ->
                sheaf.services().database().runs().find(run.id()).orElseThrow().added() == 20);
        backUp();
        released.countDown();
        assertThat(sheaf.finish(run).status()).isEqualTo(Run.Status.SUCCEEDED);
        remote.requests().clear();
        restore("");
        assertThat(sheaf.finish(run).status()).isEqualTo(Run.Status.INTERRUPTED);
        assertThat(sheaf.titles("s")).hasSize(20);
        sheaf.sheaf().startSchedules();
        await().until(() -> sheaf.show("s").lastRun().status() == Run.Status.SUCCEEDED);
        assertThat(sheaf.show("s").lastRun().trigger()).isEqualTo(Run.Trigger.RESUME);
        assertThat(sheaf.titles("s")).hasSize(35);
        assertThat(remote.requests()).noneMatch(asked -> FakeRepository.isPage(asked, 0));
    }

    @Test
    void backupsAndChecksAmidEveryKindOfChangeAreSound() throws IOException {
        remote.fill(15);
        AtomicBoolean enough = new AtomicBoolean();
        CompletableFuture<Void> churn = CompletableFuture.runAsync(
                () -> {
                    for (int i = 0; !enough.get(); i++) {
                        sheaf.add("s" + i, remote.url(), "'private': true");
                        sheaf.harvest("s" + i);
                        sheaf.services().overhauls().publish("s" + i);
                        sheaf.services().overhauls().reidentify("n" + i + ".example.org");
                        sheaf.services().overhauls().remove("s" + i);
                    }
                },
                work -> new Thread(work).start());
        try {
            for (int i = 0; i < 8; i++) {
                try (OutputStream out = Files.newOutputStream(file)) {
                    sheaf.services().backups().write(() -> out);
                }
                Path copy = root.resolve("copy" + i);
                run("restore " + file, copy).exits(0);
                run("check", copy).exits(0);
                run("check", folder).exits(0);
            }
        } finally {
            enough.set(true);
            churn.join();
        }
    }

    @Test
    void theDatabaseCannotChangeWhileTheIndexIsTakenNorTheCopyAfterwards() throws Exception {
        Facts facts = sheaf.services().database().facts();
        Thread writer = new Thread(() -> facts.put(Facts.Name.RENAMING, "later"));
        try (DatabaseFile frozen = sheaf.services().database().freeze(() -> {
            writer.start();
            await().during(Duration.ofMillis(300)).until(writer::isAlive);
        })) {
            writer.join();
            frozen.copyTo(Files.createFile(file));
        }
        assertThat(facts.get(Facts.Name.RENAMING)).isPresent();
        try (DatabaseFile copy = DatabaseFile.open(file)) {
            assertThat(copy.facts().get(Facts.Name.RENAMING)).isEmpty();
        }
    }

    @Test
    void aBackupOutlivesTheIndexFilesThatItBeganWith() throws IOException {
        remote.fill(5);
        addAndHarvest();
        Path first = indexFile(".fdt");
        try (OutputStream out = Files.newOutputStream(file)) {
            sheaf.services().backups().write(() -> {
                sheaf.services().overhauls().remove("s");
                assertThat(first).doesNotExist();
                return out;
            });
        }
        restore("");
        assertThat(sheaf.titles("s")).hasSize(5);
    }

    @Test
    void datestampsDoNotRunBackwardsWhenTheClockDoes() {
        fill();
        clock.advance(Duration.ofDays(2));
        Instant promised = sheaf.services().store().responseDate();
        backUp();
        clock.advance(Duration.ofDays(-5));
        restore("");
        remote.put("new", "New");
        harvest();
        assertThat(listed("&from=" + promised)).containsExactly("new");
    }

    @Test
    void restampingRenewsRecordsAndTombstonesAndPublishesNothing() {
        fill();
        List<String> before = listed("");
        backUp();
        restore(" --restamp");
        assertThat(listed("&from=" + clock.instant().plusSeconds(1)))
                .isEqualTo(before)
                .contains("-r1");
        assertThat(sheaf.show("hidden").records()).isEqualTo(6);
        assertThat(sheaf.harvestFully("s", false).updated()).isZero();
    }

    @Test
    void backupNeedsNoServerAndOverwritesOnlyWhenTold() throws IOException {
        fill();
        sheaf.close();
        Files.writeString(file, "precious");
        refused("backup " + file, folder, "already exists");
        refused("backup " + root.resolve("other"), root.resolve("mistyped"), "no Sheaf data");
        run("backup " + folder.resolve("inside"), folder).exits(2);
        run("backup " + root.resolve("no/such"), folder).exits(2);
        assertThat(run("backup --force --json " + file, folder)
                        .exits(0)
                        .json()
                        .get("entries")
                        .asInt())
                .isEqualTo(13);
        Files.createDirectory(restored);
        restore("");
        assertThat(sheaf.titles("s")).hasSize(6);
    }

    @Test
    void damagedDataDoesNotReplaceAGoodBackup() throws IOException {
        fill();
        backUp();
        sheaf.close();
        byte[] bytes = Files.readAllBytes(indexFile(".dvd"));
        bytes[bytes.length / 2] ^= 1;
        Files.write(indexFile(".dvd"), bytes);
        sheaf.restart();
        refused("backup --force " + file, folder, "is damaged");
    }

    @Test
    void restoreRefusesAFolderThatIsInUseOrNotEmpty() throws IOException {
        backUp();
        refused("restore " + file, folder, "in use");
        sheaf.close();
        refused("restore " + file, folder, "not empty");
        refused("restore " + file, root, "not empty");
        refused("restore " + file, file, "not empty");
    }

    @Test
    void restoreRefusesWhatIsNoWholeBackup() throws IOException {
        fill();
        backUp();
        Path bad = root.resolve("bad.zip");
        Path deep = root.resolve("a/b/data");
        refused("restore " + bad, deep, "no file");
        refused("restore " + Files.writeString(bad, "id,title"), deep, "not a Sheaf backup");
        byte[] whole = Files.readAllBytes(file);
        for (int length : List.of(100, whole.length / 2, whole.length - 1)) {
            refused("restore " + Files.write(bad, Arrays.copyOf(whole, length)), deep, "cut short");
        }
        whole[1000] ^= 1;
        refused("restore " + Files.write(bad, whole), deep, "damaged");
        refused("restore " + bad, Files.createDirectory(restored), "damaged");
        refusedOnceChanged(
                entries -> entries.put("sheaf-backup.json", "{\"format\": 999}".getBytes(UTF_8)), "upgrade Sheaf");
        refusedOnceChanged(entries -> entries.keySet().removeIf(name -> name.endsWith(".fdt")), "index is not whole");
        refusedOnceChanged(entries -> entries.put("sheaf.db", new byte[5000]), "database");
        for (String name : List.of("../out", "records/../../out", root + "/out", "records/..", "server.json")) {
            refusedOnceChanged(entries -> entries.put(name, new byte[1]), "no place");
        }
    }

    @Test
    void restoreRefusesANewerSchema() throws Exception {
        sql(
                folder,
                "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, checksum,"
                        + " installed_by, execution_time, success) VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', 1, 1)");
        backUp();
        refused("restore " + file, restored, "newer");
    }

    @Test
    void noFlippedBitGetsThroughWithOtherContent() throws IOException {
        fill();
        backUp();
        byte[] whole = Files.readAllBytes(file);
        Map<String, byte[]> expected = entries(file);
        Random random = new Random(6);
        int refusals = 0;
        for (int i = 0; i < 300; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            try (Archive archive = Archive.open(Files.write(file, bytes), DataFolder.FORMAT)) {
                archive.verify(() -> {});
                assertThat(entries(file)).containsExactlyEntriesOf(expected);
            } catch (Refusal e) {
                refusals++;
            }
        }
        assertThat(refusals).isGreaterThan(200);
    }

    @Test
    void anInterruptedRestoreLeavesNothing() throws IOException {
        fill();
        backUp();
        Map<Path, Integer> before = files();
        AtomicInteger steps = new AtomicInteger();
        Restoration restoration = new Restoration(new DataFolder(restored), true, clock, () -> {
            assertThat(restored).doesNotExist();
            if (steps.incrementAndGet() == 10) {
                throw Refusal.failed("Interrupted.");
            }
        });
        assertThatThrownBy(() -> restoration.from(file)).hasMessage("Interrupted.");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void whatAKilledRestoreLeftIsNeverServedAndTheNextClearsIt() throws IOException {
        fill();
        backUp();
        Path draft = root.resolve(".fresh.restoring");
        for (Path left : List.of(restored, draft)) {
            Files.writeString(
                    Files.createDirectories(left.resolve("records/index")).resolve("_0.fdt"), "half");
            Files.writeString(left.resolve("sheaf.db"), "half");
            Files.createFile(left.resolve("restoring"));
            Files.createFile(left.resolve("owner.lock"));
        }
        refused("runs", restored, "has not finished");
        refused("check", restored, "has not finished");
        run("restore " + file, root.resolve("fresh")).exits(0);
        assertThat(draft).doesNotExist();
        restore("");
        assertThat(sheaf.titles("s")).hasSize(6);
    }

    /** Six records and a tombstone in {@code s}, and six private records. */
    private void fill() {
        remote.fill(7, "a");
        addAndHarvest();
        clock.advance(Duration.ofHours(1));
        remote.delete("r1");
        harvest();
        sheaf.add("hidden", remote.url(), "'private': true");
        sheaf.harvest("hidden");
    }

    /** Restores, checks, and serves the result in the place of the original. */
    private void restore(String options) {
        sheaf.close();
        run("restore " + file + options, restored).exits(0);
        run("check", restored).exits(0);
        sheaf = new TestSheaf(restored, clock, "SHEAF_REPOSITORY_PAGE_SIZE=3");
    }

    private List<String> state() {
        List<String> state = new ArrayList<>(listed(""));
        sheaf.oai()
                .records("dcterms", "")
                .forEach(record -> state.add(record.element().getTextContent()));
        List.of("sources", "runs", "runs/1/log", "users", "sets")
                .forEach(route ->
                        state.add(sheaf.call("GET", "/api/" + route, null).body()));
        return state;
    }

    /** Packs the backup again with right checksums, so that only the change is wrong with it. */
    private void refusedOnceChanged(Consumer<Map<String, byte[]>> change, String said) throws IOException {
        Map<String, byte[]> entries = entries(file);
        entries.remove("contents.json");
        change.accept(entries);
        entries.put("contents.json", Json.write(entries.keySet()).getBytes(UTF_8));
        Path changed = root.resolve("changed.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(changed))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        refused("restore " + changed, restored, said);
    }

    private static Map<String, byte[]> entries(Path archive) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    entries.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return entries;
    }
}
