package dev.commonground.logic.eval;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** For each atom, the rules to start when it becomes known: those with a condition that it meets, or an {@code unless} entry that it may rule out. */
final class TriggerIndex {
    private final RuleSet rules;

    /**
     * The rules by the values that trigger them. A listed value has one bucket. For other attributes the buckets form a segment tree over
     * the cells, so that a range needs few buckets. An attribute's buckets begin at twice its first atom.
     */
    private final IntBuckets byValue;

    /**
     * The rules that have only {@code unless} entries, by what bears on their first entry: one bucket for each attribute, then one for each
     * group.
     */
    private final IntBuckets byAttribute;

    private final IntList unconditional = new IntList();

    /** The rules with several ranges or patterns. Any one of those conditions alone would trigger too many rules. */
    private final ConditionTrie withSeveralRanges;

    /** The attributes that can have a value although the facts give none. */
    private final BitSet beyondTheFacts = new BitSet();

    TriggerIndex(RuleSet rules, Predicate<Attribute> isPresumedFalse) {
        this.rules = rules;
        IntList multiRange = new IntList();
        Vocabulary vocabulary = rules.vocabulary();
        int[] mentions = countMentions();
        IntList buckets = new IntList();
        IntList bucketRules = new IntList();
        IntList attributes = new IntList();
        IntList attributeRules = new IntList();
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            if (!rules.isLive(number)) {
                continue;
            }
            Condition rarest = rarest(rule.when(), mentions, isPresumedFalse);
            if (hasSeveralRanges(rule.when())) {
                multiRange.add(number);
            } else if (rarest != null) {
                addBuckets(rarest, buckets);
            } else if (!rule.when().isEmpty()
                    || rule.unless().isEmpty()
                    || rule.unless().get(0).when().asList().stream()
                            .map(Condition::attribute)
                            .anyMatch(isPresumedFalse)) {
                unconditional.add(number);
            } else {
                for (Condition condition : rule.unless().get(0).when()) {
                    attributes.add(condition.attributeIndex());
                    for (int group : vocabulary.groupsOn(condition.attribute())) {
                        attributes.add(vocabulary.attributes().size() + group);
                    }
                }
            }
            while (bucketRules.size() < buckets.size()) {
                bucketRules.add(number);
            }
            while (attributeRules.size() < attributes.size()) {
                attributeRules.add(number);
            }
        }
        byValue = new IntBuckets(2 * vocabulary.atomCount(), buckets, bucketRules);
        byAttribute = new IntBuckets(
                vocabulary.attributes().size() + vocabulary.groups().size(), attributes, attributeRules);
        vocabulary
                .attributes()
                .forEach(attribute -> beyondTheFacts.set(
                        attribute.index(), rules.isDerived(attribute.index()) || isPresumedFalse.test(attribute)));
        withSeveralRanges = new ConditionTrieBuilder(vocabulary, beyondTheFacts)
                .build(multiRange.toArray(), rule -> rules.get(rule).when());
    }

    private boolean hasSeveralRanges(Conjunction when) {
        int sides = 0;
        for (int at = 0; at < when.size(); at++) {
            sides += when.get(at).attribute().isListed() || rules.isDerived(when.get(at)) ? 0 : 1;
        }
        return sides > 1;
    }

    private int[] countMentions() {
        int[] mentions = new int[rules.vocabulary().attributes().size()];
        for (int rule = 0; rule < rules.size(); rule++) {
            for (Condition condition : rules.get(rule).when()) {
                mentions[condition.attributeIndex()]++;
            }
        }
        return mentions;
    }

    /** The condition that is likely to be met least often, and so is the best trigger. Null if all conditions hold without any fact. */
    private static @Nullable Condition rarest(Conjunction when, int[] mentions, Predicate<Attribute> isPresumedFalse) {
        Condition rarest = null;
        for (Condition condition : when) {
            if (!(isPresumedFalse.test(condition.attribute()) && condition.allows(0))
                    && (rarest == null || expectedHits(condition, mentions) < expectedHits(rarest, mentions))) {
                rarest = condition;
            }
        }
        return rarest;
    }

    private static double expectedHits(Condition condition, int[] mentions) {
        Attribute attribute = condition.attribute();
        return mentions[attribute.index()]
                * (attribute.isListed() ? 1 : (double) condition.values().size() / attribute.size());
    }

    private static void addBuckets(Condition condition, IntList buckets) {
        Attribute attribute = condition.attribute();
        int base = 2 * attribute.firstAtom();
        Runs values = condition.values();
        if (attribute.isListed()) {
            for (int value : values.toArray()) {
                buckets.add(base + value);
            }
            return;
        }
        for (int run = 0; run < values.count(); run++) {
            for (int from = attribute.size() + values.start(run), to = attribute.size() + values.end(run);
                    from < to;
                    from = (from + 1) / 2, to /= 2) {
                if (from % 2 == 1) {
                    buckets.add(base + from);
                }
                if (to % 2 == 1) {
                    buckets.add(base + to - 1);
                }
            }
        }
    }

    /** Starts the rules that the facts trigger, and those that need no fact. */
    void wake(Conjunction facts, IntConsumer start) {
        for (int i = 0; i < facts.size(); i++) {
            wake(facts.get(i), start);
        }
        IntList inRanges = new IntList();
        withSeveralRanges.collectEnsured(facts, beyondTheFacts, inRanges);
        while (!inRanges.isEmpty()) {
            start.accept(inRanges.pop());
        }
        for (int i = 0; i < unconditional.size(); i++) {
            start.accept(unconditional.get(i));
        }
    }

    void wake(Condition atom, IntConsumer start) {
        Attribute attribute = atom.attribute();
        int base = 2 * attribute.firstAtom();
        if (attribute.isListed()) {
            wake(byValue, base + atom.value(), start);
        } else {
            for (int node = attribute.size() + atom.value(); node > 0; node /= 2) {
                wake(byValue, base + node, start);
            }
        }
        wake(byAttribute, attribute.index(), start);
        for (int group : rules.vocabulary().groupsOf(atom.atom())) {
            wake(byAttribute, rules.vocabulary().attributes().size() + group, start);
        }
    }

    private static void wake(IntBuckets buckets, int bucket, IntConsumer start) {
        for (int i = buckets.size(bucket) - 1; i >= 0; i--) {
            start.accept(buckets.get(bucket, i));
        }
    }
}
