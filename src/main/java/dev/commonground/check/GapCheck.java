package dev.commonground.check;

import dev.commonground.collect.IntBuckets;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.search.GapProof;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import java.util.Arrays;
import java.util.List;

/** Situations in which a narrowed rule stands back and nothing decides in its place. */
final class GapCheck {
    private GapCheck() {}

    static void run(Inspection inspection) {
        if (inspection.merge.strategy() != Strategy.COMPLETE) {
            return;
        }
        IndexedRules rules = inspection.rules;
        IntBuckets exceptions = inspection.merge.exceptions();
        GapProof proof = new GapProof(rules, inspection.merge.stages(), exceptions);
        for (int attribute = 0; attribute < rules.byAttribute().count(); attribute++) {
            for (int i = 0; i < rules.byAttribute().size(attribute); i++) {
                int number = rules.byAttribute().get(attribute, i);
                if (rules.isLive(number) && !proof.covers(number)) {
                    search(inspection, number, exceptions);
                }
            }
        }
    }

    private static void search(Inspection inspection, int number, IntBuckets exceptions) {
        Rule rule = inspection.rules.get(number);
        SearchAnswer answer = inspection.situations.gap(rule);
        if (answer.isUndecided()) {
            inspection.giveUp(Check.GAP, List.of(rule), rule.id() + " leaves a gap");
        } else if (answer.isFound()) {
            inspection.gaps.set(number);
            inspection.findings.addUnlessAccepted(
                    Check.GAP, rule, () -> word(inspection, rule, exceptions.all(number), answer.situation()));
        }
    }

    private static Finding word(Inspection inspection, Rule rule, int[] exceptions, Conjunction total) {
        Conjunction situation = inspection.situations.smallestGap(total, rule);
        Attribute decision = rule.then().attribute();
        Evaluation whole = inspection.evaluate(total);
        Evaluation replay = inspection.evaluate(situation);
        if (!replay.claims(decision).isEmpty()
                || replay.waiting().openEntries(rule).isEmpty()) {
            throw new IllegalStateException("the evaluator finds no gap of " + rule.id() + " in " + situation);
        }
        Rule.Unless open = whole.waiting().openEntries(rule).get(0);
        Rule exception = inspection.rules.get(exceptions[rule.unless().indexOf(open)]);
        Finding.Builder finding = Finding.of(
                        Check.GAP,
                        rule.place(),
                        rule.id() + " can stand back with nothing to decide `" + decision.name() + "`")
                .rule(rule)
                .rule(exception)
                .situation(situation)
                .detail(
                        situation.isEmpty()
                                ? "Undecided whatever the facts are."
                                : "Undecided when: " + Phrases.facts(situation));
        for (Condition condition : open.when()) {
            Condition otherwise = condition.negated();
            if (otherwise != null
                    && inspection.rules.isDerived(condition)
                    && whole.claims(condition.attribute()).isEmpty()) {
                String name = condition.attribute().name();
                finding.detail(
                        "It waits until `" + condition + "` is ruled out, but no rule decides `" + name + "` there.");
                if (!hasDefault(inspection.rules, condition.attribute())) {
                    return finding.fix(Advice.adding(
                            "give `" + name + "` a default, with the value that is safe when nothing is known: with `"
                                    + condition + "`, " + exception.id() + " gives `" + exception.then()
                                    + "` there; otherwise " + rule.id() + " gives `" + rule.then() + "`.",
                            inspection.removals.unusedId(rule, name + "-by-default"),
                            Conjunction.ALWAYS,
                            condition.attribute()));
                }
                return finding.fix("close the gap of the default for `" + name + "`, which closes this one too.");
            }
        }
        finding.detail("It stands back for " + exception.id() + ", which does not fire there either.");

        Conjunction both = rule.when().and(exception.when());
        Conjunction when = both == null ? null : both.and(situation);
        return finding.fix(Advice.adding(
                "add a rule that decides this case, with the value that should hold in it.",
                inspection.removals.unusedId(rule, decision.name() + "-otherwise"),
                when == null ? situation : when,
                decision));
    }

    private static boolean hasDefault(IndexedRules rules, Attribute attribute) {
        return Arrays.stream(rules.byAttribute().all(attribute.index()))
                .anyMatch(rule -> rules.isLive(rule) && rules.get(rule).when().isEmpty());
    }
}
