package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.check.CheckResult;
import java.io.IOException;
import java.io.OutputStream;

/** The reports, and the files they go to. */
public enum ReportFormat {
    JSON("report.json"),
    SARIF("report.sarif"),
    HTML("report.html"),
    JUNIT("report.xml"),
    MARKDOWN("report.md"),
    GITHUB("annotations.txt");

    /** Every report names Common Ground within this many bytes of its start. */
    public static final int SIGNED_WITHIN = 256;

    private final String fileName;

    ReportFormat(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    public boolean isAlwaysWritten() {
        return this == JSON || this == SARIF || this == HTML;
    }

    /** Whether a file with this report's name and this beginning may have been written by Common Ground. */
    public boolean couldBeginWith(String start) {
        return switch (this) {
            case JSON, SARIF, HTML -> true;
            case JUNIT -> start.contains("<testsuite name=\"Common Ground\"");
            case MARKDOWN -> start.startsWith("## Common Ground: ");
            case GITHUB -> start.isEmpty() || start.startsWith("::");
        };
    }

    public void write(CheckResult result, ReviewContext context, OutputStream out) throws IOException {
        switch (this) {
            case JSON -> JsonReport.write(result, out);
            case SARIF -> SarifReport.write(result, context, out);
            case HTML -> HtmlReport.write(result, out);
            case JUNIT -> JUnitReport.write(Listing.of(result), out);
            case MARKDOWN -> MarkdownReport.write(result, out);
            case GITHUB -> out.write(GitHubAnnotations.of(result).getBytes(UTF_8));
        }
    }
}
