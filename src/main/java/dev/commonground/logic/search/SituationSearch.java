package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.search.SatEncoding.Mode;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The questions that the merge and the checks ask about situations. Each is answered exactly by the {@link SearchChain}, or is undecided. */
public final class SituationSearch {
    private final IndexedRules rules;
    private final Dependencies dependencies;
    private final SearchChain chain;
    private final Prover prover;

    public SituationSearch(IndexedRules rules, int budget) {
        this.rules = rules;
        dependencies = new Dependencies(rules);
        chain = new SearchChain(rules, dependencies, GapProof.empty(rules), budget);
        prover = new Prover(rules);
    }

    /** Whether any values meet the {@code when} of some alternative and rule out its entries, whatever other rules conclude. */
    public SearchAnswer.Status canStand(List<Rule> alternatives) {
        SearchAnswer.Status best = SearchAnswer.Status.NONE;
        for (Rule alternative : alternatives) {
            SearchAnswer answer =
                    chain.find(new Question.Firing(Mode.ASSIGNMENTS, List.of(alternative), Conjunction.ALWAYS));
            if (answer.isFound()) {
                return answer.status();
            }
            best = answer.isUndecided() ? answer.status() : best;
        }
        return best;
    }

    /** Whether a rule fires in some situation. If other rules need its conclusion, that situation is kept for their searches. */
    SearchAnswer.Status canFire(Rule rule, boolean isNeededDownstream) {
        SearchAnswer answer = firing(List.of(rule), Conjunction.ALWAYS);
        if (answer.status() == SearchAnswer.Status.NONE) {
            chain.backtracking.noteNeverFires(rule);
        } else if (answer.isFound() && isNeededDownstream) {
            chain.greedy.remember(rule.then(), answer.witness());
        }
        return answer.status();
    }

    /** Any situation with the given facts in which the rules fire. */
    public SearchAnswer firing(List<Rule> firing, Conjunction given) {
        return chain.find(new Question.Firing(Mode.SITUATIONS, firing, given));
    }

    /** A situation with the given facts in which the rules fire, and not because of a contradiction upstream. */
    public SearchAnswer firingCleanly(List<Rule> firing, Conjunction given) {
        boolean feedsItself = dependsOnAny(
                firing, given, Lists.map(firing, rule -> rule.then().attribute()));
        return chain.find(new Question.Firing(feedsItself ? Mode.CONSISTENT_SO_FAR : Mode.CONSISTENT, firing, given));
    }

    /** The smallest situation in which some conditions hold. Any rule serves as the carrier, whose conditions they replace. */
    public SearchAnswer holding(Conjunction conditions, Rule carrier) {
        List<Rule> asked = List.of(new Rule(carrier.header(), conditions, carrier.then()));
        SearchAnswer answer = firing(asked, Conjunction.ALWAYS);
        return answer.isFound()
                ? SearchAnswer.found(smallestFiring(answer.situation(), asked, Conjunction.ALWAYS))
                : answer;
    }

    /** A full situation that has no answer in this way. It has only the inputs that can matter. */
    public SearchAnswer find(NoAnswer wanted) {
        return full(Set.of(wanted.attribute()), wanted::goals);
    }

    /** A full situation in which some literals hold. Questions about the same attributes share a formula. */
    SearchAnswer full(Set<Attribute> about, Function<SatEncoding, IntList> literals) {
        return chain.find(new Question.Formula(about, literals));
    }

    /** Leaves out of a situation each fact without which the rules still fire. Those on the given attributes stay. */
    public Conjunction smallestFiring(Conjunction situation, List<Rule> firing, Conjunction given) {
        return FewestFacts.of(
                situation, given, dependencies.upstreamOf(firing, given).firingWithin(situation, firing));
    }

    /** Leaves out of a gap each fact whose value makes no difference to it. */
    public Conjunction smallestGap(Conjunction situation, NoAnswer gap) {
        Rule rule = requireNonNull(gap.rule());
        return FewestFacts.of(situation, Conjunction.ALWAYS, facts -> {
            prover.assume(facts);
            if (!prover.fires(rule.withUnless(rule.barriers()))) {
                return false;
            }
            SearchAnswer settled = full(Set.of(rule.then().attribute()), encoding -> {
                IntList goals = IntList.of(-gap.isOpen(encoding));
                facts.forEach(fact -> goals.add(encoding.holds(fact)));
                return goals;
            });
            return settled.status() == SearchAnswer.Status.NONE;
        });
    }

    /** Whether the conditions of some rules, or the given facts, depend on one of some attributes, through rules or groups. */
    public boolean dependsOnAny(List<Rule> asked, Conjunction given, Collection<Attribute> attributes) {
        return attributes.stream().anyMatch(dependencies.upstreamOf(asked, given)::contains);
    }

    /** The numbers of an attribute and of all that its value depends on. */
    public BitSet upstreamOf(Attribute attribute) {
        return dependencies.graph().upstreamOf(Set.of(attribute));
    }

    /** The numbers of the attributes that the conditions of some rules depend on, through rules and groups. */
    public BitSet attributesBehind(List<Rule> asked) {
        return dependencies.graph().upstreamOf(UpstreamAttributes.rootsOf(rules, asked, Conjunction.ALWAYS));
    }
}
