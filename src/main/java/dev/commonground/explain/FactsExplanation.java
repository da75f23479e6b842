package dev.commonground.explain;

import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.UnfiredRules;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Prover;
import dev.commonground.merged.WholeRules;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a merged policy makes of some facts, and why. The items of each list are worked out on demand. */
public record FactsExplanation(
        List<Term> facts,
        List<Answer> contradictory,
        List<Answer> concluded,
        List<Unanswered> unanswered,
        List<GaveWay> gaveWay,
        List<Waiting> waiting) {
    /** The most items that a list shows. */
    public static final int MOST_ITEMS = 100;

    /** The known values of an attribute, and what excludes them. It is unsound if it rests on a contradiction. */
    public record Answer(String attribute, List<Reason> sides, boolean isSound) {}

    /** Why something is known: it is given, or these rules conclude it after those upstream. */
    public record Reason(Term known, boolean isGiven, List<QuotedRule> upstream, List<QuotedRule> rules) {}

    /** An attribute with no value, the inputs that its rules wait for, and for a set the members that it is sure to have. */
    public record Unanswered(String attribute, List<String> missing, List<String> certain) {}

    /** A rule whose conditions hold, with the id and the conditions of each rule to which it gave way. */
    public record GaveWay(QuotedRule rule, List<Map.Entry<String, List<Term>>> exceptions) {}

    /** A rule that waits for inputs or, if none is missing, for a rule to decide against some conditions. */
    public record Waiting(QuotedRule rule, List<String> missing, List<Term> toRuleOut) {}

    /** Takes the facts as {@link FactBinder#parse} does. */
    public static FactsExplanation of(MergedRules merged, String facts, boolean absentIsFalse) {
        IndexedRules rules = new IndexedRules(merged);
        return of(merged, rules, new FactBinder(rules, absentIsFalse).parse(facts));
    }

    public static FactsExplanation of(MergedRules merged, Conjunction facts) {
        return of(merged, new IndexedRules(merged), facts);
    }

    private static FactsExplanation of(MergedRules merged, IndexedRules rules, Conjunction facts) {
        Evaluation evaluation = new Evaluator(rules).evaluate(facts);
        UnfiredRules unfired = evaluation.unfired();
        Prover prover = new Prover(rules);
        WholeRules whole = WholeRules.of(merged);
        List<AttributeOutcome> outcomes = evaluation.decisions().stream()
                .map(attribute -> AttributeOutcome.of(attribute, evaluation::sides))
                .toList();
        Function<AttributeOutcome.Status, List<AttributeOutcome>> with = status ->
                outcomes.stream().filter(outcome -> outcome.status() == status).toList();
        Set<Rule.Key> fired =
                evaluation.fired().stream().filter(Rule::isSplit).map(Rule::key).collect(Collectors.toSet());
        int[] others = IntStream.range(0, rules.size())
                .filter(rule -> !rules.get(rule).isAbsence()
                        && !fired.contains(rules.get(rule).key()))
                .toArray();
        return new FactsExplanation(
                evaluation.facts().asFacts(),
                Lists.mappedView(
                        with.apply(AttributeOutcome.Status.CONTRADICTORY),
                        outcome -> answer(outcome, evaluation, prover)),
                Lists.mappedView(
                        with.apply(AttributeOutcome.Status.DECIDED), outcome -> answer(outcome, evaluation, prover)),
                Lists.mappedView(
                        with.apply(AttributeOutcome.Status.UNDECIDED),
                        outcome -> new Unanswered(
                                outcome.attribute().name(),
                                names(unfired.missingFor(outcome.attribute())),
                                evaluation.certainMembers(outcome.attribute()))),
                Lists.mappedView(
                        Rule.whole(rules.get(others).stream()
                                .filter(rule -> !unfired.gaveWayTo(rule).isEmpty())
                                .toList()),
                        rule -> new GaveWay(
                                rule.quoted(),
                                Lists.map(
                                        onePerRule(unfired.gaveWayTo(rule)),
                                        entry -> Map.entry(entry.by(), whole.conditionsOf(entry))))),
                waiting(rules, others, unfired, whole));
    }

    private static List<Rule.Unless> onePerRule(List<Rule.Unless> entries) {
        Set<String> seen = new HashSet<>();
        return entries.stream().filter(entry -> seen.add(entry.by())).toList();
    }

    private static Answer answer(AttributeOutcome outcome, Evaluation evaluation, Prover prover) {
        BiFunction<Term, List<Evaluation.Claim>, Reason> reason = (known, claims) -> {
            List<Rule> rules = Rule.whole(
                    claims.stream().flatMap(claim -> claim.rules().stream()).toList());
            return new Reason(
                    known,
                    claims.get(0).given(),
                    Rule.quoted(prover.chainFrom(evaluation.facts(), rules)),
                    Rule.quoted(rules));
        };
        return new Answer(
                outcome.attribute().name(),
                outcome.status() == AttributeOutcome.Status.DECIDED
                        ? List.of(reason.apply(outcome.value(), outcome.claims()))
                        : Lists.map(
                                outcome.claims(),
                                claim -> reason.apply(claim.atom().asFact(), List.of(claim))),
                outcome.attribute().parts().stream()
                        .allMatch(part -> evaluation.contradictionsBehind(part).isEmpty()));
    }

    /** The first rules that are waiting. Finding each takes a walk upstream, so there is a limit. */
    private static List<Waiting> waiting(IndexedRules rules, int[] candidates, UnfiredRules unfired, WholeRules whole) {
        List<Waiting> waiting = new ArrayList<>();
        for (int at = 0;
                at < candidates.length && waiting.size() <= MOST_ITEMS;
                at += rules.get(candidates[at]).header().form().alternatives()) {
            Set<String> missing = new TreeSet<>();
            List<Rule.Unless> open = new ArrayList<>();
            for (int number : rules.alternativesOf(candidates[at])) {
                if (unfired.gaveWayTo(rules.get(number)).isEmpty()) {
                    open.addAll(unfired.openEntries(rules.get(number)));
                    missing.addAll(names(unfired.missingFor(number)));
                }
            }
            if (!open.isEmpty() || !missing.isEmpty()) {
                waiting.add(new Waiting(
                        rules.get(candidates[at]).quoted(),
                        List.copyOf(missing),
                        open.isEmpty() ? List.of() : whole.conditionsOf(open.get(0))));
            }
        }
        return waiting;
    }

    private static List<String> names(List<Attribute> attributes) {
        return Lists.map(attributes, Attribute::name);
    }
}
