package dev.commonground.check;

import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.several;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import dev.commonground.source.Term;
import java.util.List;

/** The fixes for an overlap, each with the decisions that it changes. */
final class OverlapFixes {
    private OverlapFixes() {}

    static Fix forRules(Analysis analysis, Rule rule, List<Rule> rivals) {
        Fix withinATable = Advice.withinATable(rule, rivals);
        if (withinATable != null) {
            return withinATable;
        }
        boolean canYield = analysis.merge().strategy() == Strategy.COMPLETE;
        if (!canYield || rule.isFinal()) {
            return Fix.of(say(
                    "add a condition to one of them that keeps them apart, or {}.",
                    canYield
                            ? "lift `final` from one and let it yield"
                            : "use the strategy `complete` and `yieldsTo`"));
        }
        boolean hasChoice = !rivals.get(0).isFinal();
        List<Rule> widest = analysis.widest(rule, rivals);
        if (!analysis.survivesYielding(rule, widest)) {
            Fix removal = Fix.of(say(
                    "nothing would be left of {} if it gave way. If it should, {}.",
                    rule,
                    Removal.of(rule, analysis).advice()));
            return hasChoice
                    ? removal.and(List.of(say("Otherwise give the other side a `yieldsTo` that names it.")))
                    : removal;
        }
        List<Attribute> awaited = analysis.awaitedByYielding(rule, widest);
        Fix fix = Advice.yielding(rule, widest)
                .and(List.of(say(
                        "It then no longer gives `{}` where the conditions of {} hold{}.",
                        rule.then(),
                        ids(widest),
                        awaited.isEmpty() ? "" : say(", nor where no rule decides {}", several(awaited)))));
        return hasChoice ? fix.after(say("If it is this one, ")).below(say("decide which rule gives way.")) : fix;
    }

    /** The fixes for an overlap between a rule and facts, given the other teams whose groups cause it. */
    static Fix forFacts(Analysis analysis, Rule rule, List<Condition> given, List<String> teams) {
        if (rule.isFinal() && !teams.isEmpty()) {
            // No edit is offered: it would let another team's group narrow a final rule.
            return Fix.of(say("ask {} to remove or correct the group.", new Message.Several(teams)))
                    .and(List.of(say(
                            "Only if the group is true, keep {} from concluding `{}` where {} holds.",
                            rule,
                            rule.then(),
                            several(given))));
        }
        Conjunction narrower = rule.when();
        for (Condition fact : given) {
            Condition otherwise = fact.negated();
            narrower = narrower == null || otherwise == null ? null : narrower.and(Conjunction.of(List.of(otherwise)));
        }
        Removal removal = Removal.of(rule, analysis);
        Fix fix;
        if (narrower == null
                || !analysis.policy().vocabulary().clashIn(narrower).isEmpty()) {
            fix = Fix.of(say("{}.", removal.advice()));
        } else if (analysis.merge().strategy() == Strategy.CLASSIC
                || removal.leavesOtherConclusions()
                || rule.header().row() != null
                || rule.isSplit()) {
            fix = Fix.of(say("keep {} from concluding `{}` where {} holds.", rule, rule.then(), several(given)));
        } else {
            fix = Advice.setting(
                            rule,
                            "when",
                            Term.toYaml(narrower.written()),
                            rule.header().layout().hasWhen())
                    .and(List.of(say("It then applies only where {} is known not to hold.", several(given))));
        }
        return fix.after(say("correct the entry of `exclusive`, or "));
    }
}
