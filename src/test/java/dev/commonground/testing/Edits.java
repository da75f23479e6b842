package dev.commonground.testing;

import dev.commonground.check.CheckResult;
import dev.commonground.files.Readers;
import dev.commonground.report.ReportFormat;
import dev.commonground.report.ReviewContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;

/** Applies fixes as a code review tool would: from the replacements in the SARIF report. */
public final class Edits {
    private Edits() {}

    /** For each finding of a run, the files by name after its fix; null where it has no edits. */
    public static List<Map<String, String>> applied(CheckResult result, Map<String, String> files) {
        ReviewContext context = new ReviewContext("", new Readers().editor(Policies.files(files)));
        return applied(JsonTree.of(Policies.text(out -> ReportFormat.SARIF.write(result, context, out))), files);
    }

    public static List<Map<String, String>> applied(JsonNode sarif, Map<String, String> files) {
        List<Map<String, String>> all = new ArrayList<>();
        for (JsonNode finding : sarif.at("/runs/0/results")) {
            Map<String, String> changed = new TreeMap<>(files);
            for (JsonNode change : finding.at("/fixes/0/artifactChanges")) {
                for (JsonNode replacement : change.get("replacements")) {
                    changed.compute(
                            change.at("/artifactLocation/uri").asString(), (name, text) -> replace(replacement, text));
                }
            }
            all.add(finding.has("fixes") ? changed : null);
        }
        return all;
    }

    private static String replace(JsonNode replacement, String text) {
        JsonNode region = replacement.get("deletedRegion");
        return text.substring(0, offset(region, "start", text))
                + replacement.at("/insertedContent/text").asString()
                + text.substring(offset(region, "end", text));
    }

    private static int offset(JsonNode region, String side, String text) {
        int start = 0;
        for (int line = 1; line < region.get(side + "Line").asInt(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return text.offsetByCodePoints(start, region.get(side + "Column").asInt() - 1);
    }
}
