package dev.commonground.logic.search;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.StrongComponents;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Which attributes depend on which, through the conditions and entries of live rules and through {@code exclusive}. A group is one node. */
final class AttributeGraph {
    private final IndexedRules rules;
    private final IntBuckets needs;
    private final StrongComponents components;

    AttributeGraph(IndexedRules rules) {
        this.rules = rules;
        Vocabulary vocabulary = rules.vocabulary();
        int attributes = vocabulary.attributes().size();
        IntList from = new IntList();
        IntList to = new IntList();
        ClearableInts seen = new ClearableInts(attributes);
        for (Attribute attribute : vocabulary.attributes()) {
            seen.clear();
            for (int rule : rules.byAttribute().all(attribute.index())) {
                if (rules.isLive(rule)) {
                    for (Attribute needed :
                            UpstreamAttributes.rootsOf(rules, List.of(rules.get(rule)), Conjunction.ALWAYS)) {
                        if (seen.mark(needed.index())) {
                            from.add(attribute.index());
                            to.add(needed.index());
                        }
                    }
                }
            }
            for (int group : vocabulary.groupsOn(attribute)) {
                from.add(attribute.index());
                to.add(attributes + group);
                from.add(attributes + group);
                to.add(attribute.index());
            }
        }
        needs = new IntBuckets(attributes + vocabulary.groups().size(), from, to);
        components = new StrongComponents(needs);
    }

    boolean dependsOnItself(int attribute) {
        return components.isOnCycle(attribute);
    }

    /** The concluded ones among some attributes, each after those that it depends on. */
    int[] decisionsInOrder(BitSet attributes) {
        return IntList.of(attributes.stream().filter(rules::isDerived).toArray())
                .sortedBy(components::of);
    }

    /** The numbers of some attributes and of all that they depend on. */
    BitSet upstreamOf(Set<Attribute> roots) {
        BitSet reached = new BitSet();
        IntList open = new IntList();
        roots.forEach(root -> open.add(root.index()));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (!reached.get(node)) {
                for (int at = 0; at < needs.size(node); at++) {
                    open.add(needs.get(node, at));
                }
            }
            reached.set(node);
        }
        reached.clear(rules.vocabulary().attributes().size(), needs.count());
        return reached;
    }
}
