package dev.commonground.explain;

import dev.commonground.collect.Mapped;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.UnfiredRules;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Prover;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** What a merged policy makes of some facts, and why. The items of each list are worked out on demand. */
public record FactsExplanation(
        List<Term> facts,
        List<Answer> contradictory,
        List<Answer> concluded,
        List<Unanswered> unanswered,
        List<GaveWay> gaveWay,
        List<Waiting> waiting) {
    /** No list is worth showing further than this. */
    public static final int MOST_ITEMS = 100;

    /** The known values of an attribute, and what excludes them. It is unsound if it rests on a contradiction. */
    public record Answer(String attribute, List<Reason> sides, boolean isSound) {}

    /** Why something is known: it is given, or these rules conclude it after those upstream. */
    public record Reason(Term known, boolean isGiven, List<QuotedRule> upstream, List<QuotedRule> rules) {}

    /** An attribute with no value, and the inputs that its rules wait for. */
    public record Unanswered(String attribute, List<String> missing) {}

    /** A rule whose conditions hold, with the id and the conditions of each rule to which it gave way. */
    public record GaveWay(QuotedRule rule, List<Map.Entry<String, List<Term>>> exceptions) {}

    /** A rule that waits for inputs or, if none is missing, for a rule to decide against some conditions. */
    public record Waiting(QuotedRule rule, List<String> missing, List<Term> toRuleOut) {}

    /** Takes the facts as {@code name=value}, {@code name} and {@code not name}, between commas. */
    public static FactsExplanation of(MergedRules merged, String facts, boolean absentIsFalse) {
        IndexedRules rules = new IndexedRules(merged);
        Evaluation evaluation = new Evaluator(rules).evaluate(new FactBinder(rules, absentIsFalse).parse(facts));
        UnfiredRules unfired = evaluation.unfired();
        Prover prover = new Prover(rules);
        IntFunction<List<Attribute>> withSides = count -> evaluation.decisions().stream()
                .filter(attribute -> Math.min(2, evaluation.sides(attribute).size()) == count)
                .toList();
        return new FactsExplanation(
                evaluation.facts().written(),
                Mapped.list(withSides.apply(2), attribute -> answer(attribute, evaluation, prover)),
                Mapped.list(withSides.apply(1), attribute -> answer(attribute, evaluation, prover)),
                Mapped.list(
                        withSides.apply(0),
                        attribute -> new Unanswered(attribute.name(), names(unfired.missingFor(attribute)))),
                Mapped.list(
                        rules.live().stream()
                                .filter(rule -> !unfired.gaveWayTo(rule).isEmpty())
                                .toList(),
                        rule -> new GaveWay(
                                rule.quoted(),
                                Mapped.list(
                                        unfired.gaveWayTo(rule),
                                        entry -> Map.entry(
                                                entry.by(), entry.when().written())))),
                waiting(rules, unfired));
    }

    private static Answer answer(Attribute attribute, Evaluation evaluation, Prover prover) {
        return new Answer(
                attribute.name(),
                Mapped.list(
                        evaluation.sides(attribute),
                        claim -> new Reason(
                                claim.atom().written(),
                                claim.given(),
                                Rule.quoted(prover.chainFrom(evaluation.facts(), claim.rules())),
                                Rule.quoted(claim.rules()))),
                evaluation.contradictionsBehind(attribute).isEmpty());
    }

    /** Each costs a walk upstream, so there is a limit. */
    private static List<Waiting> waiting(IndexedRules rules, UnfiredRules unfired) {
        List<Waiting> waiting = new ArrayList<>();
        for (int number = 0; number < rules.size() && waiting.size() <= MOST_ITEMS; number++) {
            Rule rule = rules.get(number);
            if (unfired.gaveWayTo(rule).isEmpty()) {
                List<Rule.Unless> open = unfired.openEntries(rule);
                List<String> missing = names(unfired.missingFor(number));
                if (!open.isEmpty() || !missing.isEmpty()) {
                    waiting.add(new Waiting(
                            rule.quoted(),
                            missing,
                            open.isEmpty() ? List.of() : open.get(0).when().written()));
                }
            }
        }
        return waiting;
    }

    private static List<String> names(List<Attribute> attributes) {
        return Mapped.list(attributes, Attribute::name);
    }
}
