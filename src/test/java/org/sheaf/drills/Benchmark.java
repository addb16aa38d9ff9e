package org.sheaf.drills;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sheaf.db.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures Sheaf over loopback. The repository and the client run here, and share the machine with the server. */
@Command(
        name = "benchmark",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        description = "Measures harvesting and serving with a 256 MB heap.")
public final class Benchmark extends Drill {
    private static final String SOURCE = "bench";

    @Option(names = "--records", description = "How many records to harvest and serve.")
    int records = 200_000;

    @Option(names = "--walks", description = "How many times to read each list; the median is shown.")
    int walks = 3;

    public static void main(String[] arguments) {
        launch(new Benchmark(), arguments);
    }

    @Override
    void run() throws IOException, InterruptedException {
        Path data = WORK.resolve("data");
        double size = IntStream.range(0, 1000)
                .map(number -> SyntheticRecords.record(number, 0).getBytes(UTF_8).length)
                .average()
                .orElseThrow();
        say(
                "%,d records of %,.0f bytes, a 256 MB heap, %d cores, Java %s",
                records, size, Runtime.getRuntime().availableProcessors(), Runtime.version());
        try (SyntheticRepository repository = new SyntheticRepository(records);
                Server server = new Server(data)) {
            server.addSource(SOURCE, repository);
            harvest(server, "harvest, new", Run::added);
            harvest(server, "harvest, unchanged", Run::unchanged);
            for (String prefix : List.of("oai_dc", "dcterms")) {
                serve(server, prefix, false);
                serve(server, prefix, true);
            }
            server.terminate();
        }
        try (Stream<Path> files = Files.walk(data)) {
            long bytes = files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
            say("On disk: %,d bytes, or %,d a record", bytes, bytes / records);
        }
    }

    private void harvest(Server server, String name, ToLongFunction<Run> counted)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Run run = server.harvest(SOURCE, true);
        boolean whole = run.status() == Run.Status.SUCCEEDED && counted.applyAsLong(run) == records;
        check(whole, "%-22s %,9.0f records a second %s", name, records / secondsSince(start), whole ? "" : run);
    }

    private void serve(Server server, String prefix, boolean gzip) throws IOException, InterruptedException {
        double[] rates = new double[Math.max(1, walks)];
        LongAdder count = new LongAdder();
        long bytes = 0;
        for (int i = 0; i < rates.length; i++) {
            long start = System.nanoTime();
            bytes = Walk.pages(
                    server, "ListRecords", "metadataPrefix=" + prefix, gzip, page -> count.add(Walk.liveIn(page)));
            rates[i] = records / secondsSince(start);
        }
        Arrays.sort(rates);
        check(
                count.sum() == (long) records * rates.length,
                "%-22s %,9.0f records a second, %,d bytes a record sent",
                "serve " + prefix + (gzip ? ", gzip" : ", plain"),
                rates[rates.length / 2],
                bytes / records);
    }
}
