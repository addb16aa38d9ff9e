package org.sheaf.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Answers to ListRecords that go to the default limits and past them. */
final class Excesses {
    static final int NEAR_LIMIT_RECORDS = 30;

    private static final int MEGABYTE = 1 << 20;
    private static final String OPENING = SyntheticRepository.OPENING + "<ListRecords>";
    private static final String CLOSING = "</ListRecords>" + SyntheticRepository.CLOSING;

    private Excesses() {}

    /** Ends only when the client hangs up. */
    static void endless(HttpExchange exchange) throws IOException {
        byte[] records = SyntheticRecords.record(1, 0).repeat(100).getBytes(UTF_8);
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(OPENING.getBytes(UTF_8));
        while (true) {
            exchange.getResponseBody().write(records);
        }
    }

    /** Ten gigabytes of spaces in ten megabytes, as one gzip stream that is never finished. */
    static void gzipBomb(HttpExchange exchange) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] spaces = " ".repeat(MEGABYTE).getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Encoding", "gzip");
        exchange.sendResponseHeaders(200, 0);
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed, true)) {
            gzip.write(OPENING.getBytes(UTF_8));
            gzip.write(spaces);
            gzip.flush();
            packed.writeTo(exchange.getResponseBody());
            packed.reset();
            // These blocks refer back only to spaces, so they can be sent any number of times.
            gzip.write(spaces);
            gzip.flush();
            for (int i = 0; i < 10_000; i++) {
                packed.writeTo(exchange.getResponseBody());
            }
        }
    }

    /** The middle record's title would be three gigabytes if the entities were expanded. */
    static void entities(HttpExchange exchange) throws IOException {
        String doctype = IntStream.rangeClosed(1, 9)
                .mapToObj(i -> "<!ENTITY e" + i + " \"" + ("&e" + (i - 1) + ";").repeat(10) + "\">")
                .collect(joining("", "<!DOCTYPE OAI-PMH [<!ENTITY e0 \"lol\">", "]>"));
        amongGood(exchange, doctype, "<dc:title>&e9;</dc:title>");
    }

    static void deepNesting(HttpExchange exchange) throws IOException {
        amongGood(exchange, "", "<dc:title>" + "<a>".repeat(500_000) + "</a>".repeat(500_000) + "</dc:title>");
    }

    static void hugeRecord(HttpExchange exchange) throws IOException {
        amongGood(exchange, "", description(SyntheticRecords.text(0, MEGABYTE).repeat(60)));
    }

    /** Records just within 8 MB, by turns of one long value and of very many short ones. */
    static void nearLimit(HttpExchange exchange) throws IOException {
        String text = SyntheticRecords.text(0, 8_000_000);
        String subjects = IntStream.range(0, 80_000)
                .mapToObj(i -> "<dc:subject>" + text.substring(75 * i, 75 * (i + 1)) + "</dc:subject>")
                .collect(joining());
        try (Writer out = SyntheticRepository.body(exchange)) {
            out.write(OPENING);
            for (int i = 0; i < NEAR_LIMIT_RECORDS; i++) {
                // One Cyrillic letter doubles the memory that Java needs for the value.
                out.write(SyntheticRecords.wrap(i, 0, i % 2 == 0 ? description("Я  " + text) : subjects));
            }
            out.write(CLOSING);
        }
    }

    private static String description(String text) {
        return "<dc:description>" + text + "</dc:description>";
    }

    private static void amongGood(HttpExchange exchange, String prologue, String elements) throws IOException {
        try (Writer out = SyntheticRepository.body(exchange)) {
            out.write(prologue + OPENING + SyntheticRecords.record(0, 0));
            out.write(SyntheticRecords.wrap(1, 0, elements));
            out.write(SyntheticRecords.record(2, 0) + CLOSING);
        }
    }
}
