package dev.commonground.maven;

import dev.commonground.run.Goals;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Checks the policy files for conflicts, cycles, redundancy, overlaps and gaps, and writes the reports. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class CheckMojo extends CheckingMojo {
    @Override
    void execute(Goals run) throws MojoFailureException {
        check(run::check);
    }
}
