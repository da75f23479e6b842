package dev.commonground.model.typed;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Concrete values that are known, beside conditions that are assumed to hold. It chains by trying every rule again and again. */
public final class Knowledge {
    /** One alternative of a rule; with no item, the rule that a member is absent. */
    public record Part(
            TypedPolicy.Item item,
            Map<String, Predicate<Object>> when,
            List<Map<String, Predicate<Object>>> unless,
            String slot,
            Object value) {}

    public final List<Part> fired = new ArrayList<>();

    private final TypedPolicy policy;
    private final Map<String, Predicate<Object>> assumed;
    private final Map<String, List<Object>> known = new HashMap<>();
    private boolean groupsHeedAssumptions;

    Knowledge(TypedPolicy policy, Map<String, Predicate<Object>> assumed) {
        this.policy = policy;
        this.assumed = assumed;
    }

    public static Knowledge of(TypedPolicy policy, Map<String, Object> facts) {
        Knowledge knowledge = new Knowledge(policy, Map.of());
        facts.forEach((name, value) -> policy.field(name)
                .slots()
                .forEach(slot -> knowledge.add(
                        slot, value instanceof List<?> set ? set.contains(slot.substring(name.length() + 1)) : value)));
        return knowledge;
    }

    /** Lets an assumed condition that lies within a member of the group exclude the other member, as a value does. */
    Knowledge withGroupsHeedingAssumptions(boolean heed) {
        groupsHeedAssumptions = heed;
        return this;
    }

    private boolean isExcludedByAssumption(String slot, Object value) {
        return groupsHeedAssumptions
                && policy.group.stream()
                        .allMatch(member -> member.slot().equals(slot)
                                ? member.accepts().test(value)
                                : holds(Map.of(member.slot(), member.accepts())))
                && policy.group.stream().anyMatch(member -> member.slot().equals(slot));
    }

    static boolean same(Object a, Object b) {
        return (a instanceof BigDecimal number && b instanceof BigDecimal other)
                ? number.compareTo(other) == 0
                : a.equals(b);
    }

    void add(String slot, Object value) {
        if (valuesOf(slot).stream().noneMatch(other -> same(other, value))) {
            known.computeIfAbsent(slot, unused -> new ArrayList<>()).add(value);
        }
    }

    public List<Object> valuesOf(String slot) {
        return known.getOrDefault(slot, List.of());
    }

    Knowledge chain(List<Part> parts, Predicate<Map<String, Predicate<Object>>> takenAsRuledOut) {
        int before = -1;
        while (before < fired.size()) {
            before = fired.size();
            for (Part part : parts) {
                if (!fired.contains(part)
                        && holds(part.when())
                        && part.unless().stream().allMatch(entry -> rulesOut(entry) || takenAsRuledOut.test(entry))) {
                    fired.add(part);
                    add(part.slot(), part.value());
                }
            }
        }
        return this;
    }

    public boolean holds(Map<String, Predicate<Object>> conditions) {
        return conditions.entrySet().stream()
                .allMatch(condition -> valuesOf(condition.getKey()).stream().anyMatch(condition.getValue())
                        || (assumed.containsKey(condition.getKey())
                                && policy.valuesOf(condition.getKey()).stream()
                                        .filter(assumed.get(condition.getKey()))
                                        .allMatch(condition.getValue())));
    }

    boolean rulesOut(Map<String, Predicate<Object>> conditions) {
        return conditions.entrySet().stream().anyMatch(condition -> {
            String slot = condition.getKey();
            // A fact may be a value that is none of the samples.
            return Stream.concat(policy.valuesOf(slot).stream(), valuesOf(slot).stream())
                    .filter(condition.getValue())
                    .allMatch(value -> excludes(slot, value));
        });
    }

    public boolean excludes(String slot, Object value) {
        return valuesOf(slot).stream().anyMatch(other -> !same(other, value))
                || !assumed.getOrDefault(slot, any -> true).test(value)
                || isExcludedByAssumption(slot, value)
                || policy.group.stream()
                        .anyMatch(partner -> valuesOf(partner.slot()).stream()
                                .anyMatch(other -> inGroup(policy, slot, value, partner.slot(), other)));
    }

    static boolean inGroup(TypedPolicy policy, String slot, Object value, String otherSlot, Object other) {
        BiPredicate<String, Object> isMember = (name, its) -> policy.group.stream()
                .anyMatch(
                        member -> member.slot().equals(name) && member.accepts().test(its));
        return !slot.equals(otherSlot) && isMember.test(slot, value) && isMember.test(otherSlot, other);
    }

    public boolean isContradictory(String slot) {
        return valuesOf(slot).stream().anyMatch(value -> excludes(slot, value));
    }

    public boolean isConsistent() {
        return known.keySet().stream().noneMatch(this::isContradictory);
    }
}
