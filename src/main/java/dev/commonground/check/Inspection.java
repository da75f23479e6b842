package dev.commonground.check;

import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Reachability;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Check;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Verdict;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the checks of one merged policy share, and what they have found out that bears on the verdict. */
final class Inspection {
    final Policy policy;
    final MergeResult merge;
    final IndexedRules rules;
    final Findings findings;
    final Removals removals;
    final SituationSearch situations;
    final Reachability reachability;

    /** The rules that have a gap. */
    final BitSet gaps = new BitSet();

    /** The attributes about which some situation is contradictory. */
    final Set<Attribute> contradicted = new LinkedHashSet<>();

    private final Set<String> undecided = new HashSet<>();
    private final int solverBudget;
    private @Nullable Evaluator evaluator;
    private @Nullable Implication implication;

    Inspection(Policy policy, MergeResult merge, Removals removals, Findings findings, int solverBudget) {
        this.removals = removals;
        this.policy = policy;
        this.merge = merge;
        this.rules = merge.rules();
        this.findings = findings;
        this.solverBudget = solverBudget;
        this.situations = new SituationSearch(rules, solverBudget);
        this.reachability = new Reachability(rules, merge.stages(), situations);
    }

    Implication implication() {
        if (implication == null) {
            implication = new Implication(rules);
        }
        return implication;
    }

    Evaluation evaluate(Conjunction facts) {
        if (evaluator == null) {
            evaluator = new Evaluator(rules);
        }
        return evaluator.evaluate(facts);
    }

    /** Reports a question of some check that the solver gave up on: once for each check and rule. */
    void giveUp(Check check, List<Rule> sides, String question) {
        sides.forEach(side -> findings.doubt(check, side));
        Rule rule = sides.get(0);
        if (undecided.add(check.id() + " " + rule.id())) {
            findings.addUnlessAccepted(
                    Check.UNDECIDED,
                    rule,
                    () -> UndecidedCheck.word(sides, question, solverBudget).about(check.id()));
        }
    }

    Verdict verdict() {
        if (!contradicted.isEmpty()) {
            return Verdict.OVERLAPS;
        }
        return undecided.isEmpty() ? Verdict.CONSISTENT : Verdict.UNDECIDED;
    }
}
