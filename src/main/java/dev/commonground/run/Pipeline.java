package dev.commonground.run;

import dev.commonground.bind.Binder;
import dev.commonground.check.Baseline;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Checks;
import dev.commonground.check.Findings;
import dev.commonground.check.Proofs;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.files.PolicyInput;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Policy;
import dev.commonground.text.Phrases;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** From files to findings: read, bind, merge, check. */
public final class Pipeline {
    private Pipeline() {}

    public static CheckResult run(
            Supplier<PolicyInput.Read> files, RunOptions options, boolean mustMerge, Consumer<String> progress) {
        progress.accept("reading the files");
        Binder.Binding binding = bind(files.get(), mustMerge);
        Policy policy = binding.policy();

        Findings findings = new Findings(options.severities, options.isStrict, options.baseline);
        binding.findings().forEach(findings::add);
        if (!binding.isWhole()) {
            return CheckResult.of(policy, options.strategy, null, Proofs.NONE, findings, options.failing());
        }

        progress.accept("merging " + Phrases.count(policy.rules().size(), "rule"));
        MergeResult merge = MergeResult.of(policy, options.strategy, options.solverBudget);

        Proofs proofs = Checks.run(policy, merge, options.solverBudget, findings, progress);
        return CheckResult.of(policy, options.strategy, merge, proofs, findings, options.failing());
    }

    /**
     * For one side of a diff: the only findings are those that keep the rules from being merged, and what was not read. Nothing is proved.
     */
    static CheckResult mergeOnly(Supplier<PolicyInput.Read> files, RunOptions options, Consumer<String> progress) {
        progress.accept("reading the files");
        Binder.Binding binding = bind(files.get(), true);
        Policy policy = binding.policy();
        Map<CheckType, Severity> off = Checks.TYPES.stream()
                .filter(check -> !check.isFixed() && !check.equals(InputChecks.UNREAD))
                .collect(Collectors.toMap(check -> check, check -> Severity.OFF));
        Findings findings = new Findings(off, false, Baseline.NONE);
        binding.findings().forEach(findings::add);
        MergeResult merge = null;
        if (binding.isWhole()) {
            progress.accept("merging " + Phrases.count(policy.rules().size(), "rule"));
            merge = MergeResult.of(policy, options.strategy, options.solverBudget);
            Checks.runRefusing(policy, merge, options.solverBudget, findings);
        }
        return CheckResult.of(policy, options.strategy, merge, Proofs.NONE, findings, Severity.ERROR);
    }

    /** A method of its own, so that the written model can be freed before the merge. */
    private static Binder.Binding bind(PolicyInput.Read read, boolean mustMerge) {
        Binder.Binding binding = Binder.bind(read.files(), Checks.TYPES).with(read.unread());
        return mustMerge ? binding.refusingUnmergeableTables() : binding;
    }
}
