package dev.commonground.maven;

import dev.commonground.diagnostic.Severity;
import dev.commonground.files.ContentSniffer;
import dev.commonground.files.PolicySources;
import dev.commonground.files.Readers;
import dev.commonground.report.Log;
import dev.commonground.run.Goals;
import dev.commonground.text.Invisibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Decides what to do about a module without policy files. It may only pass settings on to its modules, or its policies may be misplaced. */
final class NoPolicies {
    private final MavenProject project;
    private final Executions executions;
    private final PolicySources sources;

    /** Whether the policy directory is set, and not the default. */
    private final boolean isNamed;

    NoPolicies(MavenProject project, Executions executions, PolicySources sources, boolean isNamed) {
        this.isNamed = isNamed;
        this.project = project;
        this.executions = executions;
        this.sources = sources;
    }

    /** Fails the build, or logs why the module passes. */
    void judge(Goals run, BooleanSupplier failsOnUnread, Log log) throws MojoFailureException {
        boolean hasBundles = !sources.bundles().isEmpty();
        if (project.getFile() == null) {
            if (isNamed || !hasBundles) {
                throw nothingFound(run);
            }
            return;
        }
        String directory = sources.shown(sources.directory());
        Optional<String> stray = strayPolicy().map(sources::shown);
        stray.ifPresent(file -> log.write(
                Severity.WARNING,
                Invisibles.escape(file + " looks like a policy, but is not in " + directory
                        + ". Move it there, or set `policyDirectory`.")));
        if (hasBundles && !isNamed) {
            return;
        }
        boolean isParent = isParentOfPolicies();
        boolean isFiltered = !sources.includes().isEmpty() && Files.isDirectory(sources.directory());
        if (isFiltered || (isNamed && !isParent && (!onlyInherits() || stray.isPresent()))) {
            throw nothingFound(run);
        }
        if (hasBundles) {
            return;
        }
        boolean isSuspect = run.warnOfUnread() || stray.isPresent();
        String nothing = Invisibles.escape("No policy files in " + directory);
        // A parent may well hold the files that its modules read.
        if (isSuspect && !isParent && failsOnUnread.getAsBoolean()) {
            throw new MojoFailureException(
                    MavenLog.forException(nothing + ", and something that looks like policy was not read"
                            + stray.map(file -> ": " + file).orElse("") + "."));
        } else if (!isSuspect && (isParent || (onlyInherits() && !isNamed))) {
            log.info(nothing + ": nothing to do.");
        } else {
            log.write(
                    Severity.WARNING,
                    nothing + ": nothing was checked. If this module has none on purpose, set `skip` in it.");
        }
    }

    private static MojoFailureException nothingFound(Goals run) {
        run.warnOfUnread();
        return new MojoFailureException(
                MavenLog.forException(String.valueOf(run.nothingFound().getMessage())));
    }

    /** Whether the module has modules or children, and the settings are of use to some. */
    private boolean isParentOfPolicies() {
        boolean isParent = !project.getModules().isEmpty()
                || executions.modules().stream().anyMatch(module -> project.equals(module.getParent()));
        return isParent && (othersHaveTheDirectory() || (!isNamed && othersMayHavePolicies()));
    }

    /** Whether the module only inherits the plugin from a parent, and some other module has policies. */
    private boolean onlyInherits() {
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

    /**
     * Whether other modules may have policies. One that names the plugin itself is judged on its own, and one with a bundle has something
     * to read.
     */
    private boolean othersMayHavePolicies() {
        return others().anyMatch(module ->
                (executions.isNamedBy(module) && module.getModules().isEmpty() && !module.equals(project.getParent()))
                        || module.getDependencies().stream()
                                .anyMatch(dependency -> BundleMojo.CLASSIFIER.equals(dependency.getClassifier())));
    }

    private Stream<MavenProject> others() {
        return executions.modules().stream().filter(module -> !module.equals(project));
    }

    /** A policy file of this module outside its policy directory, its tests and its modules, that no other execution may read. */
    private Optional<Path> strayPolicy() {
        return executions.bound(project, "check", "merge", "bundle").size() > 1
                ? Optional.empty()
                : strayPolicyIn(sources.base());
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
        return new Readers().readUnasked(file.toString()) && ContentSniffer.isPolicy(file);
    }
}
