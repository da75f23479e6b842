package dev.commonground.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.commonground.check.Checks;
import dev.commonground.testing.CommandLine;
import dev.commonground.text.Names;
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

/** What the product offers today, a line for each thing, in the form of a release's {@code surface.txt}. */
final class Surface {
    private static final List<String> COMMANDS =
            List.of("init", "check", "merge", "explain", "diff", "decide", "schema");
    private static final Pattern FLAG = Pattern.compile("(?<= )--?[a-zA-Z][a-z-]*");

    private Surface() {}

    static List<String> api() {
        List<String> api = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter().importPath("target/classes")) {
            if (found.getPackageName().equals("dev.commonground")
                    && Modifier.isPublic(found.reflect().getModifiers())) {
                signatures(found.reflect()).forEach(signature -> api.add("api " + signature));
            }
        }
        return api;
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

    static List<String> goals() throws Exception {
        List<String> goals = new ArrayList<>();
        try (var descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            for (MojoDescriptor mojo :
                    new PluginDescriptorBuilder().build(descriptor).getMojos()) {
                String goal = "goal " + mojo.getFullGoalName();
                goals.add(goal + " threadSafe=" + mojo.isThreadSafe() + " needsPom=" + mojo.isProjectRequired());
                mojo.getParameters().stream()
                        .filter(Parameter::isEditable)
                        .forEach(parameter -> goals.add(goal + " " + parameter.getName() + " property="
                                + parameter.getExpression() + " default=" + parameter.getDefaultValue() + " required="
                                + parameter.isRequired()));
            }
        }
        return goals;
    }

    static List<String> flags() {
        return COMMANDS.stream()
                .flatMap(command -> FLAG.matcher(
                                CommandLine.run(Path.of(""), command, "--help").output())
                        .results()
                        .map(match -> "flag " + command + " " + match.group()))
                .toList();
    }

    static List<String> checks() {
        return Checks.TYPES.stream()
                .map(check -> "check " + check.id() + " " + Names.of(check.defaultSeverity()) + " fixed="
                        + check.isFixed() + " acceptable=" + check.isAcceptable())
                .toList();
    }
}
