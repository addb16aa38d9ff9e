package org.sheaf.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A Java process that runs stylesheets, for one thread at a time.
 *
 * <p>A thread can be neither stopped nor given a heap of its own, and one XPath expression can loop or allocate without
 * end. A process can be both bounded and killed.
 */
final class Sandbox {
    static final int MOST_OUTPUT_MEGABYTES = 4;
    static final int MOST_OUTPUT_BYTES = MOST_OUTPUT_MEGABYTES << 20;

    private static final int HEAP_MEGABYTES = 128;
    private static final Duration LONGEST_START = Duration.ofSeconds(60);
    private static final Duration LONGEST_STEP = Duration.ofSeconds(5);

    /** The status with which {@code ExitOnOutOfMemoryError} ends a process. */
    private static final int OUT_OF_MEMORY = 3;

    /** Loads most of Saxon, so that this is not counted against the first real stylesheet. */
    private static final String WARM_UP = """
            <r xsl:version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:for-each select="*[name()]"><xsl:value-of select="replace(., 'a', 'b')"/></xsl:for-each>
            </r>""";

    private final Process process;
    private final ScheduledExecutorService timer;
    private final DataOutputStream requests;
    private final DataInputStream replies;
    private volatile boolean ended;
    private @Nullable String loaded;

    private Sandbox(Process process, ScheduledExecutorService timer) {
        this.process = process;
        this.timer = timer;
        requests = new DataOutputStream(process.getOutputStream());
        replies = new DataInputStream(process.getInputStream());
    }

    static Sandbox start(ScheduledExecutorService timer) throws StylesheetException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + HEAP_MEGABYTES + "m",
                        "-Xss8m",
                        "-Xlog:disable",
                        "-XX:+DisplayVMOutputToStderr",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SandboxMain.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // Java needs the locale to find a class path that is not ASCII, and Windows needs its root.
        builder.environment().keySet().retainAll(Set.of("LANG", "LC_ALL", "LC_CTYPE", "SystemRoot"));
        try {
            Sandbox sandbox = new Sandbox(builder.start(), timer);
            sandbox.warmUp();
            return sandbox;
        } catch (IOException | StylesheetException e) {
            throw new StylesheetException("the process for stylesheets did not start (" + e.getMessage() + ")");
        }
    }

    private void warmUp() throws StylesheetException {
        try {
            ask(SandboxMessage.Kind.LOAD, WARM_UP.getBytes(UTF_8), LONGEST_START);
            ask(SandboxMessage.Kind.TRANSFORM, "<a>a</a>".getBytes(UTF_8), LONGEST_START);
        } catch (StylesheetException e) {
            end();
            throw e;
        }
    }

    /** Makes this the stylesheet that {@link #transform} applies. The reply is empty. */
    byte[] load(String xslt) throws StylesheetException {
        if (!xslt.equals(loaded)) {
            loaded = null;
            ask(SandboxMessage.Kind.LOAD, xslt.getBytes(UTF_8), LONGEST_STEP);
            loaded = xslt;
        }
        return new byte[0];
    }

    byte[] transform(byte[] metadataUtf8) throws StylesheetException {
        return ask(SandboxMessage.Kind.TRANSFORM, metadataUtf8, LONGEST_STEP);
    }

    boolean isUsable() {
        return !ended && process.isAlive();
    }

    /** May be called from any thread, and more than once. */
    void end() {
        ended = true;
        process.destroyForcibly();
    }

    private byte[] ask(SandboxMessage.Kind kind, byte[] body, Duration limit) throws StylesheetException {
        Alarm deadline = new Alarm(timer, limit, this::end);
        SandboxMessage reply;
        try {
            new SandboxMessage(kind, body).writeTo(requests);
            reply = SandboxMessage.readFrom(replies, MOST_OUTPUT_BYTES);
        } catch (IOException e) {
            throw deadline.cancel() ? died() : tooSlow(limit);
        }
        if (!deadline.cancel()) {
            ended = true;
            throw tooSlow(limit);
        }
        if (reply.kind() == SandboxMessage.Kind.FAILED) {
            throw new StylesheetException(reply.text());
        }
        return reply.body();
    }

    private static StylesheetException tooSlow(Duration limit) {
        return new StylesheetException("the stylesheet ran for more than " + limit.toSeconds() + " seconds");
    }

    private StylesheetException died() {
        // The pipe closes a moment before the status is known.
        process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        boolean outOfMemory = !process.isAlive() && process.exitValue() == OUT_OF_MEMORY;
        end();
        return new StylesheetException(
                outOfMemory
                        ? "the stylesheet needed more than " + HEAP_MEGABYTES + " MB of memory"
                        : "the stylesheet's process ended unexpectedly");
    }
}
