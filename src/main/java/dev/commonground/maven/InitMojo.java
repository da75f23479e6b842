package dev.commonground.maven;

import dev.commonground.files.PolicySources;
import dev.commonground.run.InitGoal;
import dev.commonground.text.Phrases;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a small policy of two teams to start from, and the schema for editors. It replaces no file. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends ProjectMojo {
    /** The folder for the policy files. The default is <code>src/main/policies</code>, or the current directory if there is no POM. */
    @Parameter(property = "commonGround.policyDirectory")
    private @Nullable File policyDirectory;

    @Override
    void run() {
        if (skips()) {
            return;
        }
        warnOfSettingsWithoutEffect();
        Path usual = base().resolve(hasPom() ? PolicyFilesMojo.DEFAULT_DIRECTORY : "");
        PolicySources sources = PolicySources.standalone(
                Objects.requireNonNullElse(resolve(policyDirectory), usual), base(), List.of(), List.of(), output());
        StringBuilder next = new StringBuilder("mvn ")
                .append(String.join(
                        ":", execution.getGroupId(), execution.getArtifactId(), execution.getVersion(), "merge"))
                .append(" -D" + Parameters.PREFIX + "strict");
        for (String name : List.of("policyDirectory", "outputDirectory")) {
            String given = session.getUserProperties().getProperty(Parameters.PREFIX + name);
            if (given != null) {
                next.append(' ').append(Phrases.forShell("-D" + Parameters.PREFIX + name + "=" + given));
            }
        }
        InitGoal.run(sources, output(), next.toString(), new MavenLog(getLog()));
    }
}
