package dev.commonground.maven;

import dev.commonground.check.CheckResult;
import dev.commonground.report.Summary;
import dev.commonground.run.OutputDirectory;
import dev.commonground.run.RunOptions;
import java.io.File;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** What {@code check} and {@code merge} share: what fails the build, and the reports. {@link Parameters} reads the two that are set item by item. */
abstract class CheckingMojo extends MergingMojo {
    /**
     * What fails the build: <code>error</code>, <code>warning</code> or <code>never</code>. With an error no merged
     * policy is written, whatever this says.
     */
    @Parameter(property = "commonGround.failOn", defaultValue = "error")
    private String failOn;

    /** Makes errors of overlaps, gaps, exposed final rules, and what was not proved or not read. Later releases may add to that. */
    @Parameter(property = "commonGround.strict", defaultValue = "false")
    private boolean strict;

    /**
     * A severity (error, warning, note or off) for any check, such as <code>&lt;overlap&gt;error&lt;/overlap&gt;</code>.
     * On the command line: <code>-DcommonGround.severities=overlap=error,gap=note</code>.
     */
    @Parameter
    @SuppressWarnings("UnusedVariable")
    private @Nullable PlexusConfiguration severities;

    /** Reports beside JSON, SARIF and HTML: any of <code>github</code>, <code>junit</code> and <code>markdown</code>. */
    @Parameter(property = "commonGround.reports")
    @SuppressWarnings("UnusedVariable")
    private @Nullable List<String> reports;

    /** A file that records the findings which may pass for now. */
    @Parameter(property = "commonGround.baseline")
    private @Nullable File baseline;

    /** Records today's findings in this file, for <code>baseline</code>. */
    @Parameter(property = "commonGround.writeBaseline")
    private @Nullable File writeBaseline;

    @Override
    final RunOptions options() {
        boolean hasCompany = executions().modules().size() > 1
                || executions().bound(project, "check", "merge").size() > 1;
        return super.options()
                .withFailOn(failOn)
                .withStrict(strict)
                .withReports(parameters().added("reports"))
                .withSeverities(parameters().added("severities"))
                .withCategory(
                        hasCompany
                                ? "common-ground/" + project.getGroupId() + "/" + project.getArtifactId() + "/"
                                        + execution.getExecutionId()
                                : "");
    }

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
        RunOptions options = options().withBaseline(resolve(baseline), resolve(writeBaseline), ownSources());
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
