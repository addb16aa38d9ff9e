package org.sheaf.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** An HTTP server on loopback that answers with whatever bytes a test scripts, however broken. */
public final class ScriptedServer implements AutoCloseable {
    /** A request as it came. Header names are in lower case. */
    public record Asked(String target, Map<String, String> headers) {
        /** The decoded value of a parameter, or null. */
        public String get(String name) {
            int mark = target.indexOf('?');
            return Arrays.stream(target.substring(mark + 1).split("&"))
                    .filter(pair -> mark >= 0 && pair.startsWith(name + "="))
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                    .findFirst()
                    .orElse(null);
        }

        public boolean is(String verb) {
            return verb.equals(get("verb"));
        }

        public String token() {
            return get("resumptionToken");
        }
    }

    /** Writes a response, or fails to. */
    public interface Reply {
        void send(Socket socket) throws IOException, InterruptedException;

        static Reply of(int status, byte[] body, String... headers) {
            return socket -> {
                socket.getOutputStream().write(head(status, body.length, headers));
                socket.getOutputStream().write(body);
            };
        }

        static Reply of(int status, String body, String... headers) {
            return of(status, body.getBytes(UTF_8), headers);
        }

        static Reply xml(String body) {
            return of(200, body, "Content-Type: text/xml");
        }

        /** A status line and headers. With a negative length, the body lasts until the connection closes. */
        static byte[] head(int status, int length, String... headers) {
            return ("HTTP/1.1 " + status + " X\r\nConnection: close\r\n"
                            + (length < 0 ? "" : "Content-Length: " + length + "\r\n")
                            + Arrays.stream(headers)
                                    .map(header -> header + "\r\n")
                                    .collect(joining()) + "\r\n")
                    .getBytes(UTF_8);
        }
    }

    private final ServerSocket listener;
    private final Function<Asked, Reply> script;
    private final List<Asked> requests = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public ScriptedServer(Function<Asked, Reply> script) {
        this(script, javax.net.ServerSocketFactory.getDefault());
    }

    public ScriptedServer(Function<Asked, Reply> script, javax.net.ServerSocketFactory sockets) {
        this.script = script;
        try {
            listener = sockets.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.submit(() -> {
            while (true) {
                Socket socket = listener.accept();
                threads.submit(() -> serve(socket));
            }
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    public String url() {
        return "http://127.0.0.1:" + port() + "/oai";
    }

    /** Every request so far. A test may clear it. */
    public List<Asked> requests() {
        return requests;
    }

    @Override
    public void close() {
        threads.shutdownNow();
        try {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Asked serve(Socket socket) throws IOException, InterruptedException {
        try (socket) {
            socket.setTcpNoDelay(true);
            BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
            String target = in.readLine().split(" ")[1];
            Map<String, String> headers = new HashMap<>();
            for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
                String[] halves = line.split(":", 2);
                headers.put(halves[0].toLowerCase(Locale.ROOT), halves[1].strip());
            }
            Asked asked = new Asked(target, headers);
            requests.add(asked);
            script.apply(asked).send(socket);
            return asked;
        }
    }
}
