package org.sheaf.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            127.0.0.1   | ''                    | 127.0.0.1
            127.0.0.1   | 10.1.1.1, 192.0.2.7   | 192.0.2.7
            172.17.0.1  | 192.0.2.7:4711        | 192.0.2.7
            fd00::1     | [2001:db8::7]:4711    | 2001:0db8:0000:0000::/64
            127.0.0.1   | ::ffff:192.0.2.7      | 192.0.2.7
            127.0.0.1   | unknown               | 127.0.0.1
            127.0.0.1   | 192.0.2.256           | 127.0.0.1
            192.0.2.1   | 192.0.2.7             | 192.0.2.1
            """)
    void onlyANearPeerIsBelievedAboutItsClient(String peer, String forwarded, String expected)
            throws UnknownHostException {
        assertThat(ClientAddress.of(InetAddress.getByName(peer), forwarded)).isEqualTo(expected);
    }

    @Property(seed = "9")
    void anyHeaderGivesAnAddress(
            @ForAll @Chars({'0', '1', '9', 'f', ':', '.', '[', ']', ',', ' ', '%'}) @StringLength(max = 16)
                    String forwarded) {
        assertThat(ClientAddress.of(InetAddress.getLoopbackAddress(), forwarded))
                .matches("[\\d.]+|[\\p{XDigit}:]+/64");
    }
}
