package dev.commonground.maven;

import static dev.commonground.maven.DependencyTree.isBundle;
import static dev.commonground.maven.DependencyTree.nameOf;
import static dev.commonground.maven.DependencyTree.projectOf;

import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.files.Bundles;
import dev.commonground.files.ContentSniffer;
import dev.commonground.files.PolicySources;
import dev.commonground.maven.DependencyTree.Declared;
import dev.commonground.maven.DependencyTree.Withheld;
import dev.commonground.source.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.version.VersionConstraint;

/** Says which dependencies hold policies that are not merged, and why. */
final class UnreadDependencies {
    private static final String AS_A_BUNDLE = "<classifier>policies</classifier> and <type>zip</type>";

    private final DependencyTree tree;
    private final Siblings siblings;
    private final Repositories repositories;
    private final PolicySources sources;
    private final Map<String, Declared> bundles = new HashMap<>();
    private final Map<String, Finding> found = new TreeMap<>();

    UnreadDependencies(DependencyTree tree, Siblings siblings, Repositories repositories, PolicySources sources) {
        this.tree = tree;
        this.siblings = siblings;
        this.repositories = repositories;
        this.sources = sources;
        tree.chosen.stream()
                .filter(declared -> isBundle(declared.artifact()))
                .forEach(declared -> bundles.put(projectOf(declared.artifact()), declared));
    }

    List<Finding> find(MavenProject project) throws MojoExecutionException, MojoFailureException {
        for (Declared declared : tree.chosen) {
            if (isBundle(declared.artifact())) {
                otherVersion(declared);
                doubtfulSource(declared);
            } else if (!bundles.containsKey(projectOf(declared.artifact()))) {
                notDeclaredAsBundle(declared);
            }
        }
        tree.omitted.stream().filter(declared -> isBundle(declared.artifact())).forEach(this::otherVersion);
        tree.withheld.forEach(entry -> withheld(entry, project));
        tree.orphaned.forEach(this::orphaned);
        return List.copyOf(found.values());
    }

    private void otherVersion(Declared declared) {
        Declared merged = bundles.get(projectOf(declared.artifact()));
        String asked = declared.askedVersion();
        VersionConstraint constraint = declared.node().getVersionConstraint();
        if (merged == null
                || asked.matches("[\\[(].*")
                || (constraint != null
                        && constraint.getRange() != null
                        && constraint.containsVersion(merged.node().getVersion()))) {
            return;
        }
        String version = merged.artifact().getBaseVersion();
        int order = new ComparableVersion(asked).compareTo(new ComparableVersion(version));
        boolean isManaged = !asked.equals(declared.artifact().getBaseVersion());
        if (order > 0 || (order < 0 && !isManaged)) {
            add(
                    declared.artifact(),
                    order > 0 ? Severity.WARNING : Severity.NOTE,
                    projectOf(declared.artifact()) + ":" + asked + ", which " + projectOf(declared.by())
                            + " asks for, was not read: Maven picked the " + (order > 0 ? "older" : "newer")
                            + " version " + version,
                    "set version " + (order > 0 ? asked : version) + " of that bundle in <dependencyManagement>"
                            + (order > 0
                                    ? ", and wherever this POM depends on it."
                                    : ", to say that it is the one you mean."));
        }
    }

    private void doubtfulSource(Declared declared) {
        Artifact bundle = declared.artifact();
        MavenProject sibling = siblings.find(bundle);
        if (sibling != null && BundleMojo.attachedTo(sibling) == null) {
            add(
                    bundle,
                    Severity.WARNING,
                    "the files of the module " + nameOf(bundle) + " were not read: its bundle is from an earlier build",
                    "give that module an execution of the goal `bundle`.");
        } else if (sibling == null
                && !declared.node().getDependency().getScope().equals("system")
                && repositories
                        .find(Repositories.variant(bundle, "", "pom"), declared.node())
                        .isEmpty()) {
            add(
                    bundle,
                    Severity.WARNING,
                    "any bundles that " + nameOf(bundle) + " depends on were not read: its POM is missing",
                    "have its owners deploy the POM too.");
        }
    }

