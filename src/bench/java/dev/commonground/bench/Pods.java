package dev.commonground.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

/** Pods for the policy of {@code it/example-pods}, with one to three containers each. One in fifty violates it. */
final class Pods {
    private Pods() {}

    /** Writes one file, and returns its folder. */
    static Path writeYaml(int count, Path folder) throws IOException {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        try (Writer out =
                Files.newBufferedWriter(Files.createDirectories(folder).resolve("pods.yaml"))) {
            new Yaml(options)
                    .dumpAll(IntStream.range(0, count).mapToObj(Pods::pod).iterator(), out);
        }
        return folder;
    }

    static Path writeJsonLines(int count, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int number = 0; number < count; number++) {
                out.write(JsonMapper.shared().writeValueAsString(pod(number)) + "\n");
            }
        }
        return file;
    }

    private static Map<String, Object> pod(int number) {
        Random random = new Random(number * 7919L);
        String app = "app-" + random.nextInt(500);
        return Map.of(
                "apiVersion",
                "v1",
                "kind",
                "Pod",
                "metadata",
                Map.of(
                        "name", app + "-" + number,
                        "namespace", "team-" + random.nextInt(50),
                        "labels", Map.of("app", app, "example.org/owner", "team-" + random.nextInt(50))),
                "spec",
                Map.of(
                        "hostNetwork", number % 50 == 0,
                        "serviceAccountName", app,
                        "securityContext", Map.of("seccompProfile", Map.of("type", "RuntimeDefault")),
                        "volumes", List.of(Map.of("name", "config", "configMap", Map.of("name", app))),
                        "containers",
                                IntStream.rangeClosed(0, random.nextInt(3))
                                        .mapToObj(at -> container(app + "-" + at, random))
                                        .toList()));
    }

    private static Map<String, Object> container(String name, Random random) {
        int port = 8_000 + random.nextInt(100);
        return Map.of(
                "name", name,
                "image", "registry.example.org/" + name + ":" + random.nextInt(100),
                "env",
                        List.of(
                                Map.of("name", "PORT", "value", "" + port),
                                Map.of("name", "LOG_LEVEL", "value", "info")),
                "ports", List.of(Map.of("containerPort", port, "protocol", "TCP")),
                "resources", Map.of("limits", Map.of("cpu", "500m", "memory", "256Mi")),
                "readinessProbe", Map.of("httpGet", Map.of("path", "/ready", "port", port), "periodSeconds", 10),
                "securityContext", Map.of("runAsUser", 1_000, "capabilities", Map.of("drop", List.of("ALL"))),
                "volumeMounts", List.of(Map.of("name", "config", "mountPath", "/etc/" + name)));
    }
}
