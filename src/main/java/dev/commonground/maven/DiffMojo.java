package dev.commonground.maven;

import dev.commonground.diagnostic.Severity;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.report.Log;
import dev.commonground.run.DiffGoal;
import dev.commonground.run.Goals;
import dev.commonground.text.UsageException;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Shows which situations get another answer than before: in a Git revision, in other files, or by default in the last release. */
@Mojo(name = "diff", defaultPhase = LifecyclePhase.VERIFY, requiresProject = false, threadSafe = true)
public final class DiffMojo extends MergingMojo {
    /** The Git revision to compare with, such as <code>origin/main</code>. */
    @Parameter(property = "commonGround.against")
    private @Nullable String against;

    /** The version of this project whose attached merged policy to compare with. The default is the last release before this one. */
    @Parameter(property = "commonGround.againstVersion")
    private @Nullable String againstVersion;

    /** A folder of policy files, a table or a merged policy to compare with. */
    @Parameter(property = "commonGround.before")
    private @Nullable File before;

    /** The classifier under which that version has attached its merged policy. */
    @Parameter(property = "commonGround.classifier", defaultValue = "merged-policy")
    private String classifier;

    /** Fails the build unless the two sides are proved to decide alike. */
    @Parameter(property = "commonGround.failOnChange", defaultValue = "false")
    private boolean failOnChange;

    @Override
    boolean takesAMergedPolicy() {
        return true;
    }

    @Override
    void removeStaleResults() {
        DiffGoal.clear(folder());
    }

    /** Executions that compare different policies keep their files apart. */
    private Path folder() {
        boolean isOnly = !hasPom() || executions().serving(project, "diff").size() < 2;
        return isOnly
                ? output()
                : output().resolve("diffs").resolve(execution.getExecutionId().replaceAll("[^\\w-]", "_"));
    }

    @Override
    void execute(Goals run) throws MojoFailureException {
        if (Stream.of(against, againstVersion, before).filter(Objects::nonNull).count() > 1) {
            throw new UsageException("set only one of `against`, `againstVersion` and `before`");
        }
        Log log = new MavenLog(getLog());
        DiffGoal goal = new DiffGoal(run.sources(), options(), log);
        Path earlier = resolve(before);
        PolicyDiff diff = earlier != null
                ? goal.against(earlier, run.sources().shown(earlier))
                : against != null ? goal.against(against, failOnChange) : againstARelease(goal, log);
        if (diff != null) {
            goal.report(diff, folder());
            if (failOnChange && !diff.isEquivalent()) {
                throw new MojoFailureException(
                        "The policies are not proved to decide as before, and `failOnChange` is set. The changes are listed above.");
            }
        }
    }

    private @Nullable PolicyDiff againstARelease(DiffGoal goal, Log log) {
        if (!hasPom()) {
            throw new UsageException("with no POM, say what to compare with: set `before` or `against`");
        }
        Releases releases = new Releases(
                repositories,
                session.getRepositorySession(),
                project.getRemoteProjectRepositories(),
                project.getGroupId() + ":" + project.getArtifactId(),
                classifier);
        String version = againstVersion != null ? againstVersion : releases.previous(project.getVersion());
        Path merged = version == null ? null : releases.mergedPolicyOf(version);
        if (version != null && merged != null) {
            log.info("Comparing with " + releases.nameOf(version) + ".");
            return goal.against(merged, releases.nameOf(version));
        }
        String previous = againstVersion == null ? version : releases.previous(project.getVersion());
        if (againstVersion != null && previous != null) {
            throw new UsageException("no repository has " + releases.nameOf(againstVersion) + "; the last release is "
                    + previous + ", which is used if `againstVersion` is left out");
        } else if (session.isOffline() && failOnChange) {
            throw new UsageException(
                    "no earlier merged policy is in the local repository, and Maven is offline, so `failOnChange` cannot be checked");
        } else if (previous != null && failOnChange) {
            throw new UsageException(
                    "the last release has no " + releases.nameOf(previous)
                            + ", so `failOnChange` cannot be checked; correct `classifier`, set `against`, or leave `failOnChange` off until a release has one");
        }
        log.insist(
                previous == null && !session.isOffline() ? Severity.NOTE : Severity.WARNING,
                "There is nothing to compare against: "
                        + (previous == null
                                ? "no version before " + project.getVersion() + " is released"
                                : "the last release has no " + releases.nameOf(previous))
                        + (session.isOffline() ? ", as far as Maven can tell offline." : "."));
        return null;
    }
}
