package dev.commonground.maven;

import dev.commonground.files.Lookalikes;
import dev.commonground.files.PolicySources;
import dev.commonground.files.Readers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Judges a module that has nothing to read: it may only pass its settings on, or its policies may lie elsewhere. */
final class NoPolicies {
    private final MavenProject project;
    private final Executions executions;
    private final PolicySources sources;

    NoPolicies(MavenProject project, Executions executions, PolicySources sources) {
        this.project = project;
        this.executions = executions;
        this.sources = sources;
    }

    /** Whether the module has modules or children, and the settings are of use to some. */
    boolean isParentOfPolicies(boolean isNamed) {
        boolean isParent = !project.getModules().isEmpty()
                || executions.modules().stream().anyMatch(module -> project.equals(module.getParent()));
        return isParent && (othersHaveTheDirectory() || (!isNamed && othersMayHavePolicies()));
    }

    /** Whether the module runs the plugin only as all modules do, of which some have policies. */
    boolean onlyInherits(boolean isNamed) {
        return !executions.isNamedBy(project) && (othersHaveTheDirectory() || (!isNamed && othersMayHavePolicies()));
    }

    private boolean othersHaveTheDirectory() {
        Path relative = sources.base().relativize(sources.directory());
        return Stream.concat(
                        others().map(module -> module.getBasedir().toPath()),
                        project.getModules().stream().map(sources.base()::resolve))
                .map(base -> base.resolve(relative).normalize())
                .anyMatch(directory -> !directory.equals(sources.directory()) && Files.isDirectory(directory));
    }

    /** A module that names the plugin itself is judged by itself, and one with a bundle has something to read. */
    private boolean othersMayHavePolicies() {
        return others().anyMatch(module ->
                (executions.isNamedBy(module) && module.getModules().isEmpty() && !module.equals(project.getParent()))
                        || module.getDependencies().stream()
                                .anyMatch(dependency -> BundleMojo.CLASSIFIER.equals(dependency.getClassifier())));
    }

    private Stream<MavenProject> others() {
        return executions.modules().stream().filter(module -> !module.equals(project));
    }

    /** A policy file of this module outside its policy directory, its tests and its modules. */
    Optional<Path> strayPolicy() {
        return strayPolicyIn(sources.base());
    }

    private Optional<Path> strayPolicyIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted()
                    .filter(this::isSearched)
                    .map(entry -> Files.isDirectory(entry)
                            ? strayPolicyIn(entry)
                            : Optional.of(entry).filter(NoPolicies::isPolicy))
                    .flatMap(Optional::stream)
                    .findFirst();
        } catch (IOException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }

    private boolean isSearched(Path entry) {
        return !String.valueOf(entry.getFileName()).matches("\\..*|node_modules")
                && !Files.isSymbolicLink(entry)
                && !entry.equals(sources.directory())
                && !sources.skipped().contains(entry)
                && !entry.endsWith("src/test")
                && !Files.exists(entry.resolve("pom.xml"));
    }

    private static boolean isPolicy(Path file) {
        return new Readers().readUnasked(file.toString()) && Lookalikes.isPolicy(file);
    }
}
