package org.sheaf.formats;

import java.util.Optional;
import org.sheaf.dc.Assessed;
import org.sheaf.xml.XmlNode;

/** Reads one family of metadata formats into Dublin Core, with values as they were written. */
interface MetadataReader {
    /** The description, or nothing if the record is in another format. */
    Optional<Assessed> read(XmlNode root);
}
