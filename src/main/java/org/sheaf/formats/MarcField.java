package org.sheaf.formats;

import java.util.List;
import java.util.stream.Stream;
import org.sheaf.xml.XmlNode;

/** A data field of a MARC record. A blank or missing indicator is a space. */
record MarcField(String tag, String indicators, List<Subfield> subfields) {
    record Subfield(char code, String value) {}

    static MarcField of(XmlNode field) {
        return new MarcField(
                field.attribute("tag"),
                indicator(field.attribute("ind1")) + indicator(field.attribute("ind2")),
                field.children("subfield").stream()
                        .filter(subfield -> !subfield.attribute("code").isEmpty()
                                && !subfield.text().isBlank())
                        .map(subfield -> new Subfield(
                                subfield.attribute("code").charAt(0),
                                Isbd.withoutFilingMarks(subfield.text()).strip()))
                        .toList());
    }

    private static String indicator(String value) {
        return value.length() == 1 && Character.isDigit(value.charAt(0)) ? value : " ";
    }

    /** The subfields with any of these codes, in the record's order. */
    List<Subfield> select(String codes) {
        return subfields.stream()
                .filter(subfield -> codes.indexOf(subfield.code()) >= 0)
                .toList();
    }

    Stream<String> values(String codes) {
        return select(codes).stream().map(Subfield::value);
    }

    /** The first value with this code, or the empty string. */
    String first(String code) {
        return values(code).findFirst().orElse("");
    }

    /** An 880 holds another field in a second script, and names that field's tag. Any other field is itself. */
    MarcField unlinked() {
        String link = first("6");
        return tag.equals("880") && link.length() >= 3
                ? new MarcField(link.substring(0, 3), indicators, subfields)
                : this;
    }
}
