package org.sheaf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import picocli.CommandLine.Option;

/** Takes a new password from a prompt or standard input. An argument would show in the process list and the history. */
final class PasswordInput {
    private static final int MOST_BYTES = 4096;

    @Option(
            names = "--password-stdin",
            description =
                    "Take the first line of standard input as the password. That is the default without a terminal.")
    boolean fromInput;

    /** The launcher sets {@code jdk.console}, so that every JDK has a console only on a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    String read(Terminal terminal) {
        Console console = terminal.isInteractive() && !fromInput ? System.console() : null;
        if (console == null) {
            return firstLine(System.in);
        }
        char[] password = console.readPassword("New password: ");
        if (password == null) {
            throw none();
        }
        if (!Arrays.equals(password, console.readPassword("The same again: "))) {
            throw Refusal.invalid("The two passwords differ; type them again.");
        }
        return new String(password);
    }

    static String firstLine(InputStream in) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
                if (line.size() == MOST_BYTES) {
                    throw Refusal.invalid("The first line of standard input is longer than " + MOST_BYTES
                            + " bytes; give only the password.");
                }
                line.write(next);
            }
            // Windows tools add a byte order mark and a carriage return.
            String password = UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(line.toByteArray()))
                    .toString()
                    .replaceAll("^\uFEFF|\r\\z", "");
            if (password.isEmpty()) {
                throw none();
            }
            return password;
        } catch (CharacterCodingException e) {
            throw Refusal.invalid("The password on standard input is not UTF-8; convert it and try again.");
        } catch (IOException e) {
            throw Refusal.failed("Standard input cannot be read (" + Lines.cause(e) + "); run this on a terminal.");
        }
    }

    private static Refusal none() {
        return Refusal.invalid("No password was given; type it at the prompt, or send it as a line on standard input.");
    }
}