    private void notDeclaredAsBundle(Declared declared) throws MojoExecutionException, MojoFailureException {
        Artifact artifact = declared.artifact();
        MavenProject sibling = siblings.find(artifact);
        String unread = "the policies of " + nameOf(artifact) + " were not read: ";
        String dependency = "the dependency of " + projectOf(declared.by()) + " on it";
        if (isExcluded(artifact)) {
            return;
        }
        if (sibling != null
                ? siblings.bundles(sibling) && siblings.bundleOf(sibling) != null
                : repositories.hasBundle(declared.node())) {
            add(
                    artifact,
                    Severity.WARNING,
                    unread + dependency + " lacks the classifier `policies`",
                    "depend on it with " + AS_A_BUNDLE + "." + orExclude(artifact));
        } else if (artifact.getClassifier().equals("merged-policy")) {
            add(
                    artifact,
                    Severity.NOTE,
                    unread + "a merged policy cannot be merged again",
                    "depend on the bundles that it was made of." + orExclude(artifact));
        } else if (holdsPolicies(declared)) {
            add(
                    artifact,
                    Severity.WARNING,
                    unread + "it is not a bundle",
                    "have its owners run the goal `bundle`, and depend on it with " + AS_A_BUNDLE + "."
                            + orExclude(artifact));
        }
    }

    private boolean holdsPolicies(Declared declared) {
        String extension = declared.artifact().getExtension();
        return extension.matches("zip|ya?ml")
                && repositories
                        .find(declared.artifact(), declared.node())
                        .filter(file ->
                                extension.equals("zip") ? Bundles.holdsPolicies(file) : ContentSniffer.isPolicy(file))
                        .isPresent();
    }

    private void withheld(Withheld entry, MavenProject project) {
        Artifact bundle = entry.dependency().getArtifact();
        String scope = entry.dependency().getScope();
        if (isMerged(bundle)) {
            return;
        }
        boolean isOwnChoice = project.getDependencies().stream()
                .flatMap(dependency -> dependency.getExclusions().stream())
                .anyMatch(exclusion ->
                        projectOf(bundle).equals(exclusion.getGroupId() + ":" + exclusion.getArtifactId()));
        String cause = scope.matches("test|provided")
                ? "Maven does not pass on a dependency of scope `" + scope + "`"
                : entry.dependency().isOptional()
                        ? "Maven does not pass on an optional dependency"
                        : "an <exclusion> leaves it out";
        add(
                bundle,
                scope.equals("test") || isOwnChoice ? Severity.NOTE : Severity.WARNING,
                "the policies of " + nameOf(bundle) + ", which " + projectOf(entry.by())
                        + " depends on, were not read: " + cause,
                "to merge them, depend on that version directly, with " + AS_A_BUNDLE + "." + orExclude(bundle));
    }

    private void orphaned(Withheld entry) {
        Artifact bundle = entry.dependency().getArtifact();
        if (isMerged(bundle)) {
            return;
        }
        boolean isSuperseded = tree.chosen.stream()
                .map(Declared::artifact)
                .anyMatch(chosen -> projectOf(chosen).equals(projectOf(entry.by())) && !isOlder(chosen, entry.by()));
        add(
                bundle,
                isSuperseded ? Severity.NOTE : Severity.WARNING,
                "the policies of " + nameOf(bundle) + ", which " + nameOf(entry.by())
                        + " depends on, were not read: Maven picked another version of that, or of what depends on it",
                "to merge them, depend on that version directly, with " + AS_A_BUNDLE + "." + orExclude(bundle));
    }

    /** Whether an artifact's bundle is merged, in this version or a later one. */
    private boolean isMerged(Artifact bundle) {
        Declared merged = bundles.get(projectOf(bundle));
        return merged != null && !isOlder(merged.artifact(), bundle);
    }

    private static boolean isOlder(Artifact one, Artifact other) {
        return new ComparableVersion(one.getBaseVersion()).compareTo(new ComparableVersion(other.getBaseVersion())) < 0;
    }

    private static String orExclude(Artifact artifact) {
        return " If they are not meant to be merged, add `" + projectOf(artifact) + "` to `excludes`.";
    }

    private boolean isExcluded(Artifact artifact) {
        return sources.excludes().stream().map(String::strip).anyMatch(projectOf(artifact)::equals);
    }

    private void add(Artifact artifact, Severity severity, String title, String fix) {
        if (!isExcluded(artifact)) {
            found.put(
                    title,
                    Finding.of(InputChecks.UNREAD, Place.startOf(sources.settings()), title)
                            .fix(fix)
                            .withSeverity(severity));
        }
    }
}
