package dev.commonground.check;

import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Strategy;
import dev.commonground.policy.Verdict;
import java.util.Map;
import java.util.function.Consumer;

/** Merges a policy and runs every check on it. */
public final class Checks {
    /** What the checks came to. The findings are in the collector that was passed in. */
    public record Checked(MergeResult merge, Verdict verdict) {}

    private Checks() {}

    public static Checked run(
            Policy policy, Strategy strategy, int solverBudget, Findings findings, Consumer<String> progress) {
        progress.accept("merging " + Phrases.count(policy.rules().size(), "rule"));
        MergeResult merge = MergeResult.of(policy, strategy, solverBudget);
        Removals removals = new Removals(policy, merge);
        CycleCheck.run(merge, findings);
        ClassicInputCheck.run(merge, findings);
        ConflictCheck.run(merge, removals, findings);
        RedundantCheck.run(merge, removals, findings);
        if (merge.isRefused()) {
            if (strategy == Strategy.CLASSIC && completeWouldMerge(policy, solverBudget)) {
                findings.annotateErrors(
                        "The strategy `complete` would merge these rules; only `classic` refuses them.");
            }
            return new Checked(merge, Verdict.REFUSED);
        }
        NarrowedCheck.run(merge, removals, findings);
        PostulateCheck.run(merge, findings);

        progress.accept("looking for rules that never apply");
        Inspection inspection = new Inspection(policy, merge, removals, findings, solverBudget);
        progress.accept("looking for overlaps");
        new OverlapCheck(inspection).run();
        progress.accept("looking for gaps");
        GapCheck.run(inspection);
        NeverAppliesCheck.run(inspection);
        UndecidedCheck.run(inspection);
        progress.accept("running the examples");
        ExampleCheck.run(inspection);
        UnusedYieldCheck.run(inspection);
        UnusedAcceptCheck.run(inspection);
        return new Checked(merge, inspection.verdict());
    }

    private static boolean completeWouldMerge(Policy policy, int solverBudget) {
        Findings trial = new Findings(Map.of());
        run(policy, Strategy.COMPLETE, solverBudget, trial, step -> {});
        return !trial.hasErrors();
    }
}
