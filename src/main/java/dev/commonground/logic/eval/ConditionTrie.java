package dev.commonground.logic.eval;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.IntList;
import dev.commonground.collect.IntervalIndex;
import dev.commonground.collect.Mapped;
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
import org.jspecify.annotations.Nullable;

/**
 * Finds the items whose conditions are compatible with, or ensured by, those of a question, without trying them all.
 *
 * <p>Each node sends an item down by its condition on the attribute that is commonest among the node's items, so rules
 * that were written as a tree of exceptions are indexed as that tree.
 */
public final class ConditionTrie {
    private static final int LEAF_SIZE = 8;
    private static final int DEEPEST = 200;
    private static final int MIXED = -2;
    private static final int NONE = -1;
    private static final Condition[] NO_KEYS = {};
    private static final ConditionTrie[] NO_CHILDREN = {};
    private static final int[] NO_POSITIONS = {};

    private final int[] items;

    /** For each item, the conditions that the path to this node has not tested. */
    private final Conjunction[] untested;

    private Condition[] keys = NO_KEYS;
    private ConditionTrie[] children = NO_CHILDREN;

    /** The positions of the keys on attributes that rules conclude. */
    private int[] derivedKeys = NO_POSITIONS;

    /** By attribute, the keys on a domain, where there are many. */
    private Map<Integer, Block> blocks = Map.of();

    /** The label that all items below this node's own share. */
    private int labelBelow = NONE;

    /** The keys from one position up to, and without, another, by the stretch from their first cell to their last. */
    private record Block(int from, int to, IntervalIndex spans) {}

    /** The items that lie wholly on one side of a cut; those across it are in this node. */
    private record Halves(Cut cut, ConditionTrie below, ConditionTrie above) {}

    private List<Halves> halves = List.of();

    private ConditionTrie(int[] items, Conjunction[] untested) {
        this.items = items;
        this.untested = untested;
    }

    /** Collects the items that are compatible with the question; those with the given label may be left out. */
    public void collectCompatible(Conjunction question, int unwantedLabel, IntList found) {
        for (int i = 0; i < halves.size(); i++) {
            Cut.Side side = halves.get(i).cut().sideOf(question);
            if (side != Cut.Side.ABOVE) {
                halves.get(i).below().collectCompatible(question, unwantedLabel, found);
            }
            if (side != Cut.Side.BELOW) {
                halves.get(i).above().collectCompatible(question, unwantedLabel, found);
            }
        }
        for (int i = 0; i < items.length; i++) {
            if (untested[i].isCompatibleWith(question)) {
                found.add(items[i]);
            }
        }
        int at = labelBelow == unwantedLabel ? keys.length : 0;
        while (at < keys.length) {
            Condition asked = question.on(keys[at].attributeIndex());
            if (asked == null) {
                children[at++].collectCompatible(question, unwantedLabel, found);
                continue;
            }
            Block block = blocks.isEmpty() ? null : blocks.get(asked.attributeIndex());
            if (block != null) {
                block.spans().forEach(asked.values().last(), asked.values().first(), position -> {
                    if (keys[block.from() + position].meets(asked)) {
                        children[block.from() + position].collectCompatible(question, unwantedLabel, found);
                    }
                });
                at = block.to();
                continue;
            }
            for (at = nextMeeting(asked, at); isOn(at, asked); at = nextMeeting(asked, at + 1)) {
                children[at].collectCompatible(question, unwantedLabel, found);
            }
        }
    }

    /** Collects the items whose conditions the question ensures, except perhaps those on a derived attribute. */
    public void collectEnsured(Conjunction question, BitSet derived, IntList found) {
        for (int i = 0; i < halves.size(); i++) {
            boolean isDerived = derived.get(halves.get(i).cut().attribute());
            Cut.Side side = halves.get(i).cut().sideOf(question);
            if (isDerived || side == Cut.Side.BELOW) {
                halves.get(i).below().collectEnsured(question, derived, found);
            }
            if (isDerived || side == Cut.Side.ABOVE) {
                halves.get(i).above().collectEnsured(question, derived, found);
            }
        }
        for (int i = 0; i < items.length; i++) {
            if (ensuresInputs(question, untested[i], derived)) {
                found.add(items[i]);
            }
        }
        if (keys.length <= LEAF_SIZE || keys.length <= question.size()) {
            for (int at = 0; at < keys.length; at++) {
                if (derived.get(keys[at].attributeIndex()) || question.ensures(keys[at])) {
                    children[at].collectEnsured(question, derived, found);
                }
            }
            return;
        }
        for (int at : derivedKeys) {
            children[at].collectEnsured(question, derived, found);
        }
        for (int i = 0; i < question.size(); i++) {
            Condition asked = question.get(i);
            if (derived.get(asked.attributeIndex())) {
                continue;
            }
            Block block = blocks.isEmpty() ? null : blocks.get(asked.attributeIndex());
            if (block != null) {
                block.spans().forEach(asked.values().first(), asked.values().last(), position -> {
                    if (asked.isWithin(keys[block.from() + position])) {
                        children[block.from() + position].collectEnsured(question, derived, found);
                    }
                });
                continue;
            }
            int first = seek(asked.attribute().is(0));
            for (int at = nextMeeting(asked, first); isOn(at, asked); at = nextMeeting(asked, at + 1)) {
                if (asked.isWithin(keys[at])) {
                    children[at].collectEnsured(question, derived, found);
                }
            }
        }
    }

