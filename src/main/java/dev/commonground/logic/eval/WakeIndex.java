package dev.commonground.logic.eval;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.function.IntConsumer;

/** The rules that an atom may make fire. Each sleeps until one of its conditions holds, or one of its entries may not. */
final class WakeIndex {
    private final RuleSet rules;

    /**
     * A listed value has one bucket. The cells of a domain are the leaves of a segment tree, so that a range is in few
     * buckets. The buckets of an attribute begin at twice its first atom.
     */
    private final IntBuckets byValue;

    /** A narrowed default sleeps until something is known that bears on its first entry. */
    private final IntBuckets byAttribute;

    private final IntList unconditional = new IntList();

    WakeIndex(RuleSet rules) {
        this.rules = rules;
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
            if (!rule.when().isEmpty()) {
                addBuckets(rarest(rule.when(), mentions), buckets);
            } else if (rule.unless().isEmpty()) {
                unconditional.add(number);
            } else {
                for (Condition condition : rule.unless().get(0).when()) {
                    attributes.add(condition.attributeIndex());
                    vocabulary.tiedTo(condition.attributeIndex()).forEach(tied -> attributes.add(tied.index()));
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
        byAttribute = new IntBuckets(vocabulary.attributes().size(), attributes, attributeRules);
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

    /** The condition that is likely to wake the fewest other rules. */
    private static Condition rarest(Conjunction when, int[] mentions) {
        Condition rarest = when.get(0);
        for (Condition condition : when) {
            if (crowd(condition, mentions) < crowd(rarest, mentions)) {
                rarest = condition;
            }
        }
        return rarest;
    }

    private static double crowd(Condition condition, int[] mentions) {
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

    void wakeUnconditional(IntConsumer start) {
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
    }

    private static void wake(IntBuckets buckets, int bucket, IntConsumer start) {
        for (int i = buckets.size(bucket) - 1; i >= 0; i--) {
            start.accept(buckets.get(bucket, i));
        }
    }
}
