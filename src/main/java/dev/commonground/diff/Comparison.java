package dev.commonground.diff;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.Lazy;
import dev.commonground.collect.Mapped;
import dev.commonground.collect.StrongComponents;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.FactBinder;
import dev.commonground.logic.eval.Ruling;
import dev.commonground.logic.search.ChangeSearch;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.JointInputs;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.source.BadValue;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compares the decisions that a change may have touched, from upstream to downstream. What is proved the same ends the search below it. */
final class Comparison {
    /** A set of many members can have more pairs of outcomes than anyone would read. */
    static final int MOST_CHANGES = 1_000;

    private static final int MOST_FALSE_LEADS = 1_000;

    private final List<IndexedRules> rules;
    private final Differences differences;
    private final Supplier<JointInputs> inputs;
    private final Supplier<ChangeSearch.Sides> sides;
    private final Supplier<List<Evaluator>> evaluators;
    private final BitSet settled = new BitSet();
    private final List<List<DecisionChange>> changes = new ArrayList<>();
    private final List<PolicyDiff.Undecided> undecided = new ArrayList<>();

    Comparison(IndexedRules before, IndexedRules after, int solverBudget) {
        rules = List.of(before, after);
        differences = new Differences(before, after);
        inputs = new Lazy<>(() -> new JointInputs(before, after));
        sides = new Lazy<>(() -> new ChangeSearch.Sides(inputs.get(), solverBudget));
        evaluators = new Lazy<>(() -> List.of(new Evaluator(before), new Evaluator(after)));
    }

    PolicyDiff run(Consumer<String> progress) {
        StrongComponents order = new StrongComponents(differences.needs);
        IntBuckets components = IntBuckets.byKey(differences.size(), differences.size(), order::of);
        for (int component = 0; component < components.count(); component++) {
            int[] nodes = components.all(component);
            boolean restsOnAChange = Arrays.stream(nodes)
                    .flatMap(node -> Arrays.stream(differences.needs.all(node)))
                    .anyMatch(needed -> order.of(needed) != order.of(nodes[0]) && !settled.get(needed));
            boolean isSame = true;
            if (restsOnAChange || Arrays.stream(nodes).anyMatch(differences::isChanged)) {
                for (int node : nodes) {
                    isSame &= compare(node, nodes.length == 1 && !restsOnAChange, progress);
                }
            }
            for (int node : nodes) {
                settled.set(node, isSame);
            }
        }
        changes.sort(Comparator.comparing(
                        (List<DecisionChange> some) -> some.get(0).direction() != DecisionChange.Direction.AWAY)
                .thenComparing(some -> some.get(0).attribute()));
        undecided.sort(Comparator.comparing(PolicyDiff.Undecided::attribute));
        return new PolicyDiff(
                changes.stream().flatMap(List::stream).toList(),
                VocabularyChange.between(rules.get(0), rules.get(1), differences),
                undecided,
                (int) IntStream.range(0, differences.size())
                        .filter(this::isCompared)
                        .count());
    }

    private boolean isCompared(int node) {
        return differences.attribute(0, node) != null
                && differences.attribute(1, node) != null
                && (differences.isDecision(0, node) || differences.isDecision(1, node));
    }

    /** Says whether the two sides are proved interchangeable in it. */
    private boolean compare(int node, boolean isAlone, Consumer<String> progress) {
        if (!isCompared(node)) {
            return !differences.isChanged(node);
        }
        Attribute earlier = requireNonNull(differences.attribute(0, node));
        Attribute later = requireNonNull(differences.attribute(1, node));
        progress.accept("comparing `" + later.name() + "`");
        try {

            ChangeSearch search = new ChangeSearch(
                    sides.get(), earlier, later, upstream -> settled.get(differences.nodeOf(0, upstream)));
            if (isAlone && differences.differsOnlyInRules(node)) {
                search.focusOn(differences.onlyOn(0, node), differences.onlyOn(1, node));
            }
            if (search.isInterchangeable()) {
                return differences.differsOnlyInRules(node);
            }
            collect(search, List.of(earlier, later));
        } catch (BadValue obstacle) {
            undecided.add(new PolicyDiff.Undecided(later.name(), obstacle.title()));
        }
        return false;
    }

