package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.StrongComponents;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Which conclusions depend on which, through the {@code when} of the rules. */
public final class AtomGraph {
    private final IndexedRules rules;
    private final IntBuckets needs;

    /** For each edge of the graph, the rule that causes it. Only a cycle's message needs this, so it is empty if there is no cycle. */
    private final IntBuckets throughRule;

    private final StrongComponents components;

    public AtomGraph(IndexedRules rules) {
        this.rules = rules;
        IntList from = new IntList();
        IntList to = new IntList();
        IntList through = new IntList();
        for (int number = 0; number < rules.size(); number++) {
            addNeeds(number, from, to, through);
        }
        needs = new IntBuckets(rules.vocabulary().atomCount(), from, to);
        components = new StrongComponents(needs);
        throughRule =
                components.hasCycle() ? new IntBuckets(needs.count(), from, through) : new IntBuckets(0, new int[0]);
    }

    private void addNeeds(int number, IntList from, IntList to, IntList through) {
        Rule rule = rules.get(number);
        Iterable<Condition> needed = rule.isAbsence() ? rulingOut(rule) : rule.when();
        for (Condition condition : needed) {
            for (int value = rules.nextConcluded(condition, 0);
                    value >= 0;
                    value = rules.nextConcluded(condition, value + 1)) {
                from.add(rule.then().atom());
                to.add(condition.attribute().firstAtom() + value);
                through.add(number);
            }
        }
    }

    /** The absence of a set's member depends on every atom that can rule out a rule which adds that member. */
    private List<Condition> rulingOut(Rule absence) {
        return absence.unless().stream()
                .flatMap(entry -> entry.when().asList().stream())
                .filter(rules::isDerived)
                .map(Condition::negated)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The length of the longest chain of rules that leads to an atom. */
    public int depth(Condition atom) {
        return components.height(atom.atom());
    }

    /** One shortest cycle for each strongly connected set of atoms. Each rule's conclusion is a condition of the next rule. */
    public List<List<Rule>> cycles() {
        List<List<Rule>> cycles = new ArrayList<>();
        BitSet reported = new BitSet();
        if (components.hasCycle()) {
            for (int atom = 0; atom < needs.count(); atom++) {
                if (components.isOnCycle(atom) && !reported.get(components.of(atom))) {
                    reported.set(components.of(atom));
                    cycles.add(cycleThrough(atom));
                }
            }
        }
        // A cycle of absences alone implies a cycle of the rules that add those members, and that one is reported.
        cycles.removeIf(cycle -> cycle.get(0).isAbsence());
        return cycles;
    }

    private List<Rule> cycleThrough(int start) {
        Map<Integer, Rule> neededBy = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!neededBy.containsKey(start)) {
            int atom = queue.remove();
            for (int i = 0; i < needs.size(atom); i++) {
                int needed = needs.get(atom, i);
                if (components.of(needed) == components.of(start)
                        && neededBy.putIfAbsent(needed, rules.get(throughRule.get(atom, i))) == null) {
                    queue.add(needed);
                }
            }
        }
        List<Rule> cycle = new ArrayList<>();
        int atom = start;
        do {
            Rule rule = requireNonNull(neededBy.get(atom));
            cycle.add(rule);
            atom = rule.then().atom();
        } while (atom != start);
        Collections.rotate(
                cycle,
                -cycle.indexOf(cycle.stream()
                        .filter(rule -> !rule.isAbsence())
                        .min(Rule.ORDER)
                        .orElse(cycle.get(0))));
        return cycle;
    }
}
