package dev.commonground.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.commonground.check.Checks;
import dev.commonground.testing.CommandLine;
import dev.commonground.text.Names;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.Test;

/** Everything in {@code format-1/surface.txt}, which was listed from release 1, is still there. */
class ReleasedSurfaceTest {
    @Test
    void thePublicApi() throws IOException {
        List<String> api = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter().importPath("target/classes")) {
            if (found.getPackageName().equals("dev.commonground")
                    && Modifier.isPublic(found.reflect().getModifiers())) {
                signatures(found.reflect()).forEach(signature -> api.add("api " + signature));
            }
        }
        assertStillHas("api", api);
    }

    private static Stream<String> signatures(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString() + " extends "
                                + type.getGenericSuperclass().getTypeName()),
                        Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
                        Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
                .flatMap(signatures -> signatures)
                .filter(signature -> signature.matches("(public|protected) .*"));
    }

    @Test
    void theGoalsAndTheirParameters() throws Exception {
        List<String> goals = new ArrayList<>();
        try (var descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            for (MojoDescriptor mojo :
                    new PluginDescriptorBuilder().build(descriptor).getMojos()) {
                String goal = "goal " + mojo.getFullGoalName();
                goals.add(goal + " threadSafe=" + mojo.isThreadSafe() + " needsPom=" + mojo.isProjectRequired());
                mojo.getParameters().stream()
                        .filter(Parameter::isEditable)
                        .forEach(parameter -> goals.add(goal + " " + parameter.getName() + " property="
                                + parameter.getExpression() + " default=" + parameter.getDefaultValue()
                                + " required=" + parameter.isRequired()));
            }
        }
        assertStillHas("goal", goals);
    }

    @Test
    void theCommandsAndTheirFlags() throws IOException {
        Pattern flag = Pattern.compile("(?<= )--?[a-zA-Z][a-z-]*");
        assertStillHas(
                "flag",
                Stream.of("check", "merge", "explain")
                        .flatMap(command -> flag.matcher(CommandLine.run(Path.of(""), command, "--help")
                                        .output())
                                .results()
                                .map(match -> "flag " + command + " " + match.group()))
                        .toList());
    }

    @Test
    void theChecks() throws IOException {
        assertStillHas(
                "check",
                Checks.TYPES.stream()
                        .map(check -> "check " + check.id() + " " + Names.of(check.defaultSeverity()) + " fixed="
                                + check.isFixed() + " acceptable=" + check.isAcceptable())
                        .toList());
    }

    private static void assertStillHas(String kind, List<String> now) throws IOException {
        assertThat(ReleasedSurface.lines(kind)).isNotEmpty().isSubsetOf(now);
    }
}
