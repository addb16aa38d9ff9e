package org.sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import org.sheaf.common.Json;
import org.sheaf.common.Refusal;
import org.sheaf.web.http.Messages;

/** Standard output and standard error, in UTF-8 whatever the locale. */
public final class Terminal {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;
    static final int IN_PART = 3;

    private final PrintStream bytes;
    private final PrintStream errors;
    private final boolean interactive;

    /** {@code interactive} says whether a person is watching. */
    public Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this.bytes = new PrintStream(out, true, UTF_8);
        this.errors = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
    }

    PrintWriter out() {
        return new PrintWriter(bytes, true, UTF_8);
    }

    PrintWriter err() {
        return new PrintWriter(errors, true, UTF_8);
    }

    PrintStream bytes() {
        return bytes;
    }

    PrintStream errors() {
        return errors;
    }

    boolean isInteractive() {
        return interactive;
    }

    /** Reports a refusal, and returns its exit status. */
    int refuse(Refusal refusal, boolean json) {
        errors.println(refusal.getMessage());
        if (json) {
            bytes.println(Json.write(new Messages.Problem(refusal.getMessage())));
        }
        return refusal.kind() == Refusal.Kind.FAILED ? FAILED : WRONG_USAGE;
    }
}
