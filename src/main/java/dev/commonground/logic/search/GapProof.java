package dev.commonground.logic.search;

import dev.commonground.collect.Edges;
import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.StrongComponents;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import java.util.BitSet;

/**
 * Finds the rules that leave no gap, by induction and without a search.
 *
 * <p>If an attribute has a value in every full situation, a condition on it either holds or is excluded. So where a
 * rule's entries are all on such attributes, either it fires or the {@code when} of one of its exceptions holds; and
 * following exceptions, unless they go in a circle, ends at a rule that fires.
 */
public final class GapProof {
    private final IndexedRules rules;
    private final Edges exceptions;
    private final BitSet proved = new BitSet();
    private final BitSet alwaysValued = new BitSet();

    private GapProof(IndexedRules rules, Edges exceptions) {
        this.rules = rules;
        this.exceptions = exceptions;
    }

    /** A proof of nothing, for when it is not known which rules give way to which. */
    static GapProof empty(IndexedRules rules) {
        return new GapProof(rules, new IntBuckets(0, new int[0]));
    }

    /** Takes, for each rule, the rules to which it gives way. */
    public GapProof(IndexedRules rules, MergeStages stages, Edges exceptions) {
        this(rules, exceptions);
        StrongComponents order = new StrongComponents(exceptions);
        for (int stage = 0; stage < stages.count(); stage++) {
            for (int rule : IntList.of(stages.rulesOf(stage)).sortedBy(order::of)) {
                prove(rule);
            }
        }
    }

    public boolean covers(int rule) {
        return proved.get(rule);
    }

    public boolean isAlwaysValued(Attribute attribute) {
        return alwaysValued.get(attribute.index());
    }

    private void prove(int number) {
        Rule rule = rules.get(number);
        if (!rule.barriers().isEmpty()) {
            return;
        }
        int attribute = rule.then().attributeIndex();
        // In a group, what excludes an exception's conclusion need not exclude this rule's, so the induction goes only
        // one step deep.
        boolean tied = rules.vocabulary().isTied(attribute);
        for (int i = 0; i < exceptions.size(number); i++) {
            int exception = exceptions.get(number, i);
            if (!proved.get(exception) || (tied && exceptions.size(exception) > 0)) {
                return;
            }
        }
        for (Rule.Unless entry : rule.unless()) {
            for (Condition condition : entry.when()) {
                if (rules.isDerived(condition) && !alwaysValued.get(condition.attributeIndex())) {
                    return;
                }
            }
        }
        proved.set(number);
        if (rule.when().isEmpty() && (!tied || rule.unless().isEmpty())) {
            alwaysValued.set(attribute);
        }
    }
}