    private void collect(ChangeSearch search, List<Attribute> attribute) {
        Map<List<Object>, DecisionChange> found = new LinkedHashMap<>();
        int falseLeads = 0;
        SearchAnswer answer = search.next();
        for (;
                answer.isFound() && found.size() < MOST_CHANGES && falseLeads < MOST_FALSE_LEADS;
                answer = search.next()) {
            Conjunction facts = answer.situation();
            List<Answer> answers = replay(facts, attribute);
            List<Object> pair = identityOf(answers);
            // Where decisions feed each other, the formula allows outcomes that chaining does not reach.
            if (pair.get(0).equals(pair.get(1)) || found.containsKey(pair)) {
                search.skip(facts);
                falseLeads++;
            } else {
                found.put(pair, change(search, facts, attribute, answers));
            }
        }
        if (answer.status() != SearchAnswer.Status.NONE) {
            undecided.add(new PolicyDiff.Undecided(
                    attribute.get(1).name(),
                    found.size() == MOST_CHANGES
                            ? "it has more changes than the limit of " + Phrases.number(MOST_CHANGES)
                            : "the solver gave up; raise `solverBudget`"));
        }
        if (!found.isEmpty()) {
            changes.add(found.values().stream().sorted(DecisionChange.ORDER).toList());
        }
    }

    private static List<Object> identityOf(List<Answer> answers) {
        return List.of(answers.get(0).identity(), answers.get(1).identity());
    }

    private DecisionChange change(
            ChangeSearch search, Conjunction facts, List<Attribute> attribute, List<Answer> first) {
        ChangeSearch.Region region =
                search.close(facts, first.get(0).ruling(), first.get(1).ruling());
        Conjunction when = region.conditions();
        // A set is given whole, and is shown with no member that does not matter.
        Conjunction plainest = Conjunction.of(facts.asList().stream()
                .map(fact -> fact.attribute().isMember()
                                && when.on(fact.attribute()) == null
                                && !inputs.get().isTied(fact.attribute())
                        ? fact.attribute().is(0)
                        : fact)
                .toList());
        List<Answer> answers = replay(plainest, attribute);
        if (!identityOf(answers).equals(identityOf(first))) {
            throw new IllegalStateException("the evaluators do not show the change of "
                    + attribute.get(1).name() + " in " + plainest);
        }
        Conjunction shown = Conjunction.of(
                Mapped.list(when.asList(), condition -> requireNonNull(plainest.on(condition.attribute()))));
        return new DecisionChange(
                attribute.get(1).name(),
                when.written(),
                search.fewestOf(shown, first.get(0).ruling(), first.get(1).ruling())
                        .asFacts(),
                region.isWhole(),
                answers.get(0),
                answers.get(1),
                search.teamsBehind(answers.get(0).ruling(), answers.get(1).ruling()),
                DecisionChange.directionOf(answers.get(0), answers.get(1)));
    }

    /** Through each side's evaluator, from the facts as a caller would give them. */
    private List<Answer> replay(Conjunction facts, List<Attribute> attribute) {
        return IntStream.range(0, rules.size())
                .mapToObj(side -> {
                    Attribute own = attribute.get(side);
                    Evaluation evaluation = evaluators
                            .get()
                            .get(side)
                            .evaluate(new FactBinder(rules.get(side), false)
                                    .of(inputs.get().factsFor(side, facts.withWholeSets())));
                    return new Answer(
                            rules.get(side).isDerived(own.index())
                                    ? evaluation.ruling(own)
                                    : new Ruling(own, Ruling.Status.UNDECIDED, List.of()),
                            evaluation);
                })
                .toList();
    }
}
