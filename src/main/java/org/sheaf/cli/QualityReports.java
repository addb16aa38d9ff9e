package org.sheaf.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.sheaf.common.Lines;
import org.sheaf.ingest.Renormalised;
import org.sheaf.quality.QualityReport;

/** Quality reports and the results of renormalising, as a person reads them. */
final class QualityReports {
    private static final int VALUES_SHOWN = 5;
    private static final int GROUPS_SHOWN = 10;
    private static final int BAR = 20;

    private QualityReports() {}

    static String renormalised(Renormalised result, boolean withExamples) {
        StringBuilder text = new StringBuilder();
        for (Renormalised.Example example : result.examples()) {
            if (withExamples || example.reason() != null) {
                text.append(new Table()
                                .row(
                                        example.outcome(),
                                        example.identifier(),
                                        requireNonNullElse(example.reason(), example.title())))
                        .append('\n');
                example.removed()
                        .forEach(line -> text.append("  - ")
                                .append(line.property())
                                .append(": ")
                                .append(line.value())
                                .append('\n'));
                example.added()
                        .forEach(line -> text.append("  + ")
                                .append(line.property())
                                .append(": ")
                                .append(line.value())
                                .append('\n'));
            }
        }
        return text
                + String.format(
                        Locale.ROOT,
                        "%s: %,d examined; %,d updated, %,d unchanged, %,d filtered out, %,d restored, %,d failed.",
                        result.source(),
                        result.examined(),
                        result.updated(),
                        result.unchanged(),
                        result.filtered(),
                        result.restored(),
                        result.failed());
    }

    static String quality(QualityReport report) {
        String heading = report.source() + ": " + Lines.count(report.records(), "record")
                + (report.filtered() == 0 ? "" : ", and " + report.filtered() + " filtered out");
        if (report.records() == 0) {
            return heading + ".";
        }
        Table completeness = new Table();
        report.completeness()
                .forEach(each ->
                        completeness.row("", each.property(), each.records(), percent(each.share()), "#".repeat((int)
                                        Math.ceil(each.share() * BAR))));
        Table profiles = new Table();
        report.profiles()
                .forEach(profile -> profiles.row(
                        "",
                        profile.name(),
                        profile.records(),
                        percent(profile.share()),
                        profile.requirements().stream()
                                .filter(each -> each.failing() > 0)
                                .map(each -> each.failing() + " without " + each.name())
                                .toList()));
        Table findings = new Table();
        for (QualityReport.FindingGroup group : report.findings()) {
            findings.row(
                    "",
                    group.records(),
                    group.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " in " + group.field());
            group.values().stream()
                    .limit(VALUES_SHOWN)
                    .forEach(value -> findings.row(
                            "",
                            "",
                            value.records() + " x " + Lines.quote(Lines.brief(value.value(), 70)) + ", as in "
                                    + value.example()));
        }
        Table duplicates = new Table();
        report.duplicates().groups().stream()
                .limit(GROUPS_SHOWN)
                .forEach(group -> duplicates.row(
                        "",
                        group.key(),
                        group.records().stream()
                                .map(member -> member.source() + " " + member.identifier())
                                .toList()));
        return String.join(
                        "\n\n",
                        heading,
                        "Completeness\n" + completeness,
                        "Profiles\n" + profiles,
                        report.findings().isEmpty() ? "Findings: none" : "Findings\n" + findings,
                        "Duplicates in other sources: " + report.duplicates().records() + "\n" + duplicates)
                .stripTrailing();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", Math.floor(share * 1000) / 10);
    }
}
