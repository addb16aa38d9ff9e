package org.sheaf.formats;

import java.util.List;
import java.util.Optional;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Property;
import org.sheaf.xml.XmlNode;

/**
 * Reads CLARIN's CMDI in META-SHARE's profiles and in those that use Dublin Core's names. A record in which it finds
 * no title is left unread, since its profile needs a stylesheet.
 */
final class CmdiReader implements MetadataReader {
    private static final PathCrosswalk META_SHARE = new PathCrosswalk("cmdi.tsv");

    @Override
    public Optional<Assessed> read(XmlNode root) {
        if (!root.name().equals("CMD") || !root.namespace().contains("clarin.eu/cmd")) {
            return Optional.empty();
        }
        Reading reading = new Reading();
        for (XmlNode profile : root.child("Components").map(XmlNode::children).orElse(List.of())) {
            if (profile.name().equals("resourceInfo")) {
                META_SHARE.read(profile, reading);
            } else {
                profile.children().forEach(field -> named(field, reading));
            }
        }
        return reading.has(said -> said.property() == Property.TITLE)
                ? Optional.of(reading.result())
                : Optional.empty();
    }

    private static void named(XmlNode field, Reading reading) {
        if (field.children().isEmpty()) {
            reading.put(Qualifiers.target(field.name()), field.name(), field.text(), Reading.language(field, ""));
        } else {
            reading.unmapped(field.name(), field);
        }
    }
}
