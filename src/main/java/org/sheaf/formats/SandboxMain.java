package org.sheaf.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The program inside a {@link Sandbox}. It answers requests on its standard streams until its parent goes. */
final class SandboxMain {
    private static final int MOST_KEPT = 16;
    private static final int LONGEST_PHRASE = 400;

    private final Map<String, Transformation> compiled = new HashMap<>();
    private @Nullable Transformation current;

    private SandboxMain() {}

    public static void main(String[] arguments) throws IOException {
        DataInputStream requests = new DataInputStream(System.in);
        DataOutputStream replies = new DataOutputStream(System.out);
        System.setOut(System.err);
        // A parent that is killed during an endless loop can no longer stop it.
        Thread orphanWatch = new Thread(() -> ProcessHandle.current().parent().ifPresent(parent -> {
            parent.onExit().join();
            Runtime.getRuntime().halt(1);
        }));
        orphanWatch.setDaemon(true);
        orphanWatch.start();
        SandboxMain main = new SandboxMain();
        while (true) {
            SandboxMessage request;
            try {
                request = SandboxMessage.readFrom(requests, Integer.MAX_VALUE);
            } catch (EOFException e) {
                return;
            }
            main.answer(request).writeTo(replies);
        }
    }

    private SandboxMessage answer(SandboxMessage request) {
        try {
            if (request.kind() == SandboxMessage.Kind.LOAD) {
                load(request.text());
                return new SandboxMessage(SandboxMessage.Kind.DONE, new byte[0]);
            }
            return new SandboxMessage(
                    SandboxMessage.Kind.DONE, requireNonNull(current).apply(request.body()));
        } catch (StylesheetException | RuntimeException e) {
            return failure(String.valueOf(e.getMessage()));
        } catch (StackOverflowError e) {
            return failure("the stylesheet nests or recurses too deeply");
        }
    }

    private void load(String xslt) throws StylesheetException {
        current = compiled.get(xslt);
        if (current == null) {
            if (compiled.size() == MOST_KEPT) {
                compiled.clear();
            }
            current = new Transformation(xslt);
            compiled.put(xslt, current);
        }
    }

    private static SandboxMessage failure(String phrase) {
        String brief = phrase.length() > LONGEST_PHRASE ? phrase.substring(0, LONGEST_PHRASE) + "…" : phrase;
        return new SandboxMessage(
                SandboxMessage.Kind.FAILED,
                brief.replaceAll("[\\s\\p{Cc}]+", " ").getBytes(UTF_8));
    }
}
