package dev.commonground.logic.eval;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An index of conjunctions, called items. Given another conjunction, the question, it finds the items that are compatible with it, or that
 * it implies, without trying them all.
 */
public final class ConditionTrie {
    static final int LEAF_SIZE = 8;
    static final int NO_LABEL = -1;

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

    /** The label that all items in this node's children share, if they do. */
    private int labelBelow = NO_LABEL;

    /** The items that lie wholly below a {@link RangeSplit}, and those wholly above it. Items that span it stay in this node. */
    private record Halves(RangeSplit cut, ConditionTrie below, ConditionTrie above) {}

    private List<Halves> halves = List.of();

    ConditionTrie(int[] items, Conjunction[] untested) {
        this.items = items;
        this.untested = untested;
    }

    /** Gives this node a child for each key. The keys must be sorted. */
    void branch(Condition[] keys, ConditionTrie[] children, int[] derivedKeys, int labelBelow) {
        this.keys = keys;
        this.children = children;
        this.derivedKeys = derivedKeys;
        this.labelBelow = labelBelow;
    }

    void addHalves(RangeSplit cut, ConditionTrie below, ConditionTrie above) {
        halves = new ArrayList<>(halves);
        halves.add(new Halves(cut, below, above));
    }

    /** Collects the items that are compatible with the question. */
    public void collectCompatible(Conjunction question, IntList found) {
        collectCompatible(question, NO_LABEL, found);
    }

    /** Collects the items that are compatible with the question; those with the given label may be left out. */
    public void collectCompatible(Conjunction question, int unwantedLabel, IntList found) {
        for (int i = 0; i < halves.size(); i++) {
            RangeSplit.Side side = halves.get(i).cut().sideOf(question);
            if (side != RangeSplit.Side.ABOVE) {
                halves.get(i).below().collectCompatible(question, unwantedLabel, found);
            }
            if (side != RangeSplit.Side.BELOW) {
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

            for (at = nextMeeting(asked, at); isOn(at, asked); at = nextMeeting(asked, at + 1)) {
                children[at].collectCompatible(question, unwantedLabel, found);
            }
        }
    }

    /** Collects the items that the question implies. Conditions on concluded attributes are not tested. */
    public void collectEnsured(Conjunction question, BitSet derived, IntList found) {
        for (int i = 0; i < halves.size(); i++) {
            boolean isDerived = derived.get(halves.get(i).cut().attribute());
            RangeSplit.Side side = halves.get(i).cut().sideOf(question);
            if (isDerived || side == RangeSplit.Side.BELOW) {
                halves.get(i).below().collectEnsured(question, derived, found);
            }
            if (isDerived || side == RangeSplit.Side.ABOVE) {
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

    /** The position of the next key that overlaps the condition, or else of the first key of a later attribute. */
    private int nextMeeting(Condition asked, int from) {
        int at = from;
        while (isOn(at, asked) && !keys[at].meets(asked)) {
            if (keys.length > LEAF_SIZE
                    && asked.isAtom()
                    && keys[at].isAtom()
                    && asked.attribute().isListed()) {
                // An attribute may have thousands of keys: jump to the value asked for, and then to the keys that list
                // several values.
                Attribute attribute = asked.attribute();
                at = Math.max(at + 1, seek(keys[at].compareTo(asked) < 0 ? asked : attribute.is(attribute.size() - 1)));
            } else {
                at++;
            }
        }
        return at;
    }

    private int seek(Condition key) {
        int found = Arrays.binarySearch(keys, key);
        return found >= 0 ? found : -found - 1;
    }
}
