package dev.commonground.maven;

import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Gives every parameter Maven's usual precedence: an element of the POM, then {@code -D}, then a property of the POM. It also warns of
 * settings that have no effect.
 */
final class Parameters {
    static final String PREFIX = "commonGround.";

    /** These are set item by item, so the property adds what the element does not name. */
    static final Set<String> ADDITIVE = Set.of("reports", "severities");

    private static final Pattern MEANT_FOR_US = Pattern.compile("(?i)common-?ground\\.(.+)");

    private final MavenSession session;
    private final MavenProject project;
    private final MojoExecution execution;

    Parameters(MavenSession session, MavenProject project, MojoExecution execution) {
        this.session = session;
        this.project = project;
        this.execution = execution;
    }

    /** For lists alone, Maven lets the property win. An empty item arrives as null. */
    List<String> list(String name, @Nullable List<String> injected) {
        List<String> inPom = items(name);
        return !inPom.isEmpty() || injected == null
                ? inPom
                : injected.stream().filter(Objects::nonNull).toList();
    }

    /** The items of the property, and then those of the element. A map gives {@code key=value}. */
    List<String> added(String name) {
        return Stream.concat(Stream.of(property(name).split(",", -1)), items(name).stream())
                .toList();
    }

    private String property(String name) {
        return property(session, project, name, "");
    }

    static String property(MavenSession session, MavenProject project, String name, String otherwise) {
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                .map(properties -> properties.getProperty(PREFIX + name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }

    private List<String> items(String name) {
        Xpp3Dom element = execution.getConfiguration() == null
                ? null
                : execution.getConfiguration().getChild(name);
        if (element == null || element.getChildCount() == 0) {
            String text = element == null ? null : element.getValue();
            return text == null || text.startsWith("${") ? List.of() : List.of(text.split(",", -1));
        }
        return Stream.of(element.getChildren())
                .map(item -> name.equals("severities")
                        ? item.getName() + "=" + Objects.toString(item.getValue(), "")
                        : item.getValue())
                .filter(Objects::nonNull)
                .toList();
    }

    /** @param written the configuration as the POM has it, before Maven drops what it does not know */
    List<String> withoutEffect(Xpp3Dom written) {
        List<String> known = execution.getMojoDescriptor().getPluginDescriptor().getMojos().stream()
                .flatMap(Parameters::namesOf)
                .distinct()
                .sorted()
                .toList();
        List<String> warnings = new ArrayList<>();
        for (Xpp3Dom element : written.getChildren()) {
            if (!known.contains(element.getName())) {
                warnings.add("<" + element.getName() + "> is not a parameter, and is ignored"
                        + orStop(Spelling.didYouMean(element.getName(), known)));
            }
        }
        Set<String> keys = new TreeSet<>(session.getUserProperties().stringPropertyNames());
        keys.addAll(project.getProperties().stringPropertyNames());
        for (String key : keys) {
            Matcher ours = MEANT_FOR_US.matcher(key);
            if (ours.matches() && !(key.startsWith(PREFIX) && known.contains(ours.group(1)))) {
                String meant = Spelling.closest(ours.group(1), known);
                // A POM may well have a property such as commonGround.version.
                if (meant != null || !project.getProperties().containsKey(key)) {
                    warnings.add("The property " + key + " is not a parameter, and is ignored"
                            + orStop(meant == null ? "" : "; did you mean " + PREFIX + meant + "?"));
                }
            }
        }
        namesOf(execution.getMojoDescriptor())
                .filter(this::isOverruled)
                .forEach(name -> warnings.add("-D" + PREFIX + name
                        + (name.equals("severities")
                                ? " is ignored for the checks that <severities> names in the POM."
                                : " is ignored, because the POM sets <" + name + ">.")
                        + " Set it under <properties> there, if -D should be able to change it."));
        for (String name :
                List.of("skip", "strict", "failOnChange", "addToResources", "absentAsFalse", "dependencies")) {
            String value = items(name).isEmpty() ? property(name) : items(name).get(0);
            if (!Names.fold(value).matches("|true|false")) {
                warnings.add("`" + name + "` is true or false; Maven takes `" + value + "` as false.");
            }
        }
        return warnings;
    }

    private static String orStop(String question) {
        return question.isEmpty() ? "." : question;
    }

    private static Stream<String> namesOf(MojoDescriptor mojo) {
        return mojo.getParameters().stream()
                .filter(parameter -> parameter.isEditable())
                .map(parameter -> parameter.getName());
    }

    private boolean isOverruled(String name) {
        String given = session.getUserProperties().getProperty(PREFIX + name);
        List<String> inPom = items(name).stream().map(Names::fold).toList();
        if (given == null || inPom.isEmpty() || name.equals("reports")) {
            return false;
        }
        List<String> asked = Stream.of(given.split(",", -1)).map(Names::fold).toList();
        if (name.equals("severities")) {
            return asked.stream()
                    .anyMatch(item -> !inPom.contains(item)
                            && inPom.stream()
                                    .anyMatch(set -> set.startsWith(item.substring(0, item.indexOf('=') + 1))));
        }
        return !asked.equals(inPom);
    }
}
