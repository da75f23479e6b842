package dev.commonground.logic.eval;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds tries over one vocabulary, reusing its counters.
 *
 * <p>Each node sends an item down by its condition on the attribute that is commonest among the node's items, so rules
 * that were written as a tree of exceptions are indexed as that tree.
 */
public final class ConditionTrieBuilder {
    private static final int DEEPEST = 200;
    private static final int MIXED = -2;

    private final ClearableInts mentions;
    private final BitSet derived;

    public ConditionTrieBuilder(Vocabulary vocabulary, BitSet derived) {
        this.mentions = new ClearableInts(vocabulary.attributes().size());
        this.derived = derived;
    }

    /** Indexes conjunctions by their positions in a list. */
    public ConditionTrie build(List<Conjunction> conjunctions) {
        return build(IntStream.range(0, conjunctions.size()).toArray(), conjunctions::get);
    }

    public ConditionTrie build(int[] items, IntFunction<Conjunction> conditionsOf) {
        return build(items, conditionsOf, item -> 0);
    }

    /**
     * Like the other {@code build}, with a label for each item. A question can skip all items of one label, such as the rules that share
     * its conclusion.
     */
    public ConditionTrie build(int[] items, IntFunction<Conjunction> conditionsOf, IntUnaryOperator labelOf) {
        List<Item> all = new ArrayList<>(items.length);
        for (int item : items) {
            all.add(new Item(item, labelOf.applyAsInt(item), conditionsOf.apply(item)));
        }
        return build(all, 0);
    }

    private ConditionTrie build(List<Item> all, int depth) {
        if (all.size() <= ConditionTrie.LEAF_SIZE || depth >= DEEPEST) {
            return nodeOf(all);
        }
        Attribute commonest = countMentions(all);
        RangeSplit cut = commonest == null || commonest.isListed() ? null : RangeSplit.best(Lists.map(all, Item::rest));
        if (cut != null) {
            return parted(all, cut, depth);
        }
        List<Item> own = new ArrayList<>();
        Map<Condition, List<Item>> below = new HashMap<>();
        int label = ConditionTrie.NO_LABEL;
        for (Item item : all) {
            if (item.left == 0) {
                own.add(item);
            } else {
                below.computeIfAbsent(takeCommonest(item), key -> new ArrayList<>())
                        .add(item);
                label = label == ConditionTrie.NO_LABEL || label == item.label ? item.label : MIXED;
            }
        }
        Condition[] keys = below.keySet().toArray(new Condition[0]);
        Arrays.sort(keys);
        ConditionTrie[] children = new ConditionTrie[keys.length];
        IntList derivedKeys = new IntList();
        for (int at = 0; at < keys.length; at++) {
            children[at] = build(requireNonNull(below.get(keys[at])), depth + 1);
            if (derived.get(keys[at].attributeIndex())) {
                derivedKeys.add(at);
            }
        }
        ConditionTrie node = nodeOf(own);
        node.branch(keys, children, derivedKeys.toArray(), label);
        return node;
    }

    private ConditionTrie parted(List<Item> all, RangeSplit cut, int depth) {
        List<Item> below = new ArrayList<>();
        List<Item> above = new ArrayList<>();
        List<Item> across = new ArrayList<>();
        for (Item item : all) {
            RangeSplit.Side side = cut.sideOf(item.all);
            (side == RangeSplit.Side.BELOW ? below : side == RangeSplit.Side.ABOVE ? above : across).add(item);
        }
        ConditionTrie node = build(across, depth + 1);
        node.addHalves(cut, build(below, depth + 1), build(above, depth + 1));
        return node;
    }

    /** Counts the conditions on each attribute, and returns the attribute with the most, or null. */
    private @Nullable Attribute countMentions(List<Item> all) {
        mentions.clear();
        Attribute commonest = null;
        int most = 0;
        for (Item item : all) {
            for (int i = 0; i < item.left; i++) {
                int attribute = item.untested[i].attributeIndex();
                int count = mentions.get(attribute) + 1;
                mentions.set(attribute, count);
                if (count > most) {
                    most = count;
                    commonest = item.untested[i].attribute();
                }
            }
        }
        return commonest;
    }

    private Condition takeCommonest(Item item) {
        int best = 0;
        for (int i = 1; i < item.left; i++) {
            if (mentions.get(item.untested[i].attributeIndex()) > mentions.get(item.untested[best].attributeIndex())) {
                best = i;
            }
        }
        Condition taken = item.untested[best];
        item.left--;
        System.arraycopy(item.untested, best + 1, item.untested, best, item.left - best);
        return taken;
    }

    private static ConditionTrie nodeOf(List<Item> own) {
        int[] items = new int[own.size()];
        Conjunction[] untested = new Conjunction[own.size()];
        for (int i = 0; i < own.size(); i++) {
            items[i] = own.get(i).number;
            untested[i] = own.get(i).rest();
        }
        return new ConditionTrie(items, untested);
    }

    /** An item that has not reached its node yet. */
    private static final class Item {
        final int number;
        final int label;
        final Conjunction all;
        final Condition[] untested;
        int left;

        Item(int number, int label, Conjunction all) {
            this.number = number;
            this.label = label;
            this.all = all;
            this.left = all.size();
            this.untested = new Condition[left];
            for (int i = 0; i < left; i++) {
                untested[i] = all.get(i);
            }
        }

        Conjunction rest() {
            if (left == all.size()) {
                return all;
            }
            return left == 0 ? Conjunction.ALWAYS : Conjunction.ofRemaining(untested, left);
        }
    }
}
