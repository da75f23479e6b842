package dev.commonground.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What a release offered and wrote. Those files are never rewritten. */
enum Release {
    ONE("format-1"),
    TWO("format-2");

    private static final List<String> MAY_BE_REWORDED = List.of("title", "message");

    private final String folder;

    Release(String folder) {
        this.folder = folder;
    }

    Path resolve(String path) {
        return Path.of("src/test/resources", folder, path).toAbsolutePath();
    }

    /** The lines of its {@code surface.txt} that begin with a word. */
    List<String> surface(String kind) throws IOException {
        return Files.readAllLines(resolve("surface.txt")).stream()
                .filter(line -> line.startsWith(kind + " "))
                .toList();
    }

    /** Takes the findings of checks that it did not have out of a report, and out of its counts. */
    JsonNode withoutLaterChecks(JsonNode report) throws IOException {
        List<String> released =
                surface("check").stream().map(line -> line.split(" ", -1)[1]).toList();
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

    /** An object may gain fields, and a message may be reworded. */
    static void assertKeeps(JsonNode released, JsonNode now, String path) {
        assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
        if (released.isObject()) {
            released.properties()
                    .forEach(field ->
                            assertKeeps(field.getValue(), now.path(field.getKey()), path + "/" + field.getKey()));
        } else if (released.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertKeeps(released.get(i), now.get(i), path + "/" + i);
            }
        } else if (!MAY_BE_REWORDED.contains(path.substring(path.lastIndexOf('/') + 1))) {
            assertThat(now).as(path).isEqualTo(released);
        }
    }
}
