package dev.commonground;

import dev.commonground.diagnostic.Wording;
import dev.commonground.document.Document;
import dev.commonground.document.Enforcer;
import dev.commonground.document.Violation;
import dev.commonground.load.MergedReader;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.MergedRules;
import dev.commonground.read.InputFile;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.text.UsageException;
import dev.commonground.value.BadValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A merged policy, ready to decide. Immutable and thread-safe: load it once and share it. */
public final class MergedPolicy {
    private static final int MOST_ERRORS_SHOWN = 10;
    private static final Place NOWHERE = Place.startOf(SourceFile.named("document"));

    private final Evaluator evaluator;
    private final @Nullable Enforcer enforcer;
    private final FactBinder facts;
    private volatile @Nullable MergedPolicy absentAsFalse;

    MergedPolicy(MergedRules merged) {
        this(merged, new Evaluator(new RuleSet(merged)));
    }

    private MergedPolicy(MergedRules merged, Evaluator evaluator) {
        this(evaluator, merged.documents().gates().isEmpty() ? null : new Enforcer(merged, evaluator), false);
    }

    private MergedPolicy(Evaluator evaluator, @Nullable Enforcer enforcer, boolean absentIsFalse) {
        this.enforcer = enforcer;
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

    /** The same policy, but a boolean input that is not given is taken as false instead of unknown. This does not change {@link #enforce}. */
    public MergedPolicy withAbsentAsFalse() {
        MergedPolicy variant = absentAsFalse;
        if (variant == null) {
            variant = new MergedPolicy(Evaluator.withAbsentAsFalse(evaluator.rules()), enforcer, true);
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

    /**
     * Puts a document to the policy's gates. It is a {@code Map} of maps, lists and values, as Jackson or SnakeYAML give them. A {@code List} is
     * a list of documents. A fact that is missing or does not fit is unknown, and a gate that needs it is violated.
     *
     * @throws PolicyException if the policy has no gate, or a document is no map or has more than a million situations
     */
    public Enforcement enforce(Object document) {
        if (enforcer == null) {
            throw new PolicyException("the policy has no `gates`, so there is nothing to enforce");
        }
        List<?> documents = Arguments.present(document, "document") instanceof List<?> list ? list : List.of(document);
        List<Enforcement.Violation> violations = new ArrayList<>();
        int number = 0;
        for (Object one : documents) {
            number++;
            try {
                for (Violation violation :
                        enforcer.judge(Document.plain(one, NOWHERE)).violations()) {
                    violations.add(new Enforcement.Violation(violation, number));
                }
            } catch (BadValue bad) {
                throw new PolicyException((documents.size() > 1 ? "document " + number + ": " : "") + bad.title());
            }
        }
        return new Enforcement(violations);
    }
}
