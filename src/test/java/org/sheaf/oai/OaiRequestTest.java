package org.sheaf.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OaiRequestTest {
    @Test
    void writesArgumentsInOneOrderAndLeavesOutNulls() {
        OaiRequest request = OaiRequest.of(Verb.LIST_RECORDS)
                .with(Argument.SET, "a:b")
                .with(Argument.FROM, null)
                .with(Argument.METADATA_PREFIX, "oai_dc");

        assertThat(request.query()).isEqualTo("verb=ListRecords&metadataPrefix=oai_dc&set=a%3Ab");
        assertThat(request.get(Argument.FROM)).isNull();
    }

    @Test
    void encodesATokenExactlyOnce() {
        assertThat(OaiRequest.of(Verb.LIST_SETS)
                        .with(Argument.RESUMPTION_TOKEN, "a+b %2F&c=ж")
                        .query())
                .isEqualTo("verb=ListSets&resumptionToken=a%2Bb%20%252F%26c%3D%D0%B6");
    }

    @Property(tries = 200, seed = "1")
    void aServerDecodesWhatWasGiven(@ForAll String token) {
        String[] pairs = OaiRequest.of(Verb.LIST_SETS)
                .with(Argument.RESUMPTION_TOKEN, token)
                .query()
                .split("&");

        assertThat(pairs).hasSize(2);
        assertThat(URLDecoder.decode(pairs[1], UTF_8)).isEqualTo("resumptionToken=" + token);
    }

    @ParameterizedTest
    @CsvSource({
        "Identify, '', ''",
        "ListMetadataFormats, '', identifier",
        "ListSets, '', resumptionToken",
        "GetRecord, identifier metadataPrefix, identifier metadataPrefix",
        "ListIdentifiers, metadataPrefix, metadataPrefix from until set resumptionToken",
        "ListRecords, metadataPrefix, metadataPrefix from until set resumptionToken"
    })
    void eachVerbKnowsItsArguments(String word, String required, String allowed) {
        Verb verb = Verb.named(word).orElseThrow();

        assertThat(verb.required().stream().map(Argument::word).collect(joining(" ")))
                .isEqualTo(required);
        assertThat(Arrays.stream(Argument.values())
                        .filter(verb::takes)
                        .map(Argument::word)
                        .collect(joining(" ")))
                .isEqualTo(allowed);
        assertThat(Verb.named(word.toLowerCase(Locale.ROOT))).isEmpty();
    }
}
