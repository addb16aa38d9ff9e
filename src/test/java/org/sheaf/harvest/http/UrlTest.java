package org.sheaf.harvest.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " HTTP://Example.ORG:80/oai#top |http://example.org/oai",
                "https://u:p@example.org:8443|https://example.org:8443",
                "http://пример.рф/путь к?a=б|http://xn--e1afmkfd.xn--p1ai/%D0%BF%D1%83%D1%82%D1%8C%20%D0%BA?a=%D0%B1",
                "http://dspace_web/a%2Fb?x=100%|http://dspace_web/a%2Fb?x=100%25",
                "http://[::1]:81/?|http://[::1]:81/"
            })
    void writesEachAddressOneWay(String given, String written) {
        assertThat(Url.parse(given)).map(Url::toString).hasValue(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "example.org/oai",
                "ftp://example.org",
                "http://",
                "http:///oai",
                "http://a b/",
                "http://a:0/",
                "http://a:70000/",
                "http://a:b/",
                "http://a..b/"
            })
    void refusesWhatIsNoAddress(String given) {
        assertThat(Url.parse(given)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/x?y|http://a/x?y",
                "x|http://a/b/x",
                "../x|http://a/x",
                "?z|http://a/b/c?z",
                "//other/x|http://other/x",
                "https://a/x|https://a/x"
            })
    void resolvesLocations(String location, String resolved) {
        assertThat(Url.parse("http://a/b/c?d").orElseThrow().resolve(location))
                .map(Url::toString)
                .hasValue(resolved);
    }

    @ParameterizedTest
    @CsvSource({
        "http://a,http://a/x,true",
        "http://a,https://a,true",
        "https://a,http://a,false",
        "http://a,http://a:81,false",
        "http://a,http://b.a,false"
    })
    void credentialsStayWithTheirServer(String from, String to, boolean trusted) {
        assertThat(Url.parse(from).orElseThrow().trusts(Url.parse(to).orElseThrow()))
                .isEqualTo(trusted);
    }
}
