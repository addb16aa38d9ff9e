package org.sheaf.store.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({
        "Libraries,library",
        "running,runs",
        "Darwin's,darwin",
        "библиотеками,Библиотека",
        "Ёлки,елка",
        "систем,системой",
        "музей,музея",
        "Иванов,Иванова",
        "Müller,MULLER",
        "Straße,strasse",
        "Łódź,lodz",
        "İzmir,izmir",
        "ﬁsh,fishes",
        "доро́га,дороги",
        "и\u0306од,йод",
        "cafe\u0301,café",
        "биб\u00ADлиотека,библиотека",
        "ΛΌΓΟΣ,λογος"
    })
    void formsOfOneWordMatch(String one, String other) {
        assertThat(Words.of(one)).singleElement().matches(Words.of(other).get(0)::matches);
    }

    @ParameterizedTest
    @CsvSource({"йод,иод", "война,воина", "їх,іх", "cat,car", "1990,1991"})
    void otherWordsDoNot(String one, String other) {
        assertThat(Words.of(one)).noneMatch(Words.of(other).get(0)::matches);
    }

    @Test
    void anyTextGivesTermsThatCanBeReadBack() {
        Random random = new Random(7);
        for (int i = 0; i < 5000; i++) {
            int[] letters = random.ints(random.nextInt(90), 0, random.nextBoolean() ? 0x500 : 0x20000)
                    .toArray();
            String text = new String(letters, 0, letters.length);
            Words.cut(text, (word, start, end) -> {
                assertThat(start).isLessThan(end);
                Word back = Word.ofTerm(new String(word.term(), UTF_8));
                assertThat(back).isEqualTo(word).matches(word::matches);
            });
        }
    }
}
