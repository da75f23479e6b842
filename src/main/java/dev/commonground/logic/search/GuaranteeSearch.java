package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Exact answers about a guarantee, over all full situations. */
public final class GuaranteeSearch {
    private final SituationSearch situations;
    private final IndexedRules rules;
    private final Prover prover;
    private final boolean mayContradict;

    /** Takes whether any situation is contradictory. If none is, the formulas are smaller. */
    public GuaranteeSearch(IndexedRules rules, SituationSearch situations, boolean mayContradict) {
        this.rules = rules;
        this.situations = situations;
        this.prover = new Prover(rules);
        this.mayContradict = mayContradict;
    }

    /** Whether its {@code when} holds in some situation. */
    public SearchAnswer.Status applying(Guarantee guarantee) {
        boolean needsOnlyFacts = guarantee.when().stream()
                .anyMatch(when -> when.asList().stream()
                        .noneMatch(condition ->
                                rules.isDerived(condition) || rules.vocabulary().isTied(condition.attributeIndex())));
        return needsOnlyFacts
                ? SearchAnswer.Status.FOUND
                : ask(guarantee, encoding -> IntList.of(encoding.any(guarantee.when(), encoding::holds)))
                        .status();
    }

    /** A situation in which its {@code when} holds, and its {@code expect} does not. */
    public SearchAnswer breaking(Guarantee guarantee) {
        return ask(
                guarantee,
                encoding -> IntList.of(encoding.any(guarantee.when(), encoding::holds), -isKept(guarantee, encoding)));
    }

    /** A situation in which a rule fires, and yet the set that it concludes a member of is not decided. */
    public SearchAnswer canWithhold(Rule rule) {
        List<Attribute> members = rule.then().attribute().parts();
        return situations.full(
                Set.copyOf(members),
                encoding -> IntList.of(
                        encoding.fires(rule),
                        -encoding.all(members, mayContradict ? encoding::isDecided : encoding::hasValue)));
    }

    /** A situation with the given facts in which a rule fires together with some others, and its attribute is contradictory. */
    public SearchAnswer disputing(Rule rule, List<Rule> others, Conjunction given) {
        List<Attribute> parts = rule.then().attribute().parts();
        return situations.full(
                Set.copyOf(parts),
                encoding -> IntList.of(
                        encoding.fires(rule),
                        encoding.all(others, encoding::fires),
                        encoding.holds(given),
                        encoding.any(
                                parts,
                                part -> encoding.allOf(
                                        IntList.of(encoding.hasValue(part), -encoding.isDecided(part))))));
    }

    /** A situation in which some conditions hold, and the {@code when} of none of the guarantees does. */
    public SearchAnswer outside(Conjunction conditions, List<Guarantee> guarantees) {
        return situations.full(
                Set.of(),
                encoding -> IntList.of(
                        encoding.holds(conditions),
                        -encoding.any(guarantees, guarantee -> encoding.any(guarantee.when(), encoding::holds))));
    }

    private SearchAnswer ask(Guarantee guarantee, Function<SatEncoding, IntList> question) {
        return situations.full(Set.copyOf(guarantee.subjects()), question);
    }

    /** A literal for "the {@code expect} holds". A set must be decided whole, since callers get no value for it otherwise. */
    private int isKept(Guarantee guarantee, SatEncoding encoding) {
        ToIntFunction<Attribute> isDecided = mayContradict ? encoding::isDecided : encoding::hasValue;
        ToIntFunction<Condition> isMet = condition -> encoding.all(
                List.of(
                        encoding.holds(condition),
                        encoding.all(condition.attribute().parts(), isDecided)),
                Integer::intValue);
        int met = encoding.all(
                guarantee.expect(),
                expectation -> encoding.any(
                        expectation.alternatives(), alternative -> encoding.all(alternative.asList(), isMet)));
        int disputed = encoding.any(
                guarantee.subjects(),
                attribute -> encoding.all(
                        List.of(encoding.hasValue(attribute), -isDecided.applyAsInt(attribute)), Integer::intValue));
        return encoding.all(List.of(met, -disputed), Integer::intValue);
    }

    /** The fewest facts that still meet the guarantee's {@code when}, and pass the test. */
    public Conjunction smallest(Guarantee guarantee, Conjunction situation, Predicate<Conjunction> showsTheSame) {
        return FewestFacts.of(situation, Conjunction.ALWAYS, facts -> {
            prover.assume(facts);
            return guarantee.when().stream().anyMatch(prover::proves) && showsTheSame.test(facts);
        });
    }

    /** Whether no further facts can make its {@code expect} hold. */
    public boolean staysBroken(Guarantee guarantee, Conjunction facts) {
        return ask(guarantee, encoding -> IntList.of(encoding.holds(facts), isKept(guarantee, encoding)))
                        .status()
                == SearchAnswer.Status.NONE;
    }
}
