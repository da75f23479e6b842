package dev.commonground.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.explain.Answers;
import dev.commonground.export.JsonOutput;
import dev.commonground.files.DocumentFile;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.DocumentRules;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.CharsetDetector;
import dev.commonground.read.FactSource;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.StreamText;
import dev.commonground.read.csv.CsvFacts;
import dev.commonground.read.json.JsonFacts;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The goal {@code decide}: answers a stream of questions from a merged policy, each as it comes. */
public final class Decider {
    private final Evaluator evaluator;
    private final FactBinder facts;
    private final DocumentRules documents;

    private Decider(MergedRules merged, boolean absentIsFalse) {
        evaluator =
                absentIsFalse ? Evaluator.withAbsentAsFalse(new RuleSet(merged)) : new Evaluator(new RuleSet(merged));
        facts = new FactBinder(evaluator, absentIsFalse);
        documents = merged.documents();
    }

    /** Takes a merged policy, or the folder that holds one, and the name to show for it. */
    public static Decider load(Path path, String shown, boolean absentIsFalse) {
        Path file = Files.isDirectory(path) ? new OutputDirectory(path).mergedPolicy("json") : path;
        if (!Files.exists(file)) {
            throw new UsageException("there is no merged policy at " + shown
                    + "; run `merge` first, and name the `merged-policy.json` that it writes");
        }
        return new Decider(MergedFiles.load(InputFile.onDisk(file, shown)), absentIsFalse);
    }

    /** Answers lines of JSON, and says how many were bad. */
    public long answer(InputStream lines, PrintWriter out) {
        try {
            return answer(new JsonFacts(StreamText.of(lines, UTF_8)), out);
        } catch (IOException e) {
            throw new UsageException("the facts cannot be read: " + Phrases.cause(e), e);
        }
    }

    /** Answers a CSV or, if its name says so, a file with lines of JSON; and says how many rows were bad. */
    public long answer(Path file, String shown, PrintWriter out) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Names.fold(shown).matches(".*\\.(jsonl?|ndjson)")) {
                return answer(in, out);
            }
            CsvFacts rows = new CsvFacts(StreamText.of(in, charsetOf(file, shown)));
            checkHeader(rows.header());
            return answer(rows, out);
        } catch (IOException e) {
            throw new UsageException(shown + " cannot be read: " + Phrases.cause(e), e);
        } catch (UsageException e) {
            throw new UsageException(shown + ": " + e.getMessage(), e);
        }
    }

    /** Answers each document with a line, and says how many were bad. */
    public long answerDocuments(List<DocumentFile> files, PrintWriter out) {
        DocumentAnswers answers = new DocumentAnswers(evaluator, documents, out);
        DocumentReading.read(files, answers.situations, answers);
        return answers.bad;
    }

    /** A pipe cannot be read twice, so its encoding is not detected. Bytes in another encoding are reported at their row. */
    private static Charset charsetOf(Path file, String shown) throws IOException {
        InputFile input = InputFile.onDisk(file, shown);
        try {
            return Files.isRegularFile(file)
                    ? CharsetDetector.detect(input, ReadLimits.MERGED, new FileProblems(input.source()))
                    : UTF_8;
        } catch (AlreadyReported mixed) {
            return UTF_8;
        }
    }

    private void checkHeader(List<String> names) {
        Set<Attribute> seen = new HashSet<>();
        for (String name : names) {
            if (!name.isEmpty() && evaluator.rules().vocabulary().find(name) == null) {
                throw new UsageException(evaluator.rules().vocabulary().noSuchAttribute(name)
                        + " (the first row must name the facts, and nothing else)");
            }
            if (!name.isEmpty() && !seen.add(facts.attribute(name))) {
                throw new UsageException("the header names `" + name + "` twice");
            }
        }
    }

    private long answer(FactSource source, PrintWriter out) throws IOException {
        long bad = 0;
        // `checkError` flushes the answer, and shows whether the reader has closed the pipe.
        while (!out.checkError()) {
            Map<String, Object> answer;
            try {
                Map<String, Object> given = source.next();
                if (given == null) {
                    return bad;
                }
                answer = Answers.of(evaluator.evaluate(facts.of(given)));
            } catch (UsageException e) {
                answer = Map.of("error", "line " + source.line() + ": " + e.getMessage());
                bad++;
            }
            out.print(JsonOutput.line(answer) + "\n");
        }
        throw new UsageException("the answers cannot be written");
    }
}
