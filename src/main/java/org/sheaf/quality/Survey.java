package org.sheaf.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sheaf.dc.Assessed;
import org.sheaf.dc.Finding;
import org.sheaf.dc.Property;
import org.sheaf.dc.Statement;
import org.sheaf.store.Header;

/** Adds up a report, one record at a time. Not thread-safe. */
final class Survey {
    private static final int VALUES_SHOWN = 10;
    private static final int GROUPS_SHOWN = 100;
    /** Element names come from the source, so there could be any number of them. */
    private static final int MOST_FIELDS = 100;

    private record Field(Finding.Kind kind, String name) {}

    private final Map<Property, Long> present = new EnumMap<>(Property.class);
    private final Map<Field, Commonest> findings = new HashMap<>();
    private final Map<String, Long> meeting = new HashMap<>();
    private final Map<String, Long> failing = new HashMap<>();
    private final Map<String, QualityReport.Group> groups = new TreeMap<>();
    private long records;
    private long duplicates;

    void add(Header header, Assessed record, List<QualityReport.Group> shared) {
        records++;
        Set<Property> properties = EnumSet.noneOf(Property.class);
        for (Statement statement : record.description().statements()) {
            properties.add(statement.property());
            statement
                    .property()
                    .parent()
                    .filter(parent -> Profile.counts(statement.property(), parent))
                    .ifPresent(properties::add);
        }
        properties.forEach(property -> present.merge(property, 1L, Long::sum));
        record.findings().stream()
                .collect(Collectors.groupingBy(
                        finding -> new Field(finding.kind(), finding.field()),
                        Collectors.mapping(Finding::value, Collectors.toSet())))
                .forEach((field, values) -> {
                    boolean room = findings.size() < MOST_FIELDS
                            || findings.containsKey(field)
                            || field.kind() != Finding.Kind.UNMAPPED_ELEMENT;
                    findings.computeIfAbsent(room ? field : new Field(field.kind(), "…"), any -> new Commonest())
                            .add(header.localId(), values);
                });
        for (Profile profile : Profile.ALL) {
            List<Profile.Requirement> unmet = profile.requirements().stream()
                    .filter(requirement -> !requirement.isMetBy(record.description()))
                    .toList();
            unmet.forEach(requirement -> failing.merge(profile.name() + " " + requirement.name(), 1L, Long::sum));
            meeting.merge(profile.name(), unmet.isEmpty() ? 1L : 0L, Long::sum);
        }
        duplicates += shared.isEmpty() ? 0 : 1;
        shared.stream()
                .limit(Math.max(0, GROUPS_SHOWN - groups.size()))
                .forEach(group -> groups.putIfAbsent(group.key(), group));
    }

    QualityReport report(String source, long filtered) {
        return new QualityReport(
                source,
                records,
                filtered,
                Arrays.stream(Property.values())
                        .filter(property -> property.isElement() || present.containsKey(property))
                        .map(property -> new QualityReport.Completeness(
                                property.term(),
                                present.getOrDefault(property, 0L),
                                share(present.getOrDefault(property, 0L))))
                        .toList(),
                findings.entrySet().stream()
                        .map(entry -> new QualityReport.FindingGroup(
                                entry.getKey().kind(),
                                entry.getKey().name(),
                                entry.getValue().records(),
                                entry.getValue().top(VALUES_SHOWN)))
                        .sorted(Comparator.comparingLong(QualityReport.FindingGroup::records)
                                .reversed()
                                .thenComparing(QualityReport.FindingGroup::field))
                        .toList(),
                Profile.ALL.stream().map(this::result).toList(),
                new QualityReport.Duplicates(duplicates, List.copyOf(groups.values())));
    }

    private QualityReport.ProfileResult result(Profile profile) {
        long met = meeting.getOrDefault(profile.name(), 0L);
        return new QualityReport.ProfileResult(
                profile.name(),
                met,
                share(met),
                profile.requirements().stream()
                        .map(requirement -> new QualityReport.Unmet(
                                requirement.name(),
                                failing.getOrDefault(profile.name() + " " + requirement.name(), 0L)))
                        .toList());
    }

    /** Rounded down, so that a share of 1 means every record. */
    private double share(long part) {
        return records == 0 ? 0 : Math.floorDiv(part * 10_000, records) / 10_000.0;
    }
}
