package dev.commonground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.check.CheckResult;
import dev.commonground.testing.Policies;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An application's own versions of our libraries take the place of ours. The build copies them into {@code target}. */
class OtherLibrariesTest {
    private static final Path LIBRARIES = Path.of("target/other-libraries");

    /** An emoji falls on the edge of every small buffer, and the file is larger than SnakeYAML allows by default. */
    private static final CheckResult RESULT = Policies.run("attributes: {x: boolean, y: boolean}\nrules:\n"
            + IntStream.range(0, 200)
                    .mapToObj(i -> "- {id: r" + i + ", description: " + "🚀a".repeat(9_000) + ", when: x, then: y}\n")
                    .collect(Collectors.joining()));

    private static String decide(String merged, String... jars) throws Throwable {
        List<URL> path =
                new ArrayList<>(List.of(Path.of("target/classes").toUri().toURL()));
        for (String jar : jars) {
            assertThat(LIBRARIES.resolve(jar + ".jar")).exists();
            path.add(LIBRARIES.resolve(jar + ".jar").toUri().toURL());
        }
        try (URLClassLoader application =
                new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            Class<?> type = application.loadClass(MergedPolicy.class.getName());
            Object policy = type.getMethod("load", InputStream.class)
                    .invoke(null, new ByteArrayInputStream(merged.getBytes(UTF_8)));
            return type.getMethod("decide", Map.class)
                    .invoke(policy, Map.of("x", true))
                    .toString();
        } catch (java.lang.reflect.InvocationTargetException e) {
            throw e.getCause();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.30", "1.33", "2.0", "2.3"})
    void yamlLoadsBesideAnySnakeYaml(String version) throws Throwable {
        assertThat(decide(Policies.yaml(RESULT), "snakeyaml-" + version, "jackson-core-2.13.5"))
                .isEqualTo("[y (a/r0)]");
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
