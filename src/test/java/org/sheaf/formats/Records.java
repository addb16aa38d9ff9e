package org.sheaf.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Statement;
import org.sheaf.xml.MalformedXmlException;
import org.sheaf.xml.XmlParser;

/** Reads small records and shows the result as lines of {@code term[@language][^scheme]=value} or {@code ?field}. */
final class Records {
    private Records() {}

    static Optional<Assessed> read(String xml) throws MalformedXmlException {
        return Readers.read(new XmlParser(20).parse(("<metadata>" + xml + "</metadata>").getBytes(UTF_8)));
    }

    static List<String> lines(String xml) throws MalformedXmlException {
        return lines(read(xml).orElseThrow());
    }

    static List<String> lines(Assessed read) {
        return Stream.concat(
                        read.description().statements().stream().map(Records::line),
                        read.findings().stream().map(finding -> "?" + finding.field()))
                .toList();
    }

    private static String line(Statement said) {
        return said.property().term()
                + (said.language() == null ? "" : "@" + said.language())
                + (said.scheme() == null ? "" : "^" + said.scheme().term())
                + "=" + said.value();
    }
}
