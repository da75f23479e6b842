package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Widens one full situation in which an attribute has no value to conditions under which it never has. Each rule that
 * could give it one is held back by something; the region keeps one such reason for each, and lets all else vary.
 */
final class UnansweredRegion {
    private final IndexedRules rules;
    private final Prover prover;
    private final Conjunction facts;
    private final Map<Attribute, Conjunction> knownRegions;

    /** The region must lie within at least one condition of each list. The facts meet all of the conditions. */
    private final List<List<Condition>> demands = new ArrayList<>();

    private final Set<Condition> keptFalse = new HashSet<>();
    private final Set<Attribute> keptUnanswered = new HashSet<>();

    /** The rules that still need a reason not to fire. Those stopped by an input go last, since an earlier reason may stop them too. */
    private final Deque<Rule> open = new ArrayDeque<>();

    /** The prover must have assumed the facts. Takes the regions found for attributes upstream, whose rules it then skips. */
    UnansweredRegion(IndexedRules rules, Prover prover, Conjunction facts, Map<Attribute, Conjunction> knownRegions) {
        this.rules = rules;
        this.prover = prover;
        this.facts = facts;
        this.knownRegions = knownRegions;
    }

    Conjunction of(Attribute attribute) {
        keepAtomsFalse(attribute.isAnything());
        while (!open.isEmpty()) {
            holdBack(open.remove());
        }
        return widened();
    }

    private boolean holds(Condition condition) {
        return rules.isDerived(condition)
                ? prover.settle(condition.attribute()).holds(condition)
                : facts.ensures(condition);
    }

    private boolean isGiven(Attribute attribute) {
        return facts.on(attribute) != null;
    }

    private void holdBack(Rule rule) {
        Condition lacking = null;
        List<Condition> unmet = new ArrayList<>(0);
        for (int i = 0; i < rule.when().size(); i++) {
            Condition condition = rule.when().get(i);
            if (holds(condition)) {
                continue;
            }
            if (isGiven(condition.attribute())) {
                unmet.add(condition);
            } else if (rules.isDerived(condition) && isKeptFalse(condition)) {
                return;
            } else if (lacking == null) {
                lacking = condition;
            }
        }
        if (!unmet.isEmpty()) {
            unmet.replaceAll(condition -> requireNonNull(condition.negated()));
            demands.add(unmet);
        } else if (lacking != null) {
            keepFalse(lacking);
        } else {
            rule.unless().stream()
                    .map(Rule.Unless::when)
                    .filter(entry -> entry.asList().stream()
                            .noneMatch(condition ->
                                    prover.settle(condition.attribute()).excludes(condition)))
                    .findFirst()
                    .orElseThrow()
                    .forEach(this::keepPossible);
        }
    }

    private boolean isKeptFalse(Condition condition) {
        if (keptUnanswered.contains(condition.attribute())) {
            return true;
        }
        int value = rules.nextConcluded(condition, 0);
        while (value >= 0 && keptFalse.contains(condition.attribute().is(value))) {
            value = rules.nextConcluded(condition, value + 1);
        }
        return value < 0;
    }

    private void keepFalse(Condition condition) {
        Conjunction region = knownRegions.get(condition.attribute());
        if (isGiven(condition.attribute())) {
            demands.add(List.of(requireNonNull(condition.negated())));
        } else if (!rules.isDerived(condition)) {
            keepRuledOut(condition);
        } else if (region == null || !facts.ensures(region)) {
            keepAtomsFalse(condition);
        } else if (keptUnanswered.add(condition.attribute())) {
            region.forEach(part -> demands.add(List.of(part)));
        }
    }

    /** For an input that groups leave without a value: keeps the facts that rule out these values of it. */
    private void keepRuledOut(Condition condition) {
        Attribute input = condition.attribute();
        for (Condition piece : rules.vocabulary().piecesOf(condition)) {
            demands.add(Arrays.stream(rules.vocabulary().groupsOf(input.firstAtom() + piece.first()))
                    .mapToObj(group -> rules.otherInputsIn(group, input))
                    .flatMap(List::stream)
                    .filter(facts::ensures)
                    .toList());
        }
    }

    private void keepAtomsFalse(Condition condition) {
        for (int value = rules.nextConcluded(condition, 0);
                value >= 0;
                value = rules.nextConcluded(condition, value + 1)) {
            Condition atom = condition.attribute().is(value);
            if (keptFalse.add(atom)) {
                for (int number : rules.byAtom().all(atom.atom())) {
                    if (rules.isLive(number)
                            && rules.ensuresInputs(facts, rules.get(number).when())) {
                        open.addFirst(rules.get(number));
                    } else if (rules.isLive(number)) {
                        open.addLast(rules.get(number));
                    }
                }
            }
        }
    }

    /** Keeps a condition from being excluded: nothing may become known that is outside it, or that a group opposes to it. */
    private void keepPossible(Condition condition) {
        Attribute attribute = condition.attribute();
        Condition value =
                prover.settle(attribute).support(condition).stream().findFirst().orElse(null);
        Condition allowed = value == null
                ? null
                : rules.isDerived(condition)
                        ? value
                        : rules.vocabulary().piecesOf(condition).stream()
                                .filter(value::isWithin)
                                .findFirst()
                                .orElseThrow();
        Condition others = allowed == null ? attribute.isAnything() : allowed.negated();
        if (others != null) {
            keepFalse(others);
        }
        for (int group : rules.vocabulary().groupsOn(attribute)) {
            rules.vocabulary().groups().get(group).asList().stream()
                    .filter(member -> !member.attribute().equals(attribute) && !holds(member))
                    .forEach(this::keepFalse);
        }
    }

    /** Widens one attribute after another, as far as the demands allow that no other attribute meets. */
    private Conjunction widened() {
        Map<Integer, List<List<Condition>>> demandsOn = new TreeMap<>();
        Map<Integer, Condition> region = new HashMap<>();
        for (List<Condition> ways : demands) {
            for (Condition way : ways) {
                demandsOn
                        .computeIfAbsent(way.attributeIndex(), unused -> new ArrayList<>())
                        .add(ways);
                region.put(way.attributeIndex(), requireNonNull(facts.on(way.attribute())));
            }
        }
        for (Map.Entry<Integer, List<List<Condition>>> entry : demandsOn.entrySet()) {
            region.remove(entry.getKey());
            Condition allowed = neededOf(entry.getKey(), entry.getValue(), region);
            if (allowed != null) {
                region.put(entry.getKey(), allowed);
            }
        }
        return Conjunction.of(region.values());
    }

    /** The values that an attribute must keep to, to meet the demands that no other attribute does. Null if there are no such demands. */
    private static @Nullable Condition neededOf(
            int attribute, List<List<Condition>> demands, Map<Integer, Condition> others) {
        Condition allowed = null;
        for (List<Condition> ways : demands) {
            if (!isMet(ways, others)) {
                for (Condition way : ways) {
                    if (way.attributeIndex() == attribute) {
                        allowed = allowed == null ? way : requireNonNull(allowed.and(way));
                    }
                }
            }
        }
        return allowed;
    }

    private static boolean isMet(List<Condition> ways, Map<Integer, Condition> region) {
        for (Condition way : ways) {
            Condition kept = region.get(way.attributeIndex());
            if (kept != null && kept.isWithin(way)) {
                return true;
            }
        }
        return false;
    }
}
