package dev.commonground.logic.search;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.StrongComponents;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.Arrays;
import java.util.List;

/**
 * The rules from upstream to downstream, in stages whose rules are all judged against the same state.
 *
 * <p>A decision is a concluded attribute with the concluded attributes that {@code exclusive} ties to it. Its level is
 * the longest chain of decisions beneath it. A level is one stage, except that decisions which feed each other go in
 * rounds, by the longest chain of rules beneath each conclusion.
 */
public final class MergeStages {
    private final IndexedRules rules;
    private final StrongComponents decisions;
    private final IntBuckets stages;

    public MergeStages(IndexedRules rules, AtomGraph atoms) {
        this.rules = rules;
        decisions = new StrongComponents(ties());
        StrongComponents feeding = new StrongComponents(dependencies());
        // Rules on one attribute stay next to each other, which makes better use of the processor's cache.
        int[] members = rules.byAttribute().items();
        long[] keys = new long[members.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = keyOf(rules.get(members[i]).then(), feeding, atoms);
        }
        long[] distinct = Arrays.stream(keys).sorted().distinct().toArray();
        IntList stageOf = new IntList();
        for (long key : keys) {
            stageOf.add(Arrays.binarySearch(distinct, key));
        }
        stages = new IntBuckets(distinct.length, stageOf, IntList.of(members));
    }

    /** A key that sorts by level, and then by round. */
    private long keyOf(Condition conclusion, StrongComponents feeding, AtomGraph atoms) {
        int decision = decisions.of(conclusion.attributeIndex());
        int round = feeding.isOnCycle(decision) ? atoms.depth(conclusion) : 0;
        return ((long) feeding.height(decision) << 32) | round;
    }

    public int count() {
        return stages.count();
    }

    public int[] rulesOf(int stage) {
        return stages.all(stage);
    }

    private IntBuckets ties() {
        IntList from = new IntList();
        IntList to = new IntList();
        for (Conjunction group : rules.vocabulary().groups()) {
            List<Condition> concluded =
                    group.asList().stream().filter(rules::isDerived).toList();
            for (int i = 0; i < concluded.size(); i++) {
                from.add(concluded.get(i).attributeIndex());
                to.add(concluded.get((i + 1) % concluded.size()).attributeIndex());
            }
        }
        return new IntBuckets(rules.vocabulary().attributes().size(), from, to);
    }

    private IntBuckets dependencies() {
        IntList from = new IntList();
        IntList to = new IntList();
        for (int number = 0; number < rules.size(); number++) {
            addDependencies(rules.get(number), from, to);
        }
        return new IntBuckets(rules.vocabulary().attributes().size(), from, to);
    }

    private void addDependencies(Rule rule, IntList from, IntList to) {
        addDependencies(rule, rule.when(), from, to);
        List<Rule.Unless> barriers = rule.barriers();
        for (int i = 0; i < barriers.size(); i++) {
            addDependencies(rule, barriers.get(i).when(), from, to);
        }
    }

    private void addDependencies(Rule rule, Conjunction conditions, IntList from, IntList to) {
        for (int i = 0; i < conditions.size(); i++) {
            if (rules.isDerived(conditions.get(i))) {
                from.add(decisions.of(rule.then().attributeIndex()));
                to.add(decisions.of(conditions.get(i).attributeIndex()));
            }
        }
    }
}
