package dev.commonground.check;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Guarantees;
import dev.commonground.analysis.OpenQuestion;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Strategy;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The list of checks, and the running of them. */
public final class Checks {
    /** Findings at one place come in this order. */
    private static final List<Check> ALL = List.of(
            new UnsupportedCheck(),
            new NotAllowedCheck(),
            new SharedTeamCheck(),
            new RedeclaredCheck(),
            new ForeignGroupCheck(),
            new CycleCheck(),
            new ConflictCheck(),
            new GuaranteeCheck(),
            new ExampleCheck(),
            new OverlapCheck(),
            new HitPolicyCheck(),
            new GapCheck(),
            new GroupGapCheck(),
            new FinalExposedCheck(),
            new UnansweredCheck(),
            new RedundantCheck(),
            new NeverAppliesCheck(),
            new NoEffectCheck(),
            new UnusedYieldCheck(),
            new UnusedAcceptCheck(),
            new PostulateCheck(),
            new UndecidedCheck(),
            new NarrowedCheck(),
            new StaleBaselineCheck(),
            new OldBaselineCheck());

    public static final List<CheckType> TYPES = Stream.concat(
                    InputChecks.ALL.stream(), ALL.stream().map(Check::type))
            .distinct()
            .toList();

    /** The checks that {@code strict} makes errors of. */
    public static final Set<CheckType> STRICT = Set.of(
            OverlapCheck.TYPE,
            HitPolicyCheck.TYPE,
            GapCheck.TYPE,
            GroupGapCheck.TYPE,
            UndecidedCheck.TYPE,
            FinalExposedCheck.TYPE,
            SharedTeamCheck.TYPE,
            RedeclaredCheck.TYPE,
            ForeignGroupCheck.TYPE,
            NoEffectCheck.TYPE,
            InputChecks.PLAIN_TEXT,
            InputChecks.UNREAD);

    private Checks() {}

    /** For one side of a diff: runs only the checks that can refuse a merge. */
    public static void runRefusing(Policy policy, MergeResult merge, int solverBudget, Findings findings) {
        Analysis analysis = new Analysis(policy, merge, solverBudget, OverlapCheck.interest(findings), Set.of());
        for (Check check : ALL) {
            if (check.stage() == Check.Stage.ANY_MERGE && (check.type().isFixed() || check.canRefuse())) {
                check.run(analysis, findings);
            }
        }
    }

    /** Adds what the checks find to the collector, and says what else was proved. */
    public static Proofs run(
            Policy policy, MergeResult merge, int solverBudget, Findings findings, Consumer<String> progress) {
        Set<OpenQuestion.Topic> unasked = EnumSet.of(OpenQuestion.Topic.GAP, OpenQuestion.Topic.NEVER_APPLIES);
        unasked.removeIf(topic ->
                isWanted(topic == OpenQuestion.Topic.GAP ? GapCheck.TYPE : NeverAppliesCheck.TYPE, policy, findings));
        Analysis analysis = new Analysis(policy, merge, solverBudget, OverlapCheck.interest(findings), unasked);
        for (Check.Stage stage : Check.Stage.values()) {
            for (Check check : ALL) {
                if (check.stage() == stage
                        && (stage == Check.Stage.ANY_MERGE || !merge.isRefused())
                        && (check.canRefuse() || isWanted(check.type(), policy, findings))) {
                    progress.accept("running the check `" + check.type().id() + "`");
                    check.run(analysis, findings);
                }
            }
        }
        if (merge.isRefused() && merge.strategy() == Strategy.CLASSIC && completeWouldMerge(policy, solverBudget)) {
            findings.annotateErrors("The strategy `complete` would merge these rules; only `classic` refuses them.");
        }
        return new Proofs(
                Verdict.of(analysis),
                analysis.guaranteeResults().stream()
                        .filter(result -> result.status() == Guarantees.Status.PROVED)
                        .map(Guarantees.Result::guarantee)
                        .toList(),
                merge.isRefused()
                        ? List.of()
                        : TableResult.all(analysis, findings.severityOf(UnansweredCheck.TYPE) != Severity.OFF));
    }

    /** Whether a check must run. One that is off still runs if a rule accepts it, as the report says whether that {@code accept} is used. */
    private static boolean isWanted(CheckType check, Policy policy, Findings findings) {
        return findings.severityOf(check) != Severity.OFF
                || policy.rules().stream().anyMatch(rule -> rule.header().acceptance(check) != null);
    }

    private static boolean completeWouldMerge(Policy policy, int solverBudget) {
        Findings trial = new Findings(Map.of(), false, Baseline.NONE);
        run(policy, MergeResult.of(policy, Strategy.COMPLETE, solverBudget), solverBudget, trial, step -> {});
        return trial.count(Severity.ERROR) == 0;
    }
}
