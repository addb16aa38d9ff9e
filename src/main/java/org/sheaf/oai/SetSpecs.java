package org.sheaf.oai;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.sheaf.xml.XsdTypes;

/** The syntax of set specs: a path of segments with colons between. */
public final class SetSpecs {
    private static final String MARKS = "-_.!~*'()";
    private static final Pattern SEGMENT = Pattern.compile("[A-Za-z0-9\\-_.!~*'()]+");
    private static final int LONGEST = 1000;

    private SetSpecs() {}

    /** Whether this is one segment of a set spec, which is also the syntax of a metadata prefix. */
    public static boolean isSegment(String text) {
        return SEGMENT.matcher(text).matches();
    }

    public static boolean isValid(String spec) {
        return Arrays.stream(spec.split(":", -1)).allMatch(SetSpecs::isSegment);
    }

    /**
     * A remote set as a subset of its source. Each byte of an illegal character becomes {@code ~} and two hex digits,
     * so that sets named in Cyrillic stay apart.
     */
    public static String within(String source, String remoteSpec) {
        StringBuilder spec = new StringBuilder(source);
        for (String segment : remoteSpec.split(":", -1)) {
            spec.append(':')
                    .append(
                            segment.isEmpty()
                                    ? "_"
                                    : XsdTypes.percentEncode(segment, MARKS).replace('%', '~'));
        }
        if (spec.length() > LONGEST) {
            return spec.substring(0, LONGEST - 9) + "~" + HexFormat.of().toHexDigits(remoteSpec.hashCode());
        }
        return spec.toString();
    }

    /** Whether {@code spec} is {@code ancestor} or lies below it. */
    public static boolean isWithin(String spec, String ancestor) {
        return spec.startsWith(ancestor)
                && (spec.length() == ancestor.length() || spec.charAt(ancestor.length()) == ':');
    }
}
