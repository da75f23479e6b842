package dev.commonground.report;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.Set;

/** JUnit XML: a test for each finding, failed if it fails the run, and a passed one for each check that found nothing. */
final class JUnitReport {
    private JUnitReport() {}

    static void write(Listing result, OutputStream out) throws IOException {
        Set<CheckType> silent = new LinkedHashSet<>(result.checks());
        result.findings().forEach(finding -> silent.remove(finding.check()));
        boolean refused = !result.whyNotRun().isEmpty();
        Markup xml = new Markup().add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
        xml.add(
                "<testsuite name=\"Common Ground\" tests=\"{}\" failures=\"{}\" errors=\"0\" skipped=\"{}\">\n",
                result.findings().size() + silent.size(),
                result.findings().stream().filter(result.fails()).count(),
                refused ? silent.size() : 0);
        for (Finding finding : result.findings()) {
            xml.add(
                    "  <testcase classname=\"common-ground.{}\" name=\"{}\" file=\"{}\">",
                    finding.check().id(),
                    Wording.title(finding) + " (" + finding.place().full() + ")",
                    finding.place().source().repositoryPath());
            if (result.fails().test(finding)) {
                xml.add("<failure type=\"{}\" message=\"{}\">", Names.of(finding.severity()), Wording.title(finding));
                xml.lines(FindingText.whole(finding)).add("</failure></testcase>\n");
            } else {
                xml.add("<system-out>").lines(FindingText.whole(finding)).add("</system-out></testcase>\n");
            }
        }
        for (CheckType check : silent) {
            xml.add("  <testcase classname=\"common-ground.{}\" name=\"{}\">", check.id(), check.id());
            if (refused) {
                xml.add("<skipped message=\"{}\"/>", result.whyNotRun());
            }
            xml.add("</testcase>\n");
        }
        xml.add("</testsuite>\n</testsuites>\n").writeTo(out);
    }
}
