package dev.commonground.report;

import dev.commonground.diff.PolicyDiff;
import java.io.IOException;
import java.io.OutputStream;

/** The files of a diff. */
public enum DiffFormat {
    JSON("diff.json"),
    MARKDOWN("diff.md"),
    HTML("diff.html");

    private final String fileName;

    DiffFormat(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    public void write(PolicyDiff diff, OutputStream out) throws IOException {
        switch (this) {
            case JSON -> DiffJson.write(diff, out);
            case MARKDOWN -> DiffMarkdown.write(diff, out);
            case HTML -> DiffHtml.write(diff, out);
        }
    }
}
