package org.sheaf.web.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.sheaf.testing.Visit;
import org.sheaf.testing.WithSheaf;

class TermsPageTest extends WithSheaf {
    @Test
    void everyTermIsThereInBothLanguagesAndEveryAnchorLeadsSomewhere() {
        for (String language : List.of("en", "ru")) {
            Document page = Visit.to(sheaf.url() + "/terms", "Accept-Language", language)
                    .page();
            assertThat(page.select("section.terms"))
                    .map(section -> section.select(".term").size())
                    .containsExactly(15, 40, 20);
            assertThat(page.select("[id]").eachAttr("id"))
                    .doesNotHaveDuplicates()
                    .containsAll(page.select("a[href^=#]").eachAttr("href").stream()
                            .map(href -> href.substring(1))
                            .toList());
            assertThat(page.select("#title").text())
                    .contains("Title", "Заглавие", "http://purl.org/dc/elements/1.1/title");
            assertThat(page.select("#title h3").text()).isEqualTo(language.equals("en") ? "Title" : "Заглавие");
            assertThat(page.select("#hasPart dd a").eachAttr("href")).containsExactly("#relation", "#isPartOf");
            assertThat(page.select("#medium dd a").eachAttr("href"))
                    .containsExactly("#format", "#PhysicalResource", "#PhysicalMedium");
        }
    }
}
