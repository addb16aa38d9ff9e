package org.sheaf.web.terms;

import com.ibm.icu.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sheaf.dc.DcmiClass;
import org.sheaf.dc.Property;
import org.sheaf.dc.Term;
import org.sheaf.web.http.Router;
import org.sheaf.web.page.Language;
import org.sheaf.web.page.Views;

/**
 * What {@code /terms} shows. Each list is in the order of the reader's alphabet.
 *
 * @param elements the 15 elements
 * @param properties the other 40 properties
 * @param other the language of the second labels
 */
public record TermsPage(List<Term> elements, List<Term> properties, List<Term> classes, Language other) {
    /** A part of the page, whose texts have keys that begin with {@code terms.} and its name. */
    public record Section(String name, List<Term> terms) {}

    public static void addTo(Router router, Views views) {
        router.on("GET", "/terms", exchange -> views.show(exchange, "terms/terms", in(Language.of(exchange))));
    }

    public List<Section> sections() {
        return List.of(
                new Section("elements", elements),
                new Section("properties", properties),
                new Section("classes", classes));
    }

    /** The properties whose values are, or may be, of this class. */
    public static List<Property> ranging(DcmiClass target) {
        return Arrays.stream(Property.values())
                .filter(property -> property.range()
                        .filter(range -> range.classes().contains(target))
                        .isPresent())
                .toList();
    }

    private static TermsPage in(Language language) {
        Comparator<Term> order =
                Comparator.comparing(term -> term.label(language.locale()), Collator.getInstance(language.locale()));
        return new TermsPage(
                Arrays.stream(Property.values())
                        .filter(Property::isElement)
                        .map(Term.class::cast)
                        .sorted(order)
                        .toList(),
                Arrays.stream(Property.values())
                        .filter(each -> !each.isElement())
                        .map(Term.class::cast)
                        .sorted(order)
                        .toList(),
                Arrays.stream(DcmiClass.values())
                        .map(Term.class::cast)
                        .sorted(order)
                        .toList(),
                language == Language.EN ? Language.RU : Language.EN);
    }
}
