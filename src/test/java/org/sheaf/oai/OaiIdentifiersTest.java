package org.sheaf.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sheaf.xml.XsdTypes;

class OaiIdentifiersTest {
    @Test
    void encodesOnlyWhatTheSchemeForbids() {
        assertThat(OaiIdentifiers.of("a.org", "s", "oai:b.org:1/2?x=y")).isEqualTo("oai:a.org:s:oai:b.org:1/2?x=y");
        assertThat(OaiIdentifiers.of("a.org", "s", "ж #%20")).isEqualTo("oai:a.org:s:%D0%B6%20%23%2520");
    }

    @Test
    void lookalikesGetDifferentNames() {
        assertThat(Stream.of(
                                " ",
                                "%20",
                                "%2520",
                                "+",
                                "?",
                                "\uD800",
                                "\uD801",
                                "\uDC00",
                                "\uFFFD",
                                "\uD800\uDC00",
                                "é",
                                "e\u0301")
                        .map(local -> OaiIdentifiers.of("a.org", "s", local)))
                .doesNotHaveDuplicates();
    }

    @Property(tries = 200, seed = "1")
    void theLocalIdentifierCanBeReadBackSoNoTwoShareAName(@ForAll String local) {
        String name = OaiIdentifiers.of("a.org", "s", local);

        assertThat(name).matches("[a-zA-Z0-9\\-_.!~*'();/?:@&=+$,%]+").matches(XsdTypes::isAnyUri);
        assertThat(URLDecoder.decode(name.replace("+", "%2B"), UTF_8)).isEqualTo("oai:a.org:s:" + local);
    }

    @Test
    void aRepositoryIdentifierIsADomainName() {
        assertThat(List.of("a.org", "lib-1.example.org")).allMatch(OaiIdentifiers::isRepositoryIdentifier);
        assertThat(List.of("", "localhost", "1a.org", "a..org", "a.org:80", "a_b.org"))
                .noneMatch(OaiIdentifiers::isRepositoryIdentifier);
    }
}
