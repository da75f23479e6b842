package dev.commonground.maven;

import dev.commonground.check.CheckResult;
import dev.commonground.report.Summary;
import dev.commonground.run.OutputDirectory;
import dev.commonground.run.RunOptions;
import java.io.File;
import java.util.function.BiFunction;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What {@code check} and {@code merge} share: their output directory, and how they fail the build. */
abstract class CheckingMojo extends JudgingMojo {
    /** Records today's findings in this file, for <code>baseline</code>. */
    @Parameter(property = "commonGround.writeBaseline")
    private @Nullable File writeBaseline;

    @Override
    final boolean failsOnUnread() {
        return options().failsOnUnread();
    }

    @Override
    void removeStaleResults() {
        sharedOutput().clearOnce();
    }

    /** Says whether the run passed, unless it fails the build. */
    final boolean check(BiFunction<RunOptions, OutputDirectory, CheckResult> goal) throws MojoFailureException {
        RunOptions options = optionsWithBaseline(resolve(writeBaseline));
        boolean isOwn = !hasPom() || output().startsWith(project.getBuild().getDirectory());
        OutputDirectory output = sharedOutput()
                .claim(
                        execution.getGoal(),
                        (isOwn ? "" : project.getArtifactId() + "-") + execution.getExecutionId(),
                        moved -> getLog().info("The output of an earlier execution is now in "
                                + ownSources().shown(moved) + "."));
        CheckResult result = goal.apply(options, output);
        if (options.failsBuild(result)) {
            throw new MojoFailureException("The policies do not pass: " + Summary.tally(result)
                    + (result.totals().errors() == 0 ? ", and `failOn` is `warning`." : ".")
                    + " Each finding above says how to fix it.");
        }
        return result.passed();
    }
}
