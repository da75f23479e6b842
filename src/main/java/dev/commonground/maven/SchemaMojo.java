package dev.commonground.maven;

import dev.commonground.run.Goals;
import dev.commonground.run.SchemaGoal;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes <code>policy.schema.json</code>, with which an editor completes the project's attributes and values. */
@Mojo(name = "schema", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, requiresProject = false, threadSafe = true)
public final class SchemaMojo extends MergingMojo {
    @Override
    void execute(Goals run) {
        SchemaGoal.run(run.sources(), output(), new MavenLog(getLog()));
    }
}
