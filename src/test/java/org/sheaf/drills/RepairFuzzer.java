package org.sheaf.drills;

import java.nio.charset.Charset;
import java.util.List;
import org.sheaf.xml.Encoding;
import org.sheaf.xml.Fragment;
import org.sheaf.xml.NamespaceScope;

/** Jazzer's target for XML repair: any bytes, as the metadata of a record. */
public final class RepairFuzzer {
    private static final NamespaceScope ENVELOPE = NamespaceScope.NONE.enter(
            "<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/' xmlns:dc='http://purl.org/dc/elements/1.1/'>");
    private static final List<Encoding> ENCODINGS = List.of(
            Encoding.UNICODE,
            new Encoding(Encoding.Trust.DECLARED, Charset.forName("windows-1251")),
            Encoding.forced(Charset.forName("Shift_JIS")));

    private RepairFuzzer() {}

    /** The length picks the surroundings, so that an input stays plain XML that can be pasted into a test. */
    public static void fuzzerTestOneInput(byte[] input) {
        Fragment fragment = new Fragment(
                input,
                input.length % 2 == 0 ? ENVELOPE : NamespaceScope.NONE,
                ENCODINGS.get(input.length % ENCODINGS.size()));
        Rendering.check(Rendering.submission("oai:a:1", "2024-01-01", fragment, List.of()));
    }
}
