package dev.commonground.maven;

import dev.commonground.run.Goals;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Explains what the merged policy concludes from some facts, or what the merge did to a rule. */
@Mojo(name = "explain", requiresProject = false, threadSafe = true)
public final class ExplainMojo extends MergingMojo {
    /** The facts to decide on, such as <code>env=prod,hotfix,docsOnly=false</code>. */
    @Parameter(property = "commonGround.facts")
    private @Nullable String facts;

    /** Takes each boolean input that is not among the facts as false, instead of unknown. */
    @Parameter(property = "commonGround.absentAsFalse", defaultValue = "false")
    private boolean absentAsFalse;

    /** The rule to explain, as <code>team/id</code>. */
    @Parameter(property = "commonGround.rule")
    private @Nullable String rule;

    /** Patterns of the files with documents to explain. */
    @Parameter(property = "commonGround.documents")
    private @Nullable List<String> documents;

    @Override
    void execute(Goals run) throws MojoFailureException {
        if (!run.explain(
                options(), facts, absentAsFalse, rule, documentFiles(documents, run.sources(), absentAsFalse))) {
            throw new MojoFailureException("Not everything can be explained until the errors above are fixed.");
        }
    }
}
