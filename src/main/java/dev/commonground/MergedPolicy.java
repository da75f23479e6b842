package dev.commonground;

import dev.commonground.diagnostic.Wording;
import dev.commonground.load.MergedReader;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.InputFile;
import dev.commonground.source.SourceFile;
import dev.commonground.text.UsageException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A merged policy, ready to decide. Immutable and thread-safe: load it once and share it. */
public final class MergedPolicy {
    private static final int MOST_ERRORS_SHOWN = 10;

    private final Evaluator evaluator;
    private final FactBinder facts;
    private volatile @Nullable MergedPolicy absentAsFalse;

    MergedPolicy(MergedRules merged) {
        this(new Evaluator(new RuleSet(merged)), false);
    }

    private MergedPolicy(Evaluator evaluator, boolean absentIsFalse) {
        this.evaluator = evaluator;
        this.facts = new FactBinder(evaluator, absentIsFalse);
        absentAsFalse = absentIsFalse ? this : null;
    }

    /**
     * Loads a {@code merged-policy.yaml} or {@code merged-policy.json}.
     *
     * @throws PolicyException if the file cannot be read, is no merged policy, or has a newer {@code format}
     */
    public static MergedPolicy load(Path file) {
        return load(InputFile.onDisk(file, Arguments.present(file, "file").toString()));
    }

    /**
     * Loads YAML or JSON from a stream, which it leaves open.
     *
     * @throws PolicyException as {@link #load(Path)} does, and if the stream is the null of a missing resource
     */
    public static MergedPolicy load(@Nullable InputStream stream) {
        if (stream == null) {
            throw new PolicyException("the stream is null: the merged policy is not on the class path under that name");
        }
        SourceFile source = SourceFile.named("merged policy");
        try {
            byte[] bytes = stream.readAllBytes();
            return load(new InputFile(source, () -> new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            return load(InputFile.unreadable(source, e));
        }
    }

    private static MergedPolicy load(InputFile file) {
        MergedReader.Loading loading = MergedReader.load(file);
        MergedRules merged = loading.merged();
        if (merged == null) {
            throw new PolicyException(loading.errors().stream()
                    .limit(MOST_ERRORS_SHOWN)
                    .map(Wording::headline)
                    .collect(Collectors.joining("\n")));
        }
        return new MergedPolicy(merged);
    }

    /** The same policy, but a boolean input that is not given is taken as false instead of unknown. */
    public MergedPolicy withAbsentAsFalse() {
        MergedPolicy variant = absentAsFalse;
        if (variant == null) {
            variant = new MergedPolicy(Evaluator.withAbsentAsFalse(evaluator.rules()), true);
            absentAsFalse = variant;
        }
        return variant;
    }

    /**
     * Applies the rules to some facts. Each value counts as its {@code toString()}, so booleans, enums, {@code LocalDate} and
     * every kind of number serve: {@code 0.4f} is exactly 0.4. A set is a {@code Collection}. Letter case matters only in text.
     * A fact that is left out or null is its {@code default}, or absent if it is {@code optional}; otherwise it is unknown, and may not be null.
     *
     * @throws PolicyException if a name or value is not declared, a value is outside its type or bounds, or two facts exclude each other
     */
    public Decision decide(Map<String, ?> given) {
        try {
            return new Decision(evaluator.evaluate(facts.of(Arguments.present(given, "given"))), facts);
        } catch (UsageException e) {
            throw new PolicyException(e);
        }
    }
}
