package org.sheaf.formats;

import java.util.Optional;
import java.util.stream.Stream;
import org.sheaf.xml.XmlNode;

/** Reads a tree by a table of paths alone, for formats whose values need no assembling beyond a person's name. */
final class PathCrosswalk {
    private final Table<Target> paths;

    PathCrosswalk(String file) {
        paths = Table.crosswalk(file);
    }

    void read(XmlNode root, Reading reading) {
        children(root, "", Reading.language(root, ""), reading);
    }

    private void children(XmlNode parent, String above, String inherited, Reading reading) {
        for (XmlNode child : parent.children()) {
            String path = above + child.name();
            String language = Reading.language(child, inherited);
            Optional<Target> target = paths.find(path);
            if (paths.hasBelow(path) && !child.children().isEmpty()) {
                children(child, path + "/", language, reading);
            } else if (target.isPresent()) {
                reading.put(target.get(), path, value(child), language);
            } else if (!child.name().equals("communicationInfo")) {
                reading.unmapped(path, child);
            }
        }
    }

    private static String value(XmlNode element) {
        return element.name().equals("personInfo")
                ? Reading.join(", ", Stream.of(element.childText("surname"), element.childText("givenName")))
                : element.text(inner -> true);
    }
}
