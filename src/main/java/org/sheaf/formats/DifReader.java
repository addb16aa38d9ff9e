package org.sheaf.formats;

import java.util.Optional;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.DcmiType;
import org.sheaf.xml.XmlNode;

/** Reads NASA's Directory Interchange Format, in which every record describes a data set. */
final class DifReader implements MetadataReader {
    private static final PathCrosswalk PATHS = new PathCrosswalk("dif.tsv");

    @Override
    public Optional<Assessed> read(XmlNode root) {
        if (!root.name().equals("DIF") || root.child("Entry_Title").isEmpty()) {
            return Optional.empty();
        }
        Reading reading = new Reading();
        PATHS.read(root, reading);
        reading.add(DcmiType.DATASET);
        return Optional.of(reading.result());
    }
}
