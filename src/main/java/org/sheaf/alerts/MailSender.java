package org.sheaf.alerts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.sheaf.common.Lines;
import org.sheaf.db.Run;
import org.sheaf.harvest.notice.Notice;
import org.sheaf.settings.Notices;

/** Sends a notice as plain text over SMTP. What a remote repository said stands only in the body. */
final class MailSender implements Sender {
    /** A server that answers a byte at a time never times out, so a whole conversation has a limit too. */
    private static final int MOST_TIMEOUTS = 3;

    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_SENTENCE = 2000;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Notices.Mail mail;
    private final Duration timeout;
    private final Translator translator;
    private final Connections connections;

    MailSender(Notices settings, Notices.Mail mail, Translator translator) {
        this.mail = mail;
        this.timeout = settings.timeout();
        this.translator = translator;
        this.connections = new Connections(
                settings,
                "the mail server " + mail,
                "mail.host, mail.port and mail.security",
                List.of(
                        base64("\0" + mail.username() + "\0" + mail.password()),
                        base64(mail.password()),
                        mail.password()));
    }

    @Override
    public void send(Alert alert) throws Undelivered {
        Session session = session();
        FutureTask<Boolean> conversation = new FutureTask<>(() -> converse(session, compose(session, alert)));
        Thread thread = new Thread(conversation, "smtp");
        thread.setDaemon(true);
        thread.start();
        try {
            conversation.get(timeout.toMillis() * MOST_TIMEOUTS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw explain(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw explain(e);
        }
    }

    /** Once the server has taken the mail, a farewell that goes wrong is no reason to send it again. */
    private boolean converse(Session session, MimeMessage message) throws MessagingException {
        boolean taken = false;
        boolean anonymous = mail.username().isEmpty();
        try (Transport transport = session.getTransport("smtp")) {
            transport.connect(
                    mail.host(), mail.port(), anonymous ? null : mail.username(), anonymous ? null : mail.password());
            transport.sendMessage(message, message.getAllRecipients());
            taken = true;
        } catch (MessagingException e) {
            if (!taken) {
                throw e;
            }
        }
        return taken;
    }

    private Session session() throws Undelivered {
        String millis = String.valueOf(Math.min(timeout.toMillis(), Integer.MAX_VALUE));
        String startTls = String.valueOf(mail.security() == Notices.Security.STARTTLS);
        Properties properties = new Properties();
        Map.of(
                        "connectiontimeout",
                        millis,
                        "timeout",
                        millis,
                        "starttls.enable",
                        startTls,
                        "starttls.required",
                        startTls,
                        "ssl.enable",
                        String.valueOf(mail.security() == Notices.Security.TLS),
                        "ssl.checkserveridentity",
                        "true",
                        "socketFactory.fallback",
                        "false",
                        "sendpartial",
                        "true",
                        "quitwait",
                        "false")
                .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value));
        if (mail.security() != Notices.Security.NONE) {
            properties.put("mail.smtp.ssl.socketFactory", connections.tls().getSocketFactory());
        }
        return Session.getInstance(properties);
    }

    private MimeMessage compose(Session session, Alert alert) throws MessagingException, IOException {
        MimeMessage message = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader(
                        "Message-ID",
                        "<" + alert.id() + mail.from().substring(mail.from().indexOf('@')) + ">");
            }
        };
        String repository = Lines.brief(alert.repository(), LONGEST_NAME);
        message.setFrom(new InternetAddress(mail.from(), repository, UTF_8.name()));
        for (String recipient : mail.to()) {
            message.addRecipient(Message.RecipientType.TO, new InternetAddress(recipient));
        }
        message.setSubject("[" + repository + "] " + about(alert, "subject"), UTF_8.name());
        message.setSentDate(Date.from(alert.time()));
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setHeader("Content-Language", mail.language());
        message.setText(body(alert), UTF_8.name());
        message.saveChanges();
        return message;
    }

    private String body(Alert alert) {
        List<String> paragraphs = new ArrayList<>(List.of(about(alert, "lead")));
        Run run = alert.run();
        if (run != null) {
            run.reasons()
                    .forEach(reason -> paragraphs.add(
                            Lines.brief(translator.sentences().apply(Notice.sentence(reason)), LONGEST_SENTENCE)));
            paragraphs.add(translator.text(
                    "run",
                    String.valueOf(run.id()),
                    TIME.format(alert.time()),
                    run.added(),
                    run.updated(),
                    run.deleted(),
                    run.rejected()));
        }
        paragraphs.add(alert.url());
        return String.join("\r\n\r\n", paragraphs) + "\r\n";
    }

    private String about(Alert alert, String part) {
        return translator.text(alert.event().word() + "." + part, requireNonNullElse(alert.source(), ""));
    }

    private Undelivered explain(Exception failure) {
        String server = "The mail server " + mail;
        String said = connections.cause(failure);
        if (Connections.has(failure, AuthenticationFailedException.class)) {
            return new Undelivered(
                    server + " refused the sign-in (" + said + "); check mail.username and mail.password.");
        }
        if (failure.getCause() instanceof SendFailedException refused && !Connections.has(failure, IOException.class)) {
            boolean inPart = refused.getValidSentAddresses() != null && refused.getValidSentAddresses().length > 0;
            return refused.getNextException() instanceof SMTPAddressFailedException recipient
                    ? new Undelivered(
                            server + " refused the recipient " + recipient.getAddress() + " (" + said
                                    + "); check mail.to, and whether the server needs mail.username.",
                            inPart)
                    : new Undelivered(
                            server + " refused the mail (" + said
                                    + "); check mail.from, and whether the server needs mail.username or mail.security.",
                            inPart);
        }
        if (said.contains("STARTTLS is required")) {
            return new Undelivered(
                    server + " does not offer STARTTLS; check mail.port, or set mail.security to tls or none.");
        }
        return connections.explain(failure);
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
