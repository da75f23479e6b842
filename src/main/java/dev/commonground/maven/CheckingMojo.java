package dev.commonground.maven;

import dev.commonground.report.Result;
import dev.commonground.run.Options;
import dev.commonground.run.OutputDirectory;
import dev.commonground.run.Run;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What {@code check} and {@code merge} share: what fails the build, and the reports. */
abstract class CheckingMojo extends MergingMojo {
    private static final String SEVERITIES = "commonGround.severities";

    /**
     * What fails the build: <code>error</code>, <code>warning</code> or <code>never</code>. With an error no merged
     * policy is written, whatever this says.
     */
    @Parameter(property = "commonGround.failOn", defaultValue = "error")
    private String failOn;

    /**
     * A severity (error, warning, note or off) for any check, such as <code>&lt;overlap&gt;error&lt;/overlap&gt;</code>.
     * On the command line: <code>-DcommonGround.severities=overlap=error,gap=note</code>.
     */
    @Parameter
    private @Nullable Map<String, String> severities;

    /** Reports beside JSON, SARIF and HTML: any of <code>github</code>, <code>junit</code> and <code>markdown</code>. */
    @Parameter(property = "commonGround.reports")
    private @Nullable List<String> reports;

    @Override
    final Options options() {
        // Maven cannot fill a map from a property.
        String property = session.getUserProperties()
                .getProperty(SEVERITIES, project.getProperties().getProperty(SEVERITIES, ""));
        Options options = super.options()
                .withFailOn(failOn)
                .withReports(orEmpty(reports))
                .withSeverities(List.of(property.split(",")));
        for (Map.Entry<String, String> entry :
                (severities == null ? Map.<String, String>of() : severities).entrySet()) {
            options = options.withSeverity(entry.getKey(), entry.getValue());
        }
        return options;
    }

    @Override
    void removeStaleResults() {
        new OutputDirectory(output()).clear();
    }

    /** Says whether the run passed, unless it fails the build. */
    final boolean check(Run run, boolean writeMerged) throws MojoFailureException {
        removeStaleResults();
        Options options = options();
        Result result = writeMerged
                ? run.merge(options, new OutputDirectory(output()), () -> {})
                : run.check(options, new OutputDirectory(output()));
        if (options.failsBuild(result)) {
            throw new MojoFailureException("The policies do not pass: " + result.tally()
                    + (result.totals().errors() == 0 ? ", and `failOn` is `warning`." : ".")
                    + " Each finding above says how to fix it.");
        }
        return result.passed();
    }
}
