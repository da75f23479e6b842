package dev.commonground.check;

import dev.commonground.collect.IntList;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Prover;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.merge.UnlessEntries;
import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Snippets;
import dev.commonground.policy.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts overlaps into words, each with a smallest situation that the evaluator has confirmed. */
final class OverlapWording {
    /** A finding names at most this many rivals. */
    static final int MOST_RIVALS = 20;

    private static final int MOST_SITUATIONS = 3;

    private final Inspection inspection;
    private final IndexedRules rules;
    private @Nullable Prover prover;

    OverlapWording(Inspection inspection) {
        this.inspection = inspection;
        this.rules = inspection.rules;
    }

    Finding withRules(List<Overlap> all) {
        List<Overlap> overlaps = all.subList(0, Math.min(all.size(), MOST_RIVALS));
        Rule rule = rules.get(all.get(0).rule());
        List<Rule> rivals =
                overlaps.stream().map(overlap -> rules.get(overlap.rival())).toList();
        String others = all.size() > MOST_RIVALS
                ? "more than " + MOST_RIVALS + " rules"
                : (rivals.get(0).isFinal() ? rivals.size() == 1 ? "the final rule " : "the final rules " : "")
                        + Phrases.ids(rivals);
        Finding.Builder finding = Finding.of(Check.OVERLAP, rule.place(), rule.id() + " can contradict " + others)
                .rule(rule)
                .rules(rivals);
        addSituations(finding, overlaps);
        if (all.size() > MOST_RIVALS) {
            finding.detail("Only the first " + MOST_RIVALS + " rules are listed.");
        }
        if (overlaps.get(0).echo()) {
            return finding.fix(
                            "settle the overlap upstream, which is reported as well. `accept` does not cover a final rule.")
                    .about("echo");
        }
        boolean canYield = inspection.merge.strategy() == Strategy.COMPLETE;
        if (!canYield || rule.isFinal()) {
            return finding.fix("add a condition to one of them that keeps them apart"
                    + (canYield
                            ? ", or lift `final` from one and let it yield."
                            : ", or use the strategy `complete` and `yieldsTo`."));
        }
        IntList numbers = IntList.of(overlaps.stream().mapToInt(Overlap::rival).toArray());
        List<Rule> widest = rules.get(new UnlessEntries(rules, rule, new IntList(), numbers).rules());
        List<Rule.Unless> entries = new ArrayList<>(rule.unless());
        widest.forEach(rival -> entries.add(UnlessEntries.entry(rule, rival)));
        if (inspection.situations.canStand(rule.withUnless(entries)) != SearchAnswer.Status.FOUND) {
            return finding.fix("decide which side gives way. Nothing would be left of " + rule.id()
                    + ", so if it should, " + inspection.removals.advice(rule)
                    + (rivals.get(0).isFinal() ? "." : "; otherwise give the other side a `yieldsTo` that names it."));
        }
        return finding.fix(Advice.yielding(rule, widest, consequence(rule, widest))
                .after(rivals.get(0).isFinal() ? "" : "decide which rule gives way. If it is this one, "));
    }

    private String consequence(Rule rule, List<Rule> winners) {
        List<String> awaited = winners.stream()
                .flatMap(winner -> UnlessEntries.entry(rule, winner).when().asList().stream())
                .filter(rules::isDerived)
                .map(condition -> "`" + condition.attribute().name() + "`")
                .distinct()
                .toList();
        return "It then no longer gives `" + rule.then() + "` where the conditions of " + Phrases.ids(winners) + " hold"
                + (awaited.isEmpty() ? "." : ", nor where no rule decides " + Phrases.names(awaited) + ".");
    }

    Finding withFacts(List<Overlap> overlaps) {
        Rule rule = rules.get(overlaps.get(0).rule());
        List<String> facts =
                overlaps.stream().map(overlap -> "`" + overlap.given() + "`").toList();
        Finding.Builder finding = Finding.of(
                        Check.OVERLAP,
                        rule.place(),
                        rule.id() + " can conclude `" + rule.then() + "` although " + Phrases.names(facts)
                                + " excludes that")
                .rule(rule);
        addSituations(finding, overlaps);
        Conjunction when = rule.when();
        for (Overlap overlap : overlaps) {
            Condition otherwise = overlap.given().get(0).negated();
            when = when == null || otherwise == null ? null : when.and(Conjunction.of(List.of(otherwise)));
        }
        String mend = "correct the entry of `exclusive`, or ";
        if (when == null || !rules.vocabulary().clashIn(when).isEmpty()) {
            return finding.fix(mend + inspection.removals.advice(rule) + ".").about(facts.toString());
        }
        if (inspection.merge.strategy() == Strategy.CLASSIC || inspection.removals.hasOtherConclusions(rule)) {
            return finding.fix(mend + "keep " + rule.id() + " from concluding `" + rule.then() + "` where "
                            + Phrases.names(facts) + " holds.")
                    .about(facts.toString());
        }
        return finding.fix(Advice.setting(
                                rule,
                                "when",
                                Snippets.shortest(when),
                                !rule.when().isEmpty(),
                                "It then applies only where " + Phrases.names(facts) + " is known not to hold.")
                        .after(mend))
                .about(facts.toString());
    }

    private void addSituations(Finding.Builder finding, List<Overlap> overlaps) {
        for (int i = 0; i < Math.min(overlaps.size(), MOST_SITUATIONS); i++) {
            Overlap overlap = overlaps.get(i);
            List<Rule> sides = overlap.sides(rules);
            Conjunction situation = inspection.situations.smallestFiring(overlap.situation(), sides, overlap.given());
            replay(overlap, situation);
            if (i == 0) {
                finding.situation(situation).chain(chain(sides, situation));
            }
            String subject = overlap.isWithFact()
                    ? "It happens"
                    : overlaps.size() == 1
                            ? "Both apply"
                            : "It applies together with " + sides.get(1).id();
            finding.detail(subject + (situation.isEmpty() ? " " : " when: ") + Phrases.facts(situation));
        }
        if (overlaps.get(0).echo()) {
            finding.detail("This follows from a contradiction upstream.");
        }
    }

    private void replay(Overlap overlap, Conjunction situation) {
        Condition conclusion = rules.get(overlap.rule()).then();
        Condition opposite = overlap.isWithFact()
                ? overlap.given().get(0)
                : rules.get(overlap.rival()).then();
        List<Condition> known = inspection.evaluate(situation).sides(conclusion.attribute()).stream()
                .map(Evaluation.Claim::atom)
                .toList();
        if (!known.contains(conclusion) || !known.contains(opposite)) {
            throw new IllegalStateException("the evaluator finds no overlap about " + conclusion + " in " + situation);
        }
    }

    private List<Rule> chain(List<Rule> sides, Conjunction situation) {
        Prover chaining = prover != null ? prover : new Prover(rules);
        prover = chaining;
        chaining.assume(situation);
        return chaining.chainTo(sides.stream()
                .flatMap(side -> side.when().asList().stream())
                .filter(chaining::proves)
                .toList());
    }
}
