package org.sheaf.drills;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An aggregator that remembers what Sheaf has served of its only source, and holds it to that. */
final class Witness {
    private static final String LIST = "metadataPrefix=oai_dc";
    private static final Pattern HEADER =
            Pattern.compile("<header><identifier>[^<]*:(\\d++)</identifier><datestamp>([^<]++)");
    private static final Pattern DATE = Pattern.compile("<responseDate>([^<]++)");
    private static final Pattern MARK = Pattern.compile(SyntheticRecords.MARK + "(\\d++):(\\d++)");

    private final SyntheticRepository repository;

    /** Each record's latest datestamp that was served, or the empty string. They sort as text. */
    private final String[] served;

    private String from = "";

    /**
     * What a whole list showed.
     *
     * @param vanished records that were served before, and are now missing or older
     */
    record Audit(int records, int doubled, int vanished) {
        boolean isClean() {
            return doubled == 0 && vanished == 0;
        }
    }

    Witness(SyntheticRepository repository) {
        this.repository = repository;
        served = new String[repository.records()];
        Arrays.fill(served, "");
    }

    /** Takes note of what has changed since the last call. */
    void follow(Server server) throws IOException, InterruptedException {
        List<String> dates = new ArrayList<>();
        Walk.pages(server, "ListIdentifiers", LIST + from, false, page -> {
            dates.add(DATE.matcher(page).results().findFirst().orElseThrow().group(1));
            HEADER.matcher(page).results().forEach(header -> served[number(header)] = header.group(2));
        });
        from = "&from=" + dates.get(0);
    }

    /** Reads the whole list, which must not change meanwhile, and takes note of it. */
    Audit audit(Server server) throws IOException, InterruptedException {
        int[] times = new int[served.length];
        String[] now = new String[served.length];
        Arrays.fill(now, "");
        Walk.pages(
                server,
                "ListIdentifiers",
                LIST,
                false,
                page -> HEADER.matcher(page).results().forEach(header -> {
                    times[number(header)]++;
                    now[number(header)] = header.group(2);
                }));
        Audit audit = new Audit(
                count(number -> times[number] > 0),
                count(number -> times[number] > 1),
                count(number -> now[number].compareTo(served[number]) < 0));
        System.arraycopy(now, 0, served, 0, now.length);
        return audit;
    }

    /** How many records are not served exactly once with the content that the repository has now. */
    int outOfDate(Server server) throws IOException, InterruptedException {
        int[] times = new int[served.length];
        Walk.pages(
                server,
                "ListRecords",
                LIST,
                false,
                page -> MARK.matcher(page)
                        .results()
                        .filter(mark -> Integer.parseInt(mark.group(2)) == repository.revision(number(mark)))
                        .forEach(mark -> times[number(mark)]++));
        return count(number -> times[number] != 1);
    }

    List<String> datestamps() {
        return List.of(served);
    }

    /** How many records have a new datestamp though they were never changed. */
    int restampedSince(List<String> datestamps) {
        return count(number -> repository.revision(number) == 0
                && !datestamps.get(number).isEmpty()
                && !datestamps.get(number).equals(served[number]));
    }

    private int count(IntPredicate test) {
        return (int) IntStream.range(0, served.length).filter(test).count();
    }

    private static int number(MatchResult match) {
        return Integer.parseInt(match.group(1));
    }
}
