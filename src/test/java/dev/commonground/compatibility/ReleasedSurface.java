package dev.commonground.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What release 1 offered, a line for each thing, as {@link ReleasedSurfaceTest} lists it. */
final class ReleasedSurface {
    private ReleasedSurface() {}

    static List<String> lines(String kind) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/format-1/surface.txt")).stream()
                .filter(line -> line.startsWith(kind + " "))
                .toList();
    }

    /** Takes the findings of checks that release 1 did not have out of a report, and out of its counts. */
    static JsonNode withoutLaterChecks(JsonNode report) throws IOException {
        List<String> released =
                lines("check").stream().map(line -> line.split(" ", -1)[1]).toList();
        ObjectNode summary = (ObjectNode) report.get("summary");
        ArrayNode findings = (ArrayNode) report.get("findings");
        for (int i = findings.size() - 1; i >= 0; i--) {
            if (!released.contains(findings.get(i).get("check").asString())) {
                String count = findings.remove(i).get("severity").asString() + "s";
                summary.put(count, summary.get(count).asInt() - 1);
            }
        }
        return report;
    }
}
