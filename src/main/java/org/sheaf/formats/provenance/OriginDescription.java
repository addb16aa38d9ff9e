package org.sheaf.formats.provenance;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sheaf.oai.Datestamp;
import org.sheaf.xml.XmlNode;
import org.sheaf.xml.XsdTypes;

/** One step in a record's travels: where it was harvested from, and when. */
@XmlType(propOrder = {"baseUrl", "identifier", "datestamp", "metadataNamespace", "originDescription"})
public final class OriginDescription {
    /** Two repositories that harvest each other would otherwise nest without end. */
    private static final int MOST_STEPS = 32;

    @XmlAttribute
    final String harvestDate;

    @XmlAttribute
    final boolean altered;

    @XmlElement(name = "baseURL")
    final String baseUrl;

    final String identifier;
    final String datestamp;
    final String metadataNamespace;
    final @Nullable OriginDescription originDescription;

    /** Values that are no URIs are percent-encoded until they are. */
    public OriginDescription(
            String baseUrl,
            String identifier,
            Datestamp datestamp,
            String metadataNamespace,
            Datestamp harvestDate,
            boolean altered,
            @Nullable OriginDescription earlier) {
        this.baseUrl = XsdTypes.toAnyUri(baseUrl);
        this.identifier = XsdTypes.toAnyUri(identifier);
        this.datestamp = datestamp.toString();
        this.metadataNamespace = XsdTypes.toAnyUri(metadataNamespace);
        this.harvestDate = harvestDate.toString();
        this.altered = altered;
        this.originDescription = earlier;
    }

    /** The steps told of in an {@code about} element. A date that cannot be read gives way to the next later one. */
    public static Optional<OriginDescription> readFrom(XmlNode about, Datestamp later) {
        return about.child("provenance").map(provenance -> readInside(provenance, later, 1));
    }

    private static @Nullable OriginDescription readInside(XmlNode parent, Datestamp later, int step) {
        XmlNode origin = parent.child("originDescription").orElse(null);
        if (origin == null || step == MOST_STEPS) {
            return null;
        }
        Datestamp harvested =
                Datestamp.parseLeniently(origin.attribute("harvestDate")).orElse(later);
        Datestamp stamped =
                Datestamp.parseLeniently(origin.childText("datestamp")).orElse(harvested);
        boolean altered = !Set.of("false", "0").contains(origin.attribute("altered"));
        return new OriginDescription(
                origin.childText("baseURL"),
                origin.childText("identifier"),
                stamped,
                origin.childText("metadataNamespace"),
                harvested,
                altered,
                readInside(origin, stamped, step + 1));
    }
}
