package dev.commonground.diff;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import dev.commonground.text.Names;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds where two merged policies are written differently, and which attributes depend on which. It needs no solver, and lets the search
 * skip what a change cannot affect. Attributes have numbers here that both sides share.
 */
final class Differences {
    private final List<IndexedRules> sides;
    private final Map<String, Integer> nodeByKey = new LinkedHashMap<>();
    private final int[][] nodeOfAttribute = new int[2][];
    private final List<String> keys;
    private final BitSet redeclared = new BitSet();
    private final Map<Object, Integer> numbers = new HashMap<>();

    private final IntList from = new IntList();
    private final IntList to = new IntList();
    private final BitSet changed = new BitSet();

    final IntBuckets needs;

    Differences(IndexedRules before, IndexedRules after) {
        sides = List.of(before, after);
        for (int side = 0; side < 2; side++) {
            Vocabulary vocabulary = sides.get(side).vocabulary();
            nodeOfAttribute[side] = vocabulary.attributes().stream()
                    .mapToInt(attribute ->
                            nodeByKey.computeIfAbsent(Names.fold(attribute.name()), key -> nodeByKey.size()))
                    .toArray();
        }
        keys = List.copyOf(nodeByKey.keySet());
        compareGroups();
        for (int node = 0; node < keys.size(); node++) {
            Attribute earlier = attribute(0, node);
            Attribute later = attribute(1, node);
            if (earlier == null
                    || later == null
                    || isDecision(0, node) != isDecision(1, node)
                    || !areDeclaredAlike(earlier, later)) {
                redeclared.set(node);
            }
            changed.set(
                    node,
                    redeclared.get(node)
                            || !rulesOf(0, node)
                                    .keySet()
                                    .equals(rulesOf(1, node).keySet()));
            addNeeds(0, node);
            if (changed.get(node)) {
                addNeeds(1, node);
            }
        }
        needs = new IntBuckets(keys.size(), from, to);
    }

    private static boolean areDeclaredAlike(Attribute earlier, Attribute later) {
        return earlier.declaration().toData().equals(later.declaration().toData())
                && (!earlier.isMember()
                        || earlier.set().named().equals(later.set().named()));
    }

    int size() {
        return keys.size();
    }

    int nodeOf(int side, Attribute attribute) {
        return nodeOfAttribute[side][attribute.index()];
    }

    @Nullable
    Attribute attribute(int side, int node) {
        return sides.get(side).vocabulary().find(keys.get(node));
    }

    boolean isDecision(int side, int node) {
        Attribute attribute = attribute(side, node);
        return attribute != null && sides.get(side).isDerived(attribute.index());
    }

    /** Whether both sides declare an attribute, and at least one concludes it. */
    boolean isCompared(int node) {
        return attribute(0, node) != null && attribute(1, node) != null && (isDecision(0, node) || isDecision(1, node));
    }

    /** Whether its rules, its declaration or its groups differ. */
    boolean isChanged(int node) {
        return changed.get(node);
    }

    /** Whether its rules, on either side, or its groups mention an attribute of the earlier side. */
    boolean tests(int node, Attribute attribute) {
        return Arrays.stream(needs.all(node)).anyMatch(needed -> needed == nodeOf(0, attribute));
    }

    boolean differsOnlyInRules(int node) {
        return !redeclared.get(node);
    }

    /** The rules for an attribute that one side has, and the other has not under any id. */
    List<Rule> onlyOn(int side, int node) {
        Map<IntBuffer, Rule> own = rulesOf(side, node);
        own.keySet().removeAll(rulesOf(1 - side, node).keySet());
        return List.copyOf(own.values());
    }

    private void compareGroups() {
        for (int side = 0; side < 2; side++) {
            int other = 1 - side;
            Set<Integer> others = sides.get(other).vocabulary().groups().stream()
                    .map(group -> numberOf(other, group))
                    .collect(Collectors.toSet());
            for (Conjunction group : sides.get(side).vocabulary().groups()) {
                boolean isShared = others.contains(numberOf(side, group));
                for (int at = 0; at < group.size(); at++) {
                    int node = nodeOf(side, group.get(at).attribute());
                    from.add(node);
                    to.add(nodeOf(side, group.get((at + 1) % group.size()).attribute()));
                    redeclared.set(node, redeclared.get(node) || !isShared);
                }
            }
        }
    }

    private List<Rule> rulesFor(int side, int node) {
        Attribute attribute = attribute(side, node);
        IndexedRules rules = sides.get(side);
        List<Rule> found = new ArrayList<>();
        if (attribute != null) {
            for (Attribute part : attribute.parts()) {
                found.addAll(rules.concluding(part));
            }
        }
        return found;
    }

    private void addNeeds(int side, int node) {
        Set<Integer> needed = new HashSet<>();
        for (Rule rule : rulesFor(side, node)) {
            rule.forEachCondition(condition -> needed.add(nodeOf(side, condition.attribute())));
        }
        needed.stream().sorted().forEach(other -> {
            from.add(node);
            to.add(other);
        });
    }

    /** The rules of an attribute, keyed by their content rather than their id. */
    private Map<IntBuffer, Rule> rulesOf(int side, int node) {
        Map<IntBuffer, Rule> found = new LinkedHashMap<>();
        for (Rule rule : rulesFor(side, node)) {
            int[] parts = new int[2 + rule.unless().size()];
            parts[0] = numberOf(side, rule.then());
            parts[1] = numberOf(side, rule.when());
            for (int at = 2; at < parts.length; at++) {
                parts[at] = numberOf(side, rule.unless().get(at - 2).when());
            }
            Arrays.sort(parts, 2, parts.length);
            found.put(IntBuffer.wrap(parts), rule);
        }
        return found;
    }

    private int numberOf(int side, Conjunction conditions) {
        int[] parts = new int[conditions.size()];
        Arrays.setAll(parts, at -> numberOf(side, conditions.get(at)));
        Arrays.sort(parts);
        return numberOf(IntBuffer.wrap(parts));
    }

    /** A number that both sides share for conditions that are written alike. They also mean the same, unless the attribute is redeclared. */
    private int numberOf(int side, Condition condition) {
        return numberOf(
                List.of(nodeOf(side, condition.attribute()), condition.written().constraint()));
    }

    private int numberOf(Object key) {
        return numbers.computeIfAbsent(key, unused -> numbers.size() + 1);
    }
}
