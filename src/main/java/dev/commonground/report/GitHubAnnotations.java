package dev.commonground.report;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.source.Place;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Names;
import java.util.List;

/** Workflow commands that GitHub Actions shows on the lines of a pull request. */
public final class GitHubAnnotations {
    /** GitHub shows ten of each level for a step, and fifty for a job. */
    private static final int MOST = 50;

    private GitHubAnnotations() {}

    public static String of(CheckResult result) {
        return of(result.findings());
    }

    static String of(List<Finding> findings) {
        StringBuilder lines = new StringBuilder();
        for (Finding finding : Lists.first(findings, MOST)) {
            Place place = finding.place().inRepository();
            lines.append("::" + (finding.severity() == Severity.NOTE ? "notice" : Names.of(finding.severity())))
                    .append(" file=" + property(place.source().repositoryPath()))
                    .append(",line=" + place.line() + ",col=" + place.column())
                    .append(",title="
                            + property("Common Ground: " + finding.check().id()))
                    .append("::"
                            + data(
                                    finding.place().source().isInArtifact()
                                            ? FindingText.whole(finding)
                                            : FindingText.message(finding)))
                    .append('\n');
        }
        return LogCommands.disarmWithin(lines.toString());
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(Invisibles.escape(text)).replace(":", "%3A").replace(",", "%2C");
    }
}
