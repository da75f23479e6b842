package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.check.CheckResult;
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
        Summary.lines(result).forEach(line -> text.append("- ").append(line).append('\n'));
        int shown = 0;
        for (Finding finding : result.findings()) {
            String block = block(finding);
            if (shown == MOST_FINDINGS || text.length() + block.length() > LONGEST) {
                break;
            }
            text.append(block);
            shown++;
        }
        if (shown < result.totals().findings()) {
            text.append("\nNot shown here: " + Phrases.count(result.totals().findings() - shown, "more finding")
                    + ". See `report.json`.\n");
        }
        out.write(text.toString().getBytes(UTF_8));
    }

    private static String block(Finding finding) {
        String whole = FindingText.whole(finding);
        String fence = "```";
        while (whole.contains(fence)) {
            fence += fence;
        }
        return "\n<details" + (finding.severity() == Severity.NOTE ? "" : " open") + "><summary><b>"
                + Names.of(finding.severity()) + "</b>: " + finding.check().id() + "</summary>\n\n" + fence + "text\n"
                + whole + "\n" + fence + "\n\n</details>\n";
    }
}
