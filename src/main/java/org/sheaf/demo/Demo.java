package org.sheaf.demo;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;
import org.sheaf.admin.SourceAdmin;
import org.sheaf.admin.SourceForm;
import org.sheaf.admin.SourceView;
import org.sheaf.common.Lines;
import org.sheaf.common.Refusal;
import org.sheaf.db.Sources;

/** Serves the sample repository on loopback, and keeps a source that harvests it. */
public final class Demo implements AutoCloseable {
    private static final String NAME = "demo";
    /** Marks the source as the demo's own, so that an admin's source of the same name is never touched. */
    private static final String PATH = "/sheaf-demo/oai";

    private static final String SCHEDULE = "every 1m";

    private final Server jetty = new Server();

    private Demo() {}

    public static Demo start(SourceAdmin sources, Clock clock) {
        Optional<SourceView> existing = sources.list().stream()
                .filter(source -> source.name().equals(NAME))
                .findFirst();
        if (existing.isPresent() && !isOurs(existing.get())) {
            throw Refusal.invalid("This data folder has a source of its own named " + NAME
                    + "; run the demo in another folder with --data.");
        }
        Demo demo = new Demo();
        String url = demo.listen(
                existing.map(source -> URI.create(source.url()).getPort()).orElse(0), clock);
        if (existing.isPresent()) {
            sources.edit(NAME, SourceForm.of(NAME, url, null));
            sources.setPaused(NAME, false);
        } else {
            sources.add(SourceForm.of(NAME, url, SCHEDULE));
        }
        return demo;
    }

    /** Pauses the source that an earlier demo left, since something else may have its port now. */
    public static void pauseLeftover(Sources sources) {
        sources.find(NAME)
                .filter(source -> source.definition().url().endsWith(PATH))
                .ifPresent(source -> sources.setPaused(NAME, true));
    }

    @Override
    public void close() {
        LifeCycle.stop(jetty);
    }

    private static boolean isOurs(SourceView source) {
        return source.url().endsWith(PATH);
    }

    /** The old port is kept where it is free, so that the source and its provenance stay as they were. */
    private String listen(int wantedPort, Clock clock) {
        ServerConnector connector = new ServerConnector(jetty, 1, 1);
        connector.setHost("127.0.0.1");
        connector.setPort(Math.max(0, wantedPort));
        try {
            connector.open();
        } catch (IOException taken) {
            if (wantedPort == 0) {
                throw Refusal.failed("The demo repository cannot listen on loopback (" + Lines.cause(taken)
                        + "); run without --demo.");
            }
            return listen(0, clock);
        }
        String url = "http://127.0.0.1:" + connector.getLocalPort() + PATH;
        SampleRepository repository = new SampleRepository(url, clock);
        jetty.addConnector(connector);
        jetty.setHandler(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) {
                response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/xml;charset=UTF-8");
                Content.Sink.write(
                        response, true, repository.answer(Request.extractQueryParameters(request)::getValue), callback);
                return true;
            }
        });
        LifeCycle.start(jetty);
        return url;
    }
}
