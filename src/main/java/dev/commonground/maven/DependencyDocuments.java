package dev.commonground.maven;

import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
import dev.commonground.document.Document;
import dev.commonground.document.EnforceResult;
import dev.commonground.files.DocumentFinder;
import dev.commonground.run.EnforceGoal;
import dev.commonground.source.Place;
import dev.commonground.text.Null;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.License;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.jspecify.annotations.Nullable;

/** Makes a document of each dependency that Maven resolves for a module, with the way by which it comes in. */
final class DependencyDocuments {
    private final MavenProject project;
    private final Licences licences;
    private final DocumentFinder places;
    private final IdentityHashMap<DependencyNode, DependencyNode> parents = new IdentityHashMap<>();

    DependencyDocuments(MavenProject project, Licences licences, DocumentFinder places) {
        this.project = project;
        this.licences = licences;
        this.places = places;
    }

    void judge(DependencyTree tree, EnforceGoal goal) {
        tree.chosen.forEach(declared ->
                declared.node().getChildren().forEach(child -> parents.putIfAbsent(child, declared.node())));
        long number = 0;
        for (DependencyTree.Declared declared : tree.chosen) {
            List<DependencyNode> way = new ArrayList<>();
            for (DependencyNode at = parents.get(declared.node());
                    at != null && !way.contains(at);
                    at = parents.get(at)) {
                way.add(0, at);
            }
            List<License> itsLicences = licences.of(declared.node());
            goal.judge(
                    Document.plain(
                            documentOf(declared.node(), way, itsLicences),
                            placeOf(way.isEmpty() ? declared.node() : way.get(0))),
                    new EnforceResult.Origin(
                            ++number,
                            DependencyTree.nameOf(declared.artifact()),
                            Lists.map(way, node -> DependencyTree.nameOf(node.getArtifact())),
                            itsLicences == null));
        }
    }

    private Map<String, Object> documentOf(
            DependencyNode node, List<DependencyNode> way, @Nullable List<License> declared) {
        Artifact artifact = node.getArtifact();
        Map<String, Object> module = Maps.of(
                "groupId", project.getGroupId(),
                "artifactId", project.getArtifactId(),
                "version", project.getVersion(),
                "packaging", project.getPackaging());
        return Maps.of(
                "groupId", artifact.getGroupId(),
                "artifactId", artifact.getArtifactId(),
                "version", artifact.getBaseVersion(),
                "type", artifact.getProperty("type", artifact.getExtension()),
                "classifier", artifact.getClassifier().isEmpty() ? Null.VALUE : artifact.getClassifier(),
                "scope", node.getDependency().getScope(),
                "optional", node.getDependency().isOptional(),
                "direct", way.isEmpty(),
                "via", Lists.map(way, step -> DependencyTree.projectOf(step.getArtifact())),
                "licenses", declared == null ? "unknown" : Lists.map(declared, DependencyDocuments::licence),
                "project", module);
    }

    /** Many POMs break a licence's name across lines. */
    private static Map<String, Object> licence(License licence) {
        UnaryOperator<@Nullable String> tidy =
                text -> text == null || text.isBlank() ? null : text.strip().replaceAll("\\s+", " ");
        return Maps.of("name", tidy.apply(licence.getName()), "url", tidy.apply(licence.getUrl()));
    }

    /** Where the module's POM, or a parent in this build, declares a direct dependency. */
    private Place placeOf(DependencyNode direct) {
        List<Artifact> names = new ArrayList<>(direct.getRelocations());
        names.add(direct.getArtifact());
        InputLocation location = project.getDependencies().stream()
                .filter(dependency -> names.stream()
                        .anyMatch(name -> DependencyTree.projectOf(name)
                                        .equals(dependency.getGroupId() + ":" + dependency.getArtifactId())
                                && (name.getClassifier().equals(Objects.toString(dependency.getClassifier(), ""))
                                        || name.getProperty("type", "").equals("test-jar"))))
                .map(dependency -> dependency.getLocation(""))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        for (MavenProject owner = project;
                location != null && owner != null && owner.getFile() != null;
                owner = owner.getParent()) {
            if (location.getSource() != null
                    && owner.getFile().getPath().equals(location.getSource().getLocation())) {
                // Maven gives the column after the tag.
                int column = Math.max(1, location.getColumnNumber() - "<dependency>".length());
                return new Place(places.sourceOf(owner.getFile().toPath()), location.getLineNumber(), column);
            }
        }
        return Place.startOf(places.sourceOf(project.getFile().toPath()));
    }
}
