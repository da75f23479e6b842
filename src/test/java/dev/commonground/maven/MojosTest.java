package dev.commonground.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.commonground.testing.Policies;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class MojosTest {
    private static final String POLICY = "attributes: {x: boolean}\nrules: [{id: a, then: x}, {id: b, then: %s}]";

    @TempDir
    Path folder;

    private final MavenProject project = new MavenProject();

    @SuppressWarnings("deprecation")
    private void execute(PolicyFilesMojo mojo, String secondConclusion) throws Exception {
        Policies.write(folder, "src/main/policies/a.yaml", POLICY.formatted(secondConclusion));
        project.setFile(folder.resolve("pom.xml").toFile());
        project.getBuild().setDirectory(folder.resolve("target").toString());
        project.getBuild().setFinalName("app");
        project.setArtifact(new DefaultArtifact("g", "app", "1", null, "jar", null, new DefaultArtifactHandler("jar")));
        MojoExtension.setVariableValueToObject(mojo, "project", project);
        MavenSession session =
                new MavenSession(null, new DefaultRepositorySystemSession(), new DefaultMavenExecutionRequest(), null);
        session.setProjects(List.of(project));
        MojoExtension.setVariableValueToObject(mojo, "session", session);
        try (Reader descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            String goal = mojo.getClass().getSimpleName().replace("Mojo", "").toLowerCase(Locale.ROOT);
            MojoExtension.setVariableValueToObject(
                    mojo,
                    "execution",
                    new MojoExecution(
                            new PluginDescriptorBuilder().build(descriptor).getMojo(goal), "default"));
        }
        mojo.execute();
    }

    @Test
    @InjectMojo(goal = "merge")
    @MojoParameter(name = "classifier", value = "rules")
    void mergeAttachesBothTypes(MergeMojo mojo) throws Exception {
        execute(mojo, "x");
        assertThat(project.getAttachedArtifacts())
                .map(artifact -> artifact.getClassifier() + " " + artifact.getType() + " "
                        + artifact.getFile().isFile())
                .containsExactly("rules yaml true", "rules json true");
    }

    @Test
    @InjectMojo(goal = "merge")
    @MojoParameter(name = "failOn", value = "never")
    void anErrorAttachesNothingWhateverFailOnSays(MergeMojo mojo) throws Exception {
        execute(mojo, "not x");
        assertThat(project.getAttachedArtifacts()).isEmpty();
        assertThat(folder.resolve("target/common-ground/report.json")).content().contains("refused");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "failOn", value = "warning")
    void aFindingIsAFailure(CheckMojo mojo) {
        assertThatThrownBy(() -> execute(mojo, "x"))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("`failOn` is `warning`");
    }

    @Test
    @InjectMojo(goal = "check")
    @MojoParameter(name = "strategy", value = "compleet")
    void aWrongParameterIsAFault(CheckMojo mojo) {
        assertThatThrownBy(() -> execute(mojo, "x"))
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageContaining("did you mean `complete`?");
    }

    @Test
    @InjectMojo(goal = "bundle")
    void bundleAttachesAZip(BundleMojo mojo) throws Exception {
        execute(mojo, "declaredElsewhere");
        assertThat(project.getAttachedArtifacts())
                .map(artifact -> artifact.getFile().getName())
                .containsExactly("app-policies.zip");
    }
}
