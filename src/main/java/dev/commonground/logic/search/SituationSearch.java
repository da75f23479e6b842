package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lazy;
import dev.commonground.logic.search.SatEncoding.Mode;
import dev.commonground.logic.search.Witnesses.Witness;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Exact answers to "is there a situation in which ...": found directly where that is easy, and by Sat4j otherwise. */
public final class SituationSearch {
    /** A formula that earlier questions have swollen by more variables than this, and doubled, is built afresh. */
    private static final int TOLERATED_GROWTH = 1_000;

    private final IndexedRules rules;
    private final int budget;
    private final Prover prover;
    private final Witnesses witnesses;
    private final GreedySearch greedy;
    private final Supplier<AttributeGraph> graph;
    private final Backtracking backtracking;
    private final Simulation simulation;
    private UpstreamAttributes lastCone;
    private @Nullable Reusable lastEncoding;

    /** An encoding, with the questions that it can serve and its size after the first of them. */
    private record Reusable(Mode mode, Set<Attribute> roots, SatEncoding encoding, int firstSize) {}

    public SituationSearch(IndexedRules rules, int budget) {
        this.rules = rules;
        this.budget = budget;
        prover = new Prover(rules);
        witnesses = new Witnesses(rules.vocabulary());
        greedy = new GreedySearch(rules, witnesses);
        graph = new Lazy<>(() -> new AttributeGraph(rules));
        backtracking = new Backtracking(rules, graph, budget);
        simulation = new Simulation(rules);
        lastCone = new UpstreamAttributes(rules, Set.of(), graph, simulation);
    }

    /** Whether some alternative's entries can all be ruled out while its {@code when} holds, whatever other rules conclude. */
    public SearchAnswer.Status canStand(List<Rule> alternatives) {
        SearchAnswer.Status best = SearchAnswer.Status.NONE;
        for (int i = 0; i < alternatives.size() && best != SearchAnswer.Status.FOUND; i++) {
            SearchAnswer.Status status = canStand(alternatives.get(i));
            best = status == SearchAnswer.Status.NONE ? best : status;
        }
        return best;
    }

    private SearchAnswer.Status canStand(Rule rule) {
        for (Rule.Unless entry : rule.unless()) {
            if (rule.when().ensures(entry.when())) {
                return SearchAnswer.Status.NONE;
            }
        }
        if (greedy.findsAssignment(rule)) {
            return SearchAnswer.Status.FOUND;
        }
        SearchAnswer answer = backtracking.find(List.of(rule), Mode.ASSIGNMENTS, Backtracking.Objector.NONE);
        return (answer.isUndecided()
                        ? solve(Mode.ASSIGNMENTS, Set.of(), encoding -> IntList.of(encoding.fires(rule)))
                        : answer)
                .status();
    }

    /** Whether a rule fires in some situation. If asked to, remembers one, to answer for the rules downstream. */
    SearchAnswer.Status canFire(Rule rule, boolean remember) {
        Witness inherited = witnesses.inheritedBy(rule);
        Witness witness = inherited != null ? inherited : greedy.findSituation(List.of(rule));
        if (witness == null) {
            SearchAnswer answer = firing(List.of(rule), Conjunction.ALWAYS);
            if (answer.status() == SearchAnswer.Status.NONE) {
                backtracking.pass(rule);
            }
            if (!answer.isFound()) {
                return answer.status();
            }
            witness = new Witness(answer.situation(), 0);
        }
        if (remember && witnesses.hasRoomFor(rule.then())) {
            witnesses.add(rule.then(), witness);
        }
        return SearchAnswer.Status.FOUND;
    }

    /** A situation with the given facts in which the rules fire, and not because of a contradiction upstream. */
    public SearchAnswer firingCleanly(List<Rule> firing, Conjunction given) {
        UpstreamAttributes cone = coneOf(firing, given);
        for (Rule rule : firing) {
            if (cone.contains(rule.then().attribute())) {
                return solveFiring(Mode.CONSISTENT_SO_FAR, firing, given);
            }
        }
        Witness witness = given.isEmpty() ? greedy.findSituation(firing) : null;
        Conjunction situation =
                witness == null ? null : witnesses.situation(witness).withWholeSets();
        if (situation != null && cone.isConsistentOn(situation, prover)) {
            return new SearchAnswer(SearchAnswer.Status.FOUND, situation);
        }
        return search(Mode.CONSISTENT, firing, given, (facts, choices) -> cone.clashIn(facts, choices, prover));
    }

    /** Any situation with the given facts in which the rules fire. */
    public SearchAnswer firing(List<Rule> firing, Conjunction given) {
        return search(Mode.SITUATIONS, firing, given, Backtracking.Objector.NONE);
    }

    private SearchAnswer search(Mode mode, List<Rule> firing, Conjunction given, Backtracking.Objector objector) {
        SearchAnswer answer = given.isEmpty()
                ? backtracking.find(firing, mode, objector)
                : SearchAnswer.of(SearchAnswer.Status.UNDECIDED);
        return answer.isUndecided() ? solveFiring(mode, firing, given) : answer;
    }