    public static boolean ensuresInputs(Conjunction question, Conjunction conditions, BitSet derived) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!derived.get(conditions.get(i).attributeIndex()) && !question.ensures(conditions.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isOn(int at, Condition asked) {
        return at < keys.length && keys[at].attributeIndex() == asked.attributeIndex();
    }

    /** The next key that meets the condition, or else the first key past its attribute. */
    private int nextMeeting(Condition asked, int from) {
        int at = from;
        while (isOn(at, asked) && !keys[at].meets(asked)) {
            if (keys.length > LEAF_SIZE
                    && asked.isAtom()
                    && keys[at].isAtom()
                    && asked.attribute().isListed()) {
                // An attribute may have thousands of values: jump to the one asked for, and from there to the lists.
                Attribute attribute = asked.attribute();
                at = Math.max(at + 1, seek(keys[at].compareTo(asked) < 0 ? asked : attribute.is(attribute.size() - 1)));
            } else {
                at++;
            }
        }
        return at;
    }

    private void indexDomains() {
        int to;
        for (int from = 0; from < keys.length; from = to) {
            to = from + 1;
            while (isOn(to, keys[from])) {
                to++;
            }
            if (to - from > LEAF_SIZE && !keys[from].attribute().isListed()) {
                blocks = blocks.isEmpty() ? new HashMap<>() : blocks;
                blocks.put(
                        keys[from].attributeIndex(),
                        new Block(
                                from,
                                to,
                                new IntervalIndex(
                                        Arrays.stream(keys, from, to)
                                                .mapToInt(key -> key.values().first())
                                                .toArray(),
                                        Arrays.stream(keys, from, to)
                                                .mapToInt(key -> key.values().last())
                                                .toArray())));
            }
        }
    }

    private int seek(Condition key) {
        int found = Arrays.binarySearch(keys, key);
        return found >= 0 ? found : -found - 1;
    }

    /** Builds tries over one vocabulary, reusing its counters. */
    public static final class Builder {
        private final ClearableInts mentions;
        private final BitSet derived;

        public Builder(Vocabulary vocabulary, BitSet derived) {
            this.mentions = new ClearableInts(vocabulary.attributes().size());
            this.derived = derived;
        }

        public ConditionTrie build(int[] items, IntFunction<Conjunction> conditionsOf, IntUnaryOperator labelOf) {
            List<Item> all = new ArrayList<>(items.length);
            for (int item : items) {
                all.add(new Item(item, labelOf.applyAsInt(item), conditionsOf.apply(item)));
            }
            return build(all, 0);
        }

        private ConditionTrie build(List<Item> all, int depth) {
            if (all.size() <= LEAF_SIZE || depth >= DEEPEST) {
                return nodeOf(all);
            }
            Attribute commonest = countMentions(all);
            Cut cut = commonest == null || commonest.isListed() ? null : Cut.best(Mapped.list(all, Item::rest));
            if (cut != null) {
                return parted(all, cut, depth);
            }
            List<Item> own = new ArrayList<>();
            Map<Condition, List<Item>> below = new HashMap<>();
            int label = NONE;
            for (Item item : all) {
                if (item.left == 0) {
                    own.add(item);
                } else {
                    below.computeIfAbsent(takeCommonest(item), key -> new ArrayList<>())
                            .add(item);
                    label = label == NONE || label == item.label ? item.label : MIXED;
                }
            }
            ConditionTrie node = nodeOf(own);
            node.labelBelow = label;
            node.keys = below.keySet().toArray(NO_KEYS);
            Arrays.sort(node.keys);
            node.indexDomains();
            node.children = new ConditionTrie[node.keys.length];
            IntList derivedKeys = new IntList();
            for (int at = 0; at < node.keys.length; at++) {
                node.children[at] = build(requireNonNull(below.get(node.keys[at])), depth + 1);
                if (derived.get(node.keys[at].attributeIndex())) {
                    derivedKeys.add(at);
                }
            }
            node.derivedKeys = derivedKeys.toArray();
            return node;
        }

        private ConditionTrie parted(List<Item> all, Cut cut, int depth) {
            List<Item> below = new ArrayList<>();
            List<Item> above = new ArrayList<>();
            List<Item> across = new ArrayList<>();
            for (Item item : all) {
                Cut.Side side = cut.sideOf(item.all);
                (side == Cut.Side.BELOW ? below : side == Cut.Side.ABOVE ? above : across).add(item);
            }
            ConditionTrie node = build(across, depth + 1);
            node.halves = new ArrayList<>(node.halves);
            node.halves.add(new Halves(cut, build(below, depth + 1), build(above, depth + 1)));
            return node;
        }

        /** Gives the attribute that is mentioned most, or null. */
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
                if (mentions.get(item.untested[i].attributeIndex())
                        > mentions.get(item.untested[best].attributeIndex())) {
                    best = i;
                }
            }
            Condition taken = item.untested[best];
            item.left--;
            System.arraycopy(item.untested, best + 1, item.untested, best, item.left - best);
            return taken;
        }

        private static ConditionTrie nodeOf(List<Item> own) {
            ConditionTrie node = new ConditionTrie(new int[own.size()], new Conjunction[own.size()]);
            for (int i = 0; i < own.size(); i++) {
                node.items[i] = own.get(i).number;
                node.untested[i] = own.get(i).rest();
            }
            return node;
        }
    }

    /** An item on its way down. */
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
