package dev.commonground.analysis;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Edges;
import dev.commonground.collect.Lazy;
import dev.commonground.collect.StrongComponents;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.search.GapProof;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The situations in which a narrowed rule gives way and nothing decides in its place. Each is searched for once. */
public final class Gaps {
    /**
     * A gap, in a situation from which no fact can be left out.
     *
     * @param exception the rule to which it gives way there
     * @param awaited a condition of that rule on which nothing decides there, if that is the cause
     */
    public record Gap(
            Conjunction situation, Rule exception, @Nullable Condition awaited, boolean awaitedHasDefault) {}

    private final IndexedRules rules;
    private final SituationSearch situations;
    private final Supplier<Evaluator> evaluator;
    private final Edges exceptions;
    private final Supplier<Boolean> mayHaveARing = new Lazy<>(this::haveACircle);
    private final IdentityHashMap<Rule, Integer> suspects = new IdentityHashMap<>();
    private final List<Rule> inOrder = new ArrayList<>();
    private final Map<Integer, SearchAnswer> answers = new HashMap<>();

    Gaps(MergeResult merge, SituationSearch situations, Supplier<Evaluator> evaluator, GapProof proof) {
        this.rules = merge.rules();
        this.situations = situations;
        this.evaluator = evaluator;
        this.exceptions = merge.exceptions();
        if (merge.strategy() == Strategy.COMPLETE) {

            for (int number : rules.byAttribute().items()) {
                if (rules.isLive(number)
                        && !proof.covers(number)
                        && !rules.isAbsence(number)
                        && (exceptions.size(number) > 0
                                || rules.get(number).barriers().isEmpty())) {
                    suspects.put(rules.get(number), number);
                    inOrder.add(rules.get(number));
                }
            }
        }
    }

    /** The rules that cannot be shown to have no gap without a search. */
    public List<Rule> suspects() {
        return inOrder;
    }

    public boolean has(Rule rule) {
        return suspects.containsKey(rule) && answerFor(rule).isFound();
    }

    List<OpenQuestion> openQuestions() {
        return inOrder.stream()
                .filter(rule -> answerFor(rule).isUndecided())
                .map(rule -> OpenQuestion.of(OpenQuestion.Topic.GAP, rule))
                .toList();
    }

    private SearchAnswer answerFor(Rule rule) {
        return answers.computeIfAbsent(
                requireNonNull(suspects.get(rule)), unused -> situations.find(NoAnswer.gap(rule)));
    }

    /** The gap of a rule that {@link #has} one, with no needless fact. The evaluator must confirm it. */
    public Gap smallest(Rule rule) {
        Conjunction total = answerFor(rule).situation();
        Conjunction situation = situations.smallestGap(total, NoAnswer.gap(rule));
        Evaluation whole = evaluator.get().evaluate(total.withWholeSets());
        Evaluation replay = evaluator.get().evaluate(situation);
        if (!replay.claims(rule.then().attribute()).isEmpty()
                || replay.unfired().openEntries(rule).isEmpty()) {
            throw new IllegalStateException("the evaluator finds no gap of " + rule.id() + " in " + situation);
        }
        Rule.Unless open = whole.unfired().openEntries(rule).get(0);
        Rule exception = rules.get(exceptions.get(
                requireNonNull(suspects.get(rule)),
                rule.unless().indexOf(open) - rule.barriers().size()));
        Condition awaited = awaitedIn(open.when(), whole);
        return new Gap(situation, exception, awaited, awaited != null && hasDefault(awaited.attribute()));
    }

    private boolean haveACircle() {
        return new StrongComponents(exceptions).hasCycle();
    }

    /**
     * If a rule's gap comes from rules that give way to each other in a ring: those rules, each before its winner, from the first by id.
     * Else none.
     */
    public List<Rule> ringBehind(Rule rule) {
        if (!mayHaveARing.get()) {
            return List.of();
        }
        Evaluation evaluation =
                evaluator.get().evaluate(answerFor(rule).situation().withWholeSets());
        List<Integer> path = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        int next = requireNonNull(suspects.get(rule));
        while (next >= 0 && seen.add(next)) {
            path.add(next);
            next = winnerOver(next, evaluation);
        }
        if (next < 0) {
            return List.of();
        }
        List<Integer> ring = new ArrayList<>(path.subList(path.indexOf(next), path.size()));
        Collections.rotate(ring, -ring.indexOf(Collections.min(ring)));
        return ring.stream().map(rules::get).toList();
    }

    /** The first live rule whose conditions hold and that a rule gives way to, or -1. */
    private int winnerOver(int number, Evaluation evaluation) {
        Rule rule = rules.get(number);
        for (Rule.Unless entry : evaluation.unfired().gaveWayTo(rule)) {
            int position = rule.unless().indexOf(entry) - rule.barriers().size();
            if (position >= 0 && rules.isLive(exceptions.get(number, position))) {
                return exceptions.get(number, position);
            }
        }
        return -1;
    }

    /** Facts on which all the rules of the ring behind a rule's gap apply. */
    public Conjunction smallestWithRing(Rule rule, List<Rule> ring) {
        List<Rule> unnarrowed =
                ring.stream().map(member -> member.withUnless(List.of())).toList();
        return situations.smallestFiring(answerFor(rule).situation(), unnarrowed, Conjunction.ALWAYS);
    }

    /** The undecided condition that an entry waits for, or null. For a member of a set, that is what a rule which adds it waits for. */
    private @Nullable Condition awaitedIn(Conjunction entry, Evaluation evaluation) {
        Set<Attribute> seen = new HashSet<>();
        Deque<Condition> open = new ArrayDeque<>(entry.asList());
        while (!open.isEmpty()) {
            Condition condition = open.remove();
            Attribute attribute = condition.attribute();
            if (condition.negated() == null
                    || !rules.isDerived(condition)
                    || !evaluation.claims(attribute).isEmpty()
                    || !seen.add(attribute)) {
                continue;
            }
            if (!attribute.isMember()) {
                return condition;
            }
            Rule absence = rules.get(rules.byAtom().get(attribute.is(0).atom(), 0));
            evaluation
                    .unfired()
                    .openEntries(absence)
                    .forEach(adder -> open.addAll(adder.when().asList()));
        }
        return null;
    }

    private boolean hasDefault(Attribute attribute) {
        return Arrays.stream(rules.byAttribute().all(attribute.index()))
                .anyMatch(rule -> rules.isLive(rule) && rules.get(rule).when().isEmpty());
    }
}
