package dev.commonground.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.files.AtomicFiles;
import dev.commonground.files.DocumentFile;
import dev.commonground.files.PolicySources;
import dev.commonground.run.Decider;
import dev.commonground.run.OutputDirectory;
import dev.commonground.text.Phrases;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Answers each line of standard input, a JSON object of facts, with a line of JSON from a merged policy. */
@Mojo(name = "decide", requiresProject = false, aggregator = true, threadSafe = true)
public final class DecideMojo extends ProjectMojo {
    /** The merged policy. The default is the one in the output directory. */
    @Parameter(property = "commonGround.mergedPolicy")
    private @Nullable File mergedPolicy;

    /** A CSV whose rows are the facts, or a .jsonl file, to read instead of standard input. */
    @Parameter(property = "commonGround.factsFile")
    private @Nullable File factsFile;

    /** Patterns of files with documents, to answer in place of facts. */
    @Parameter(property = "commonGround.documents")
    private @Nullable List<String> documents;

    /** A file to write the answers to, instead of standard output. */
    @Parameter(property = "commonGround.answersFile")
    private @Nullable File answersFile;

    /** Takes each boolean input that is not among the facts as false, instead of unknown. */
    @Parameter(property = "commonGround.absentAsFalse", defaultValue = "false")
    private boolean absentAsFalse;

    @Override
    void run() throws MojoFailureException {
        if (skips()) {
            return;
        }
        warnOfSettingsWithoutEffect();
        long bad = decide();
        if (bad > 0) {
            throw new MojoFailureException(Phrases.count(bad, "line")
                    + " of facts could not be answered; each has an `error` among the answers.");
        }
    }

    private long decide() {
        Path policy = base().resolve(
                        mergedPolicy != null
                                ? mergedPolicy.toPath()
                                : new OutputDirectory(output()).mergedPolicy("json"));
        Decider decider = Decider.load(policy, shown(policy), absentAsFalse);
        if (answersFile == null) {
            return answer(decider, System.out);
        }
        long[] bad = new long[1];
        AtomicFiles.write(base().resolve(answersFile.toPath()), out -> bad[0] = answer(decider, out));
        return bad[0];
    }

    private long answer(Decider decider, OutputStream stream) {
        PrintWriter out = new PrintWriter(stream, false, UTF_8);
        PolicySources sources = PolicySources.standalone(
                base().resolve(PolicyFilesMojo.DEFAULT_DIRECTORY), base(), List.of(), List.of(), output());
        List<DocumentFile> files = documentFiles(documents, sources, absentAsFalse);
        if (!files.isEmpty() && factsFile == null) {
            return decider.answerDocuments(files, out);
        }
        Path file = resolve(factsFile);
        return file == null ? decider.answer(System.in, out) : decider.answer(file, shown(file), out);
    }

    private String shown(Path file) {
        return (file.startsWith(base()) ? base().relativize(file) : file).toString();
    }
}
