package org.sheaf.quality;

import java.util.List;
import org.sheaf.dc.Finding;

/**
 * How good a source's live records are. Every count is of records, and every share runs from 0 to 1.
 *
 * @param filtered how many more are stored that its filters keep out
 * @param completeness the 15 elements, and each finer property that occurs
 * @param findings the most widespread first
 */
public record QualityReport(
        String source,
        long records,
        long filtered,
        List<Completeness> completeness,
        List<FindingGroup> findings,
        List<ProfileResult> profiles,
        Duplicates duplicates) {
    /** Records that have a property, or a finer one. */
    public record Completeness(String property, long records, double share) {}

    /** Records with one kind of finding in one field. */
    public record FindingGroup(Finding.Kind kind, String field, long records, List<CommonValue> values) {}

    /** {@code example} is the identifier, within the source, of a record that has the value. */
    public record CommonValue(String value, long records, String example) {}

    /** Records that meet all of a profile's requirements. */
    public record ProfileResult(String name, long records, double share, List<Unmet> requirements) {}

    /** Records that fail one requirement. */
    public record Unmet(String name, long failing) {}

    /** Records that share a DOI, Handle or ISBN with a record of another source, and the first few such groups. */
    public record Duplicates(long records, List<Group> groups) {}

    public record Group(String key, List<Member> records) {}

    /** A record, by its source and its identifier there. */
    public record Member(String source, String identifier) {}
}
