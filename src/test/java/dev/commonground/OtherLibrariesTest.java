package dev.commonground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.check.CheckResult;
import dev.commonground.testing.JsonTree;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An application's own versions of our libraries take the place of ours. The build copies them into {@code target}. */
class OtherLibrariesTest {
    private static final Path LIBRARIES = Path.of("target/other-libraries");

    /** An emoji falls on the edge of every small buffer, and the file is larger than SnakeYAML allows by default. */
    private static final CheckResult RESULT = Policies.run("attributes: {x: boolean, y: boolean}\nrules:\n"
            + IntStream.range(0, 200)
                    .mapToObj(i -> "- {id: r" + i + ", description: " + "🚀a".repeat(9_000) + ", when: x, then: y}\n")
                    .collect(Collectors.joining()));

    private static URLClassLoader application(String... jars) throws Exception {
        List<URL> path =
                new ArrayList<>(List.of(Path.of("target/classes").toUri().toURL()));
        for (String jar : jars) {
            assertThat(LIBRARIES.resolve(jar + ".jar")).exists();
            path.add(LIBRARIES.resolve(jar + ".jar").toUri().toURL());
        }
        return new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
    }

    private static String decide(String merged, String... jars) throws Throwable {
        try (URLClassLoader application = application(jars)) {
            Class<?> type = application.loadClass(MergedPolicy.class.getName());
            Object policy = type.getMethod("load", InputStream.class)
                    .invoke(null, new ByteArrayInputStream(merged.getBytes(UTF_8)));
            return type.getMethod("decide", Map.class)
                    .invoke(policy, Map.of("x", true))
                    .toString();
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    @Test
    void mergingWorksBesideTheOldestToo(@TempDir Path output) throws Exception {
        try (URLClassLoader application =
                application("snakeyaml-1.30", "jackson-core-2.13.5", "jmustache-1.16", "org.ow2.sat4j.core-2.3.6")) {
            Class<?> type = application.loadClass(CommonGround.class.getName());
            Object policies = type.getMethod("policies", Path.class)
                    .invoke(null, Path.of("src/test/resources/cases/overlap/policies"));
            assertThat(type.getMethod("merge", Path.class).invoke(policies, output))
                    .asString()
                    .contains("Verdict: overlaps");
            assertThat(JsonTree.of(output.resolve("report.sarif")).at("/runs/0/results/0/fixes"))
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.30", "1.33", "2.0", "2.3"})
    void yamlLoadsBesideAnySnakeYaml(String version) throws Throwable {
        assertThat(decide(Policies.yaml(RESULT), "snakeyaml-" + version, "jackson-core-2.13.5"))
                .isEqualTo("[y (a/r0)]");
    }

    @ParameterizedTest
    @CsvSource({"t.csv, org.apache.commons:commons-csv", "t.xlsx, org.dhatim:fastexcel-reader"})
    void aTableNamesTheLibraryThatItLacks(String name, String library, @TempDir Path folder) throws Exception {
        try (URLClassLoader application =
                application("snakeyaml-1.30", "jackson-core-2.13.5", "jmustache-1.16", "org.ow2.sat4j.core-2.3.6")) {
            Class<?> type = application.loadClass(CommonGround.class.getName());
            Object policies =
                    type.getMethod("policies", Path.class).invoke(null, Policies.write(folder, name, "PK,y\na,b\n"));
            assertThat(type.getMethod("check").invoke(policies))
                    .asString()
                    .contains("reading this table needs " + library);
        }
    }

    @Test
    void jsonNeedsNeitherSnakeYamlNorTheSolver() throws Throwable {
        assertThat(decide(Policies.json(RESULT), "jackson-core-2.13.5")).isEqualTo("[y (a/r0)]");
    }

    @Test
    void yamlNamesTheLibraryThatItLacks() {
        assertThatThrownBy(() -> decide(Policies.yaml(RESULT), "jackson-core-2.13.5"))
                .hasToString(
                        "dev.commonground.PolicyException: merged policy:1:1: invalid: loading YAML needs SnakeYAML"
                                + " (org.yaml:snakeyaml) 1.30 or later, and `merged-policy.json` needs none");
    }
}
