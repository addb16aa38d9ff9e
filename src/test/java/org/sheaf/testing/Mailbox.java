package org.sheaf.testing;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.subethamail.smtp.helper.SimpleMessageListener;
import org.subethamail.smtp.server.SMTPServer;

/** An SMTP server on loopback that keeps what it is sent, and knows no user named nobody. */
public final class Mailbox implements AutoCloseable {
    private final List<MimeMessage> messages = new CopyOnWriteArrayList<>();
    private final SMTPServer server;

    public Mailbox() {
        this(plain -> plain);
    }

    public Mailbox(UnaryOperator<SMTPServer.Builder> options) {
        server = options.apply(SMTPServer.port(0)
                        .bindAddress(InetAddress.getLoopbackAddress())
                        .hostName("localhost")
                        .insertReceivedHeaders(false)
                        .simpleMessageListener(new SimpleMessageListener() {
                            @Override
                            public boolean accept(String from, String recipient) {
                                return !recipient.startsWith("nobody@");
                            }

                            @Override
                            public void deliver(String from, String recipient, InputStream data) throws IOException {
                                try {
                                    messages.add(new MimeMessage(Session.getInstance(new Properties()), data));
                                } catch (MessagingException e) {
                                    throw new IOException(e);
                                }
                            }
                        }))
                .build();
        server.start();
    }

    /** The variables that send mail here unencrypted, and then those given, which may override them. */
    public String[] variables(String... more) {
        return Stream.concat(
                        Stream.of(
                                "SHEAF_MAIL_HOST=127.0.0.1",
                                "SHEAF_MAIL_PORT=" + server.getPortAllocated(),
                                "SHEAF_MAIL_SECURITY=none",
                                "SHEAF_MAIL_TO=anna@example.org"),
                        Arrays.stream(more))
                .toArray(String[]::new);
    }

    /** One for each recipient of each mail. */
    public List<MimeMessage> messages() {
        return messages;
    }

    @Override
    public void close() {
        server.stop();
    }
}
