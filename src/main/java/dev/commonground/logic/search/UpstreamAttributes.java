package dev.commonground.logic.search;

import dev.commonground.collect.MinimalSublist;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The attributes upstream of a question: those that its conditions depend on, through rules and {@code exclusive}. */
final class UpstreamAttributes {
    private final IndexedRules rules;
    private final Set<Attribute> roots;
    private final BitSet attributes;
    private final int[] decisions;
    private final boolean isSimulated;
    private final Simulation simulation;
    private final Prover prover;

    /** One for each decision, if the simulation takes them all. */
    private final List<Simulation.Step> steps = new ArrayList<>();

    UpstreamAttributes(
            IndexedRules rules,
            Set<Attribute> roots,
            Supplier<AttributeGraph> graph,
            Simulation simulation,
            Prover prover) {
        this.prover = prover;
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
        isSimulated = !hasAGroup && steps.size() == decisions.length;
    }

    /** The attributes of the given facts, and those in the rules' conditions that depend on any other. */
    static Set<Attribute> rootsOf(IndexedRules rules, List<Rule> asked, Conjunction given) {
        Set<Attribute> roots = new LinkedHashSet<>();
        for (Rule rule : asked) {
            rule.forEachCondition(condition -> {
                if (rules.isDerived(condition) || rules.vocabulary().isTied(condition.attributeIndex())) {
                    roots.add(condition.attribute());
                }
            });
        }
        given.forEach(fact -> roots.add(fact.attribute()));
        return roots;
    }

    boolean hasRoots(Set<Attribute> other) {
        return roots.equals(other);
    }

    /** False for an input that is in no group, since nothing can contradict that. */
    boolean contains(Attribute attribute) {
        return attributes.get(attribute.index());
    }

    boolean isConsistentOn(Conjunction situation) {
        return isSimulated ? !simulation.contradicts(steps, situation.asList()) : contradictoryOn(situation) == null;
    }

    /** If the situation makes one of these attributes contradictory, the fewest of the atoms that still do. Else null. */
    @Nullable
    Conjunction clashIn(Conjunction situation, List<Condition> atoms) {
        if (isSimulated) {
            List<Simulation.Step> behind =
                    simulation.contradicts(steps, situation.asList()) ? simulation.behindTheContradiction() : List.of();
            return behind.isEmpty()
                    ? null
                    : Conjunction.of(MinimalSublist.minimal(atoms, some -> simulation.contradicts(behind, some)));
        }
        Attribute attribute = contradictoryOn(situation);
        return attribute == null
                ? null
                : Conjunction.of(MinimalSublist.minimal(atoms, some -> {
                    prover.assume(Conjunction.of(some));
                    return prover.settle(attribute).isContradictory(attribute);
                }));
    }

    private @Nullable Attribute contradictoryOn(Conjunction situation) {
        prover.assume(situation);
        for (int decision : decisions) {
            Attribute attribute = rules.vocabulary().attributes().get(decision);
            if (prover.settle(attribute).isContradictory(attribute)) {
                return attribute;
            }
        }
        return null;
    }

    /** A test of whether the rules still fire on a part of the situation, or with fewer members in one of its sets. */
    Predicate<Conjunction> firingWithin(Conjunction situation, List<Rule> firing) {
        if (isSimulated && !situation.mentionsASet() && !simulation.contradicts(steps, situation.asList())) {
            List<Simulation.Step> active = simulation.active();
            BooleanSupplier allFire = simulation.firing(firing);
            return facts -> !simulation.contradicts(active, facts.asList()) && allFire.getAsBoolean();
        }
        return facts -> {
            prover.assume(facts);
            return firing.stream().allMatch(prover::fires);
        };
    }
}
