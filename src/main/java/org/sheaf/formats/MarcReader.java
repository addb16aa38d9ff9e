package org.sheaf.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.DcmiType;
import org.sheaf.dc.Property;
import org.sheaf.xml.XmlNode;

/**
 * Reads MARCXML and MarcXchange that hold MARC 21, UNIMARC or RUSMARC. The formats give the same tags different
 * meanings, so a record that shows signs of UNIMARC without proving it is left unread.
 */
final class MarcReader implements MetadataReader {
    private static final MarcCrosswalk BIBLIOGRAPHIC = new MarcCrosswalk("marc21.tsv");
    private static final MarcCrosswalk AUTHORITY = new MarcCrosswalk("marc21-authority.tsv");
    private static final MarcCrosswalk UNIMARC = new MarcCrosswalk("unimarc.tsv");
    private static final int LEADER_LENGTH = 24;
    private static final int FIXED_LENGTH = 40;

    /** Finds the type and level even where a server has trimmed or collapsed the leader's blanks. */
    private static final Pattern LEADER = Pattern.compile("[^a-z]*+[a-z]([a-z][a-z ])");

    /** MarcXchange may name any national format. MARCXML names none. */
    private static final Pattern MARC_21 = Pattern.compile("(?:MARC ?21|USMARC|MARC)?");

    private static final Pattern FIXED_DATES = Pattern.compile("\\d{6}[a-z|][\\du]{4}");
    private static final Pattern FIXED_LANGUAGE = Pattern.compile(".*[^a-z]([a-z]{3})[ |-]?[ cdu|-]");
    private static final Pattern LANGUAGE = Pattern.compile("(?!und|zxx|mul)[a-z]{3}");

    /** UNIMARC's 100 opens with the date of entry, where MARC 21 has a name. */
    private static final Pattern PROCESSING_DATA = Pattern.compile("\\d{8}[a-z| ].{8}");

    @Override
    public Optional<Assessed> read(XmlNode root) {
        if (!root.name().equals("record")
                || (root.child("datafield").isEmpty() && root.child("leader").isEmpty())) {
            return Optional.empty();
        }
        List<MarcField> fields =
                root.children("datafield").stream().map(MarcField::of).toList();
        String leader = root.child("leader").map(XmlNode::text).orElse("");
        String kind = kind(leader);
        String fixed = root.children("controlfield").stream()
                .filter(field -> field.attribute("tag").equals("008"))
                .map(XmlNode::text)
                .findFirst()
                .orElse("");
        String processing = first(fields, "100");
        boolean coded = PROCESSING_DATA.matcher(processing).lookingAt();
        String format = root.attribute("format").toUpperCase(Locale.ROOT);
        boolean declared = format.equals("UNIMARC") || format.equals("RUSMARC");
        if (!declared && !MARC_21.matcher(format).matches()) {
            return Optional.empty();
        }
        boolean unimarcLeader = leader.strip().endsWith("450");
        boolean unimarcTitle = !first(fields, "200").isEmpty();
        boolean marc21Title = !first(fields, "245").isEmpty();
        if (!coded && !declared && (marc21Title || !(unimarcTitle || unimarcLeader))) {
            return Optional.of(kind.startsWith("z") ? read(fields, AUTHORITY).result() : marc21(fields, kind, fixed));
        }
        boolean bibliographic = "xyz".indexOf(kind.charAt(0)) < 0;
        boolean certain = unimarcTitle && !marc21Title && (coded || declared || (unimarcLeader && fixed.isEmpty()));
        return certain && bibliographic
                ? Optional.of(unimarc(fields, kind, coded ? processing : ""))
                : Optional.empty();
    }

    /** Leader/06-07, the type of record and its level, or two spaces. */
    private static String kind(String leader) {
        if (leader.length() == LEADER_LENGTH) {
            return leader.substring(6, 8);
        }
        Matcher matcher = LEADER.matcher(leader);
        return matcher.lookingAt() ? matcher.group(1) : "  ";
    }

    private static String first(List<MarcField> fields, String tag) {
        return fields.stream()
                .filter(field -> field.tag().equals(tag))
                .map(field -> field.first("a"))
                .findFirst()
                .orElse("");
    }

    private static Reading read(List<MarcField> fields, MarcCrosswalk crosswalk) {
        Reading reading = new Reading();
        fields.forEach(field -> crosswalk.read(field.unlinked(), reading));
        return reading;
    }

    private static Assessed marc21(List<MarcField> fields, String kind, String fixed) {
        Reading reading = read(fields, BIBLIOGRAPHIC);
        boolean intact = fixed.length() == FIXED_LENGTH;
        if (intact || FIXED_DATES.matcher(fixed).lookingAt()) {
            String dates = intact ? fixed.substring(6, 15) : (fixed + "    ").substring(6, 15);
            MarcDates.coded(
                    dates, "cdikmqu", "ik".indexOf(dates.charAt(0)) < 0 ? Property.ISSUED : Property.CREATED, reading);
        }
        String language = language(fixed);
        if (LANGUAGE.matcher(language).matches()
                && !reading.has(said ->
                        said.property() == Property.LANGUAGE && said.value().equals(language))) {
            reading.put(Property.LANGUAGE, language, "");
        }
        String type = kind.substring(0, 1);
        String detail = intact ? String.valueOf(fixed.charAt(type.equals("m") ? 26 : 33)) : "";
        Codes.type("marc", type).or(() -> Codes.type("marc", type + detail)).ifPresent(reading::add);
        if (kind.charAt(1) == 'c' && !type.equals("p")) {
            reading.add(DcmiType.COLLECTION);
        }
        return reading.result();
    }

    /** 008/35-37, counted from the end where blanks have been collapsed. */
    private static String language(String fixed) {
        if (fixed.length() >= FIXED_LENGTH - 2) {
            return fixed.substring(35, 38);
        }
        Matcher matcher = FIXED_LANGUAGE.matcher(fixed);
        return matcher.matches() ? matcher.group(1) : "";
    }

    private static Assessed unimarc(List<MarcField> fields, String kind, String processing) {
        Reading reading = read(fields, UNIMARC);
        if (!processing.isEmpty()) {
            MarcDates.coded(processing.substring(8, 17), "abcg", Property.ISSUED, reading);
        }
        Codes.type("unimarc", kind.substring(0, 1)).ifPresent(reading::add);
        return reading.result();
    }
}
