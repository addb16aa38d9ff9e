package org.sheaf.normalise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sheaf.common.Json;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Description;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;
import org.sheaf.normalise.SourceRules.Action;
import org.sheaf.normalise.SourceRules.Filter;

class SourceRulesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "'off': ['date', 'type']# date=May 2012 | type=text | language=eng# date=May 2012 | type=text | language=en",
                "'off': ['text']# title=a  &amp; b# title=a  &amp; b",
                "'dateOrder': 'dmy'# date=03/04/2016 | date=12/14/1819# date=2016-04-03 | date=1819-12-14",
                "'dateOrder': 'mdy'# date=03/04/2016 | date=03.05.2016 | date=12.25.2016# date=2016-03-04 | date=2016-05-03 | date=2016-12-25",
                "'split': [{'property': 'SUBJECT', 'separator': '.'}]# subject=soil. water.. soil | title=a. b# subject=soil | subject=water | title=a. b",
                "'split': [{'property': 'DATE', 'separator': ';'}]# date=May 2012; 1914-18# date=2012-05 | date=1914/1918",
                "'map': [{'property': 'TYPE', 'from': 'мЕм', 'to': 'photo'}]# type=Мем | subject=мем# type=photo | type=StillImage | subject=мем",
                "'map': [{'property': 'DATE', 'from': 'undated', 'to': ''}]# date=Undated | title=t# title=t",
                "'drop': ['DESCRIPTION', 'EXTENT']# description=x | abstract=y | format=11 pages# abstract=y",
                "'drop': ['RIGHTS'], 'constants': [{'property': 'RIGHTS', 'value': 'Open Access'}]# rights=CC BY 4.0# accessRights=info:eu-repo/semantics/openAccess",
                "'constants': [{'property': 'LANGUAGE', 'value': 'rus'}]# language=ru# language=ru"
            })
    void changesWhatItNamesAndNothingElse(String rules, String given, String expected) {
        // Of two fields with one name, the later counts.
        JsonNode json = Json.read(
                ("{'off': [], 'split': [], 'map': [], 'constants': [], 'drop': [], 'filters': [], " + rules + "}")
                        .replace('\'', '"'),
                JsonNode.class);
        SourceRules own = Json.read(json.toString(), SourceRules.class);
        assertThat(SpellingsTest.shown(new Normaliser(own).normalise(new Assessed(description(given), List.of()))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "thesis,true",
        "Text,true",
        "the*,true",
        "*esi*,true",
        "t*s*s,true",
        "*,true",
        "thes,false",
        "*x,false",
        "thesis*s,false",
        ".*,false"
    })
    void filterMatchesReceivedOrNormalisedValues(String pattern, boolean matches) {
        assertThat(admits("type= Thesis", new Filter(Action.KEEP, Property.TYPE, pattern)))
                .isEqualTo(matches);
        assertThat(admits("type= Thesis", new Filter(Action.DROP, Property.TYPE, pattern)))
                .isEqualTo(!matches);
    }

    @Test
    void anyKeepSufficesAndAnyDropWins() {
        Filter dated = new Filter(Action.KEEP, Property.DATE, "19*");
        Filter titled = new Filter(Action.KEEP, Property.TITLE, "*");
        assertThat(admits("issued=1950", dated, titled)).isTrue();
        assertThat(admits("issued=2050", dated, titled)).isFalse();
        assertThat(admits("issued=1950 | title=Test", dated, new Filter(Action.DROP, Property.TITLE, "test")))
                .isFalse();
    }

    private static boolean admits(String statements, Filter... filters) {
        SourceRules rules =
                new SourceRules(Set.of(), null, List.of(), List.of(), List.of(), Set.of(), List.of(filters));
        Description received = description(statements);
        return rules.admits(
                received,
                new Normaliser(rules)
                        .normalise(new Assessed(received, List.of()))
                        .description());
    }

    private static Description description(String statements) {
        return new Description(Arrays.stream(statements.split(" \\| "))
                .map(pair -> pair.split("=", 2))
                .map(pair -> Statement.of(Property.named(pair[0]).orElseThrow(), pair[1]))
                .toList());
    }
}
