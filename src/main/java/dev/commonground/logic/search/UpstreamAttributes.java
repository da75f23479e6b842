package dev.commonground.logic.search;

import dev.commonground.collect.Shrinker;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The attributes upstream of a question: those that its conditions depend on, through rules and {@code exclusive}. */
public final class UpstreamAttributes {
    private final IndexedRules rules;
    private final Set<Attribute> roots;
    private final BitSet attributes;
    private final int[] decisions;
    private final Simulation simulation;

    /** One for each decision, if the simulation takes them all. */
    private final List<Simulation.Step> steps = new ArrayList<>();

    UpstreamAttributes(
            IndexedRules rules, Set<Attribute> roots, Supplier<AttributeGraph> graph, Simulation simulation) {
        this.rules = rules;
        this.roots = roots;
        this.simulation = simulation;
        attributes = roots.isEmpty() ? new BitSet() : graph.get().upstreamOf(roots);
        decisions = roots.isEmpty() ? new int[0] : graph.get().decisionsInOrder(attributes);
        boolean hasAGroup =
                !rules.vocabulary().groups().isEmpty() && attributes.stream().anyMatch(rules.vocabulary()::isTied);
        for (int decision : decisions) {
            Simulation.Step step =
                    graph.get().dependsOnItself(decision) || hasAGroup ? null : simulation.stepFor(decision);
            if (step == null) {
                break;
            }
            steps.add(step);
        }
    }

    /** The attributes in the rules' conditions that depend on any other. */
    static Set<Attribute> rootsOf(IndexedRules rules, List<Rule> asked) {
        Set<Attribute> roots = new LinkedHashSet<>();
        for (Rule rule : asked) {
            rule.forEachCondition(condition -> {
                if (rules.isDerived(condition) || rules.vocabulary().isTied(condition.attributeIndex())) {
                    roots.add(condition.attribute());
                }
            });
        }
        return roots;
    }

    boolean hasRoots(Set<Attribute> other) {
        return roots.equals(other);
    }

    /** Never true of an input that stands alone, about which nothing can go wrong. */
    public boolean contains(Attribute attribute) {
        return attributes.get(attribute.index());
    }

    boolean isConsistentOn(Conjunction situation, Prover prover) {
        return steps.size() == decisions.length
                ? simulation.toContradiction(steps, situation.asList()).isEmpty()
                : contradictoryOn(situation, prover) == null;
    }

    /** If a situation makes one of them contradictory: the fewest of some of its atoms that do. Else null. */
    @Nullable
    Conjunction clashIn(Conjunction situation, List<Condition> atoms, Prover prover) {
        if (steps.size() == decisions.length) {
            List<Simulation.Step> active = simulation.toContradiction(steps, situation.asList());
            return active.isEmpty()
                    ? null
                    : Conjunction.of(Shrinker.minimal(
                            atoms,
                            some -> !simulation.toContradiction(active, some).isEmpty()));
        }
        Attribute attribute = contradictoryOn(situation, prover);
        return attribute == null
                ? null
                : Conjunction.of(Shrinker.minimal(atoms, some -> {
                    prover.assume(Conjunction.of(some));
                    return prover.settle(attribute).isContradictory(attribute);
                }));
    }

    private @Nullable Attribute contradictoryOn(Conjunction situation, Prover prover) {
        prover.assume(situation);
        for (int decision : decisions) {
            Attribute attribute = rules.vocabulary().attributes().get(decision);
            if (prover.settle(attribute).isContradictory(attribute)) {
                return attribute;
            }
        }
        return null;
    }
}
