package org.sheaf.search;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.util.ULocale;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Readable names for the values of facets. */
public final class Labels {
    private static final Pattern COMMONS =
            Pattern.compile("https://creativecommons\\.org/licenses/([a-z-]+)/(\\d\\.\\d)/(?:([a-z]+)/)?");
    private static final Map<String, String> LICENCES = Map.ofEntries(
            Map.entry("creativecommons.org/publicdomain/zero/1.0", "CC0 1.0"),
            Map.entry("creativecommons.org/publicdomain/mark/1.0", "Public Domain Mark 1.0"),
            Map.entry("apache.org/licenses/LICENSE-2.0", "Apache 2.0"),
            Map.entry("gnu.org/licenses/old-licenses/gpl-2.0.html", "GPL 2.0"),
            Map.entry("gnu.org/licenses/gpl-3.0.html", "GPL 3.0"),
            Map.entry("gnu.org/licenses/lgpl-3.0.html", "LGPL 3.0"),
            Map.entry("gnu.org/licenses/agpl-3.0.html", "AGPL 3.0"),
            Map.entry("mozilla.org/MPL/2.0", "MPL 2.0"),
            Map.entry("opendatacommons.org/licenses/odbl/1-0", "ODbL 1.0"),
            Map.entry("opendatacommons.org/licenses/by/1-0", "ODC-By 1.0"),
            Map.entry("opendatacommons.org/licenses/pddl/1-0", "PDDL 1.0"));

    private static final int LONGEST_ADDRESS = 36;
    private static final int ADDRESS_END = 16;

    private Labels() {}

    /** Such as "CC BY 4.0". A licence that has no short name is its address, of which a long one keeps its host and its end. */
    public static String licence(String address) {
        Matcher commons = COMMONS.matcher(address);
        if (commons.matches()) {
            return ("CC " + commons.group(1) + " " + commons.group(2) + " " + requireNonNullElse(commons.group(3), ""))
                    .strip()
                    .toUpperCase(Locale.ROOT);
        }
        String bare = address.replaceFirst("^https?://(?:www\\.)?", "").replaceFirst("/$", "");
        int path = bare.indexOf('/') + 1;
        int end = bare.length() - ADDRESS_END;
        return LICENCES.getOrDefault(
                bare,
                bare.length() > LONGEST_ADDRESS && path > 0 && path < end
                        ? bare.substring(0, path) + "…" + bare.substring(end)
                        : bare);
    }

    /** The language's name for this reader, or the tag if it has none. */
    public static String language(String tag, Locale reader) {
        String name = tag.matches("[a-z]{2,3}") ? ULocale.getDisplayLanguage(tag, ULocale.forLocale(reader)) : tag;
        return name.isEmpty() || name.equals(tag) ? tag : name.substring(0, 1).toUpperCase(reader) + name.substring(1);
    }
}
