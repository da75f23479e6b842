package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Checks;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.OutputStream;

/** A summary for a pull request. What users wrote stands only in fenced blocks, where Markdown leaves it alone. */
final class MarkdownReport {
    /** A comment on GitHub holds 65,536 characters. */
    private static final int LONGEST = 60_000;

    private static final int MOST_FINDINGS = 30;

    private MarkdownReport() {}

    static void write(CheckResult result, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("## Common Ground: " + result.status() + "\n\n");
        Summary.lines(result, false)
                .forEach(line -> text.append("- ").append(line).append('\n'));
        Summary.caution(result).ifPresent(line -> text.append("- ").append(line).append('\n'));
        if (result.totals().proved() > 0) {
            text.append(block("<b>proved</b>", false, Phrases.shortened(Summary.provedIds(result), LONGEST / 10)));
        }
        write(text, Listing.of(result), ReportFormat.JSON.fileName(), out);
    }

    /** Writes an opening text, the first findings, and the name of the file that has them all. */
    static void write(StringBuilder text, Listing listing, String fullReport, OutputStream out) throws IOException {
        int shown = 0;
        for (Finding finding : listing.findings()) {
            // The name of a gate is user text.
            String check =
                    Checks.TYPES.contains(finding.check()) ? finding.check().id() : "violation";
            String block = block(
                    "<b>" + Names.of(finding.severity()) + "</b>: " + check,
                    finding.severity() != Severity.NOTE,
                    FindingText.whole(finding));
            if (shown == MOST_FINDINGS || text.length() + block.length() > LONGEST) {
                break;
            }
            text.append(block);
            shown++;
        }
        if (shown < listing.total()) {
            text.append("\nNot shown here: " + Phrases.count(listing.total() - shown, "more finding") + ". See `"
                    + fullReport + "`.\n");
        }
        out.write(text.toString().getBytes(UTF_8));
    }

    private static String block(String heading, boolean isOpen, String whole) {
        String fence = "```";
        while (whole.contains(fence)) {
            fence += fence;
        }
        return "\n<details" + (isOpen ? " open" : "") + "><summary>" + heading + "</summary>\n\n" + fence + "text\n"
                + whole + "\n" + fence + "\n\n</details>\n";
    }
}
