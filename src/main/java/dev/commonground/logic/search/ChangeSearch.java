package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.MinimalSublist;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Exact answers to "is there a situation in which two policies decide this attribute differently". */
public final class ChangeSearch {
    /** Conditions under which a pair of outcomes always occurs, and whether it is known to occur nowhere else. */
    public record Region(Conjunction conditions, boolean isWhole) {}

    /** Which situations are searched. */
    public enum Scope {
        /** Those to which no input can be added. */
        FULL,
        ANY
    }

    /** What the searches of one comparison share. */
    public static final class Sides {
        private final JointInputs inputs;
        private final List<Prover> provers;
        private final int budget;

        public Sides(JointInputs inputs, int budget) {
            this.inputs = inputs;
            this.budget = budget;
            provers = List.of(new Prover(inputs.side(0)), new Prover(inputs.side(1)));
        }

        PairEncoding encoding(Scope scope) {
            return new PairEncoding(inputs, provers, budget, scope == Scope.FULL);
        }
    }

    private final JointInputs inputs;
    private final PairEncoding pair;
    private final Attribute earlier;
    private final OutcomeLiterals before;
    private final OutcomeLiterals after;
    private final int differs;
    private int isOpen;

    /**
     * For an attribute as each side declares it.
     *
     * @param isSettled whether an attribute of the earlier side is known to be interchangeable with the later side's
     * @throws BadValue if an input that it rests on cannot be compared
     */
    public ChangeSearch(Sides sides, Scope scope, Attribute earlier, Attribute later, Predicate<Attribute> isSettled) {
        inputs = sides.inputs;
        pair = sides.encoding(scope);
        this.earlier = earlier;
        before = outcomes(0, earlier);
        after = outcomes(1, later);
        differs = -before.agreesWith(after);
        isOpen = -pair.formula.never();
        pair.defineAll();
        // What was proved upstream need not be proved again.
        pair.sides.get(0).mentioned().stream()
                .map(Attribute::declared)
                .distinct()
                .filter(isSettled)
                .forEach(upstream -> pair.formula.require(outcomes(0, upstream)
                        .isInterchangeableWith(outcomes(
                                1, requireNonNull(inputs.side(1).vocabulary().find(upstream.name()))))));
    }

    private OutcomeLiterals outcomes(int side, Attribute attribute) {
        return new OutcomeLiterals(pair, pair.sides.get(side), inputs.side(side), attribute);
    }

    /** Narrows the search to where a rule fires that only one side has. That is exact if nothing upstream has changed. */
    public void focusOn(List<Rule> onlyBefore, List<Rule> onlyAfter) {
        isOpen =
                pair.any(pair.any(onlyBefore, pair.sides.get(0)::fires), pair.any(onlyAfter, pair.sides.get(1)::fires));
    }

    /** Whether it is proved that no rule downstream could tell the two sides apart. */
    public boolean isInterchangeable() {
        return pair.solve(isOpen, -before.isInterchangeableWith(after)).status() == SearchAnswer.Status.NONE;
    }

    /** Facts on which the outcomes differ, in a way that has not been skipped or closed. */
    public SearchAnswer next() {
        return pair.solve(isOpen, differs);
    }

    /** Facts on which the earlier side has an answer that the later side lacks. */
    public SearchAnswer nextLoss() {
        return pair.solve(isOpen, before.isLostIn(after));
    }

    /** Passes over just these facts from now on. */
    public void skip(Conjunction facts) {
        isOpen = pair.all(isOpen, -pair.areAll(facts));
    }

    /** Passes over a pair of outcomes from now on. */
    public void skip(AttributeOutcome was, AttributeOutcome is) {
        isOpen = pair.all(isOpen, -shows(was, is));
    }

    /** Skips a pair of outcomes from now on, and widens some facts that show it to a region in which it always occurs. */
    public Region close(Conjunction facts, AttributeOutcome was, AttributeOutcome is) {
        skip(was, is);
        int shows = shows(was, is);
        Conjunction region = Widening.of(
                facts,
                conditions -> !mayHold(pair.holds(conditions), -shows),
                conditions -> mayHold(pair.holds(conditions), shows));
        return new Region(region, !mayHold(-pair.holds(region.asList()), shows));
    }

    /** The fewest of some facts that always give a pair of outcomes. A set counts as one fact. */
    public Conjunction fewestOf(Conjunction facts, AttributeOutcome was, AttributeOutcome is) {
        int shows = shows(was, is);
        Map<Attribute, List<Condition>> byInput = facts.withWholeSets().asList().stream()
                .collect(Collectors.groupingBy(
                        fact -> fact.attribute().declared(), LinkedHashMap::new, Collectors.toList()));
        Function<List<List<Condition>>, List<Condition>> joined =
                inputs -> inputs.stream().flatMap(List::stream).toList();
        return Conjunction.of(joined.apply(MinimalSublist.minimal(
                List.copyOf(byInput.values()), some -> !mayHold(pair.holds(joined.apply(some)), -shows))));
    }

    private int shows(AttributeOutcome was, AttributeOutcome is) {
        return pair.all(before.shows(was), after.shows(is));
    }

    private boolean mayHold(int one, int other) {
        return pair.solve(one, other).status() != SearchAnswer.Status.NONE;
    }

    /** The teams whose rules gave the earlier outcome, anywhere that this pair occurs. */
    public List<String> teamsBehind(AttributeOutcome was, AttributeOutcome is) {
        IndexedRules rules = inputs.side(0);
        Map<String, List<Rule>> byTeam = new TreeMap<>();
        if (was.status() != AttributeOutcome.Status.UNDECIDED) {
            for (Attribute part : earlier.parts()) {
                rules.concluding(part).stream()
                        .filter(rule -> !rule.isAbsence()
                                && (was.status() != AttributeOutcome.Status.DECIDED
                                        || was.claims().stream()
                                                .anyMatch(claim -> claim.atom().equals(rule.then())))
                                && !isKept(rule, is))
                        .forEach(rule -> byTeam.computeIfAbsent(rule.header().team(), team -> new ArrayList<>())
                                .add(rule));
            }
        }
        int shows = shows(was, is);
        return byTeam.entrySet().stream()
                .filter(team -> pair.solve(shows, pair.any(team.getValue(), pair.sides.get(0)::fires))
                        .isFound())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether the later outcome still has what a rule concludes. */
    private static boolean isKept(Rule rule, AttributeOutcome later) {
        return later.status() == AttributeOutcome.Status.DECIDED
                && later.claims().stream()
                        .anyMatch(claim -> claim.atom()
                                .asFact()
                                .toString()
                                .equals(rule.then().asFact().toString()));
    }
}
