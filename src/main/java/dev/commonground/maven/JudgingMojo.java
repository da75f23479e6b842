package dev.commonground.maven;

import dev.commonground.run.RunOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.configuration.PlexusConfiguration;
import org.jspecify.annotations.Nullable;

/** What {@code check}, {@code merge} and {@code enforce} share: what fails the build, and the reports. {@link Parameters} reads the two that are set item by item. */
abstract class JudgingMojo extends MergingMojo {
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

    @Override
    final RunOptions options() {
        boolean hasCompany = executions().modules().size() > 1
                || executions().bound(project, "check", "merge").size() > 1
                || (execution.getGoal().equals("enforce")
                        && executions().bound(project, "enforce").size() > 1);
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

    /** Takes the baseline to write, if any. */
    final RunOptions optionsWithBaseline(@Nullable Path toWrite) {
        return options().withBaseline(resolve(baseline), toWrite, ownSources());
    }
}