    /** A situation in which some conditions hold. The rule that they are put to serves only to carry them. */
    public SearchAnswer holding(Conjunction conditions, Rule carrier) {
        List<Rule> asked = List.of(new Rule(carrier.header(), conditions, carrier.then()));
        Witness witness = greedy.findSituation(asked);
        SearchAnswer answer = witness != null
                ? new SearchAnswer(SearchAnswer.Status.FOUND, witnesses.situation(witness))
                : firing(asked, Conjunction.ALWAYS);
        return answer.isFound()
                ? new SearchAnswer(answer.status(), smallestFiring(answer.situation(), asked, Conjunction.ALWAYS))
                : answer;
    }

    /** The numbers of an attribute and of all that its value depends on. */
    public BitSet upstreamOf(Attribute attribute) {
        return graph.get().upstreamOf(Set.of(attribute));
    }

    public UpstreamAttributes coneOf(List<Rule> asked, Conjunction given) {
        Set<Attribute> roots = rootsOf(asked, given);
        if (!lastCone.hasRoots(roots)) {
            lastCone = new UpstreamAttributes(rules, roots, graph, simulation);
        }
        return lastCone;
    }

    /** Leaves out of a situation each fact, those on the given attributes aside, without which the rules still fire. */
    public Conjunction smallestFiring(Conjunction situation, List<Rule> firing, Conjunction given) {
        return FewestFacts.of(situation, given, coneOf(firing, given).firingWithin(situation, firing, prover));
    }

    /** A full situation, as far as it matters, that has no answer in this way. */
    public SearchAnswer find(NoAnswer wanted) {
        return full(Set.of(wanted.attribute()), wanted::goals);
    }

    /** A full situation, as far as it matters, in which some literals hold. Questions with the same roots share a formula. */
    SearchAnswer full(Set<Attribute> roots, Function<SatEncoding, IntList> question) {
        return solve(Mode.FULL, roots, question);
    }

    int lastFormulaSize() {
        return lastEncoding == null ? 0 : lastEncoding.encoding().size();
    }

    /** Leaves out of a gap each fact whose value makes no difference to it. */
    public Conjunction smallestGap(Conjunction situation, NoAnswer gap) {
        Rule rule = requireNonNull(gap.rule());
        return FewestFacts.of(situation, Conjunction.ALWAYS, facts -> {
            prover.assume(facts);
            if (!prover.fires(rule.withUnless(rule.barriers()))) {
                return false;
            }
            SearchAnswer settled = solve(Mode.FULL, Set.of(rule.then().attribute()), encoding -> {
                IntList goals = IntList.of(-gap.isOpen(encoding));
                facts.forEach(fact -> goals.add(encoding.holds(fact)));
                return goals;
            });
            return settled.status() == SearchAnswer.Status.NONE;
        });
    }

    /** Values for the inputs that {@code exclusive} ties, as many as it allows. */
    SearchAnswer anyFullSituation() {
        if (rules.vocabulary().groups().isEmpty()) {
            return new SearchAnswer(SearchAnswer.Status.FOUND, Conjunction.ALWAYS);
        }
        return solve(Mode.FULL, Set.of(), encoding -> {
            for (Conjunction group : rules.vocabulary().groups()) {
                group.asList().stream()
                        .filter(member -> !rules.isDerived(member))
                        .forEach(encoding::include);
            }
            return new IntList();
        });
    }

    private Set<Attribute> rootsOf(List<Rule> asked, Conjunction given) {
        Set<Attribute> roots = UpstreamAttributes.rootsOf(rules, asked);
        given.forEach(fact -> roots.add(fact.attribute()));
        return roots;
    }

    private SearchAnswer solveFiring(Mode mode, List<Rule> firing, Conjunction given) {
        return solve(mode, rootsOf(firing, given), encoding -> {
            IntList goals = new IntList();
            firing.forEach(rule -> goals.add(encoding.fires(rule)));
            given.forEach(fact -> goals.add(encoding.holds(fact)));
            return goals;
        });
    }

    private SearchAnswer solve(Mode mode, Set<Attribute> roots, Function<SatEncoding, IntList> question) {
        Reusable last = lastEncoding;
        if (last != null
                && !roots.isEmpty()
                && last.mode() == mode
                && last.roots().equals(roots)
                && last.encoding().size() <= 2 * last.firstSize() + TOLERATED_GROWTH) {
            return last.encoding().solve(question.apply(last.encoding()), budget);
        }
        SatEncoding encoding = new SatEncoding(rules, mode, prover);
        SearchAnswer answer = encoding.solve(question.apply(encoding), budget);
        lastEncoding = new Reusable(mode, roots, encoding, encoding.size());
        return answer;
    }

    /** The attributes, by number, that the conditions of some rules depend on, through rules and groups. */
    public BitSet attributesBehind(List<Rule> asked) {
        return graph.get().upstreamOf(UpstreamAttributes.rootsOf(rules, asked));
    }
}
