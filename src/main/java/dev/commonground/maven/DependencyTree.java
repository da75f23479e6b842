package dev.commonground.maven;

import dev.commonground.text.UsageException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.DefaultRepositoryCache;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.collection.DependencyCollectionContext;
import org.eclipse.aether.collection.DependencySelector;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.jspecify.annotations.Nullable;

/** A project's dependencies, with those that Maven passes over in silence. Nothing but POMs is fetched. */
final class DependencyTree {
    /** A dependency, and the artifact that declares it. */
    record Declared(Artifact by, DependencyNode node) {
        Artifact artifact() {
            return node.getArtifact();
        }

        /** The version that was asked for, if another was put in its place. */
        String askedVersion() {
            return Objects.toString(
                    node.getData().get("premanaged.version"), artifact().getBaseVersion());
        }
    }

    /** A bundle that Maven does not pass on, and the artifact that declares it. */
    record Withheld(Artifact by, Dependency dependency) {}

    final List<Declared> chosen = new ArrayList<>();

    /** The dependencies that lost to another version, or another copy, of the same artifact. */
    final List<Declared> omitted = new ArrayList<>();

    /** The bundles that Maven does not pass on: because of their scope, because they are optional, or by an exclusion. */
    final Set<Withheld> withheld = ConcurrentHashMap.newKeySet();

    /** The bundles that only a losing version, or one of its dependencies, asks for. */
    final Set<Withheld> orphaned = ConcurrentHashMap.newKeySet();

    DependencyTree(
            MavenProject project, MavenSession session, ProjectDependenciesResolver resolver, Siblings siblings) {
        DefaultRepositorySystemSession verbose = new DefaultRepositorySystemSession(session.getRepositorySession());
        verbose.setConfigProperty("aether.conflictResolver.verbose", true);
        verbose.setConfigProperty("aether.dependencyManager.verbose", true);
        // The other collector does not look beneath a version that loses.
        verbose.setConfigProperty("aether.dependencyCollector.impl", "df");
        verbose.setDependencySelector(new Recorder(verbose.getDependencySelector(), null));
        if (siblings.areSomeLeftOut()) {
            verbose.setWorkspaceReader(siblings.withTheirPoms(verbose.getWorkspaceReader()));
            verbose.setCache(new DefaultRepositoryCache());
        }
        try {
            add(
                    resolver.resolve(new DefaultDependencyResolutionRequest(project, verbose)
                                    .setResolutionFilter((node, parents) -> false))
                            .getDependencyGraph(),
                    Collections.newSetFromMap(new IdentityHashMap<>()));
        } catch (DependencyResolutionException e) {
            throw new UsageException("the dependencies cannot be searched for policies. " + e.getMessage(), e);
        }
        Set<String> present =
                chosen.stream().map(declared -> nameOf(declared.artifact())).collect(Collectors.toSet());
        withheld.removeIf(entry -> !present.contains(nameOf(entry.by())));
        orphaned.removeIf(entry -> present.contains(nameOf(entry.by())));
    }

    static boolean isBundle(Artifact artifact) {
        return artifact.getClassifier().equals(BundleMojo.CLASSIFIER);
    }

    static String projectOf(Artifact artifact) {
        return artifact.getGroupId() + ":" + artifact.getArtifactId();
    }

    static String nameOf(Artifact artifact) {
        return projectOf(artifact) + ":" + artifact.getBaseVersion();
    }

    private void add(DependencyNode parent, Set<DependencyNode> seen) {
        for (DependencyNode child : parent.getChildren()) {
            if (child.getData().get("conflict.winner") != null) {
                omitted.add(new Declared(parent.getArtifact(), child));
            } else if (seen.add(child)) {
                chosen.add(new Declared(parent.getArtifact(), child));
                add(child, seen);
            }
        }
    }

    /** Records what Maven's selector leaves out. Two recorders are equal if their selectors are, since Maven reuses subtrees by that equality. */
    private final class Recorder implements DependencySelector {
        private final DependencySelector selector;
        private final @Nullable Artifact parent;

        Recorder(DependencySelector selector, @Nullable Artifact parent) {
            this.selector = selector;
            this.parent = parent;
        }

        @Override
        public boolean selectDependency(Dependency dependency) {
            boolean isSelected = selector.selectDependency(dependency);
            if (parent != null && isBundle(dependency.getArtifact())) {
                (isSelected ? orphaned : withheld).add(new Withheld(parent, dependency));
            }
            return isSelected;
        }

        @Override
        public DependencySelector deriveChildSelector(DependencyCollectionContext context) {
            return new Recorder(selector.deriveChildSelector(context), context.getArtifact());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Recorder recorder && selector.equals(recorder.selector);
        }

        @Override
        public int hashCode() {
            return selector.hashCode();
        }
    }
}
