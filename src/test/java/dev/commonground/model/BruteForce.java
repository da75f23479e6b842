package dev.commonground.model;

import dev.commonground.check.ConflictCheck;
import dev.commonground.check.CycleCheck;
import dev.commonground.diagnostic.CheckType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The strategy {@code complete}, straight from its definition. It drops no redundant rule and no covered entry. */
public final class BruteForce {
    private final ModelPolicy policy;
    private final Map<String, ModelRule> state = new TreeMap<>();
    private final Set<List<String>> exceptions = new HashSet<>();
    private CheckType refusal;

    public BruteForce(ModelPolicy policy) {
        this.policy = policy;
        policy.rules().forEach(rule -> state.put(rule.id(), rule));
        if (policy.isCyclic()) {
            refusal = CycleCheck.TYPE;
            return;
        }
        Set<String> open = new TreeSet<>();
        policy.rules().forEach(rule -> open.add(rule.then().attribute()));
        while (!open.isEmpty() && refusal == null) {
            String first = open.stream()
                    .min(Comparator.comparingInt(name -> upstream(name).size()))
                    .orElseThrow();
            Set<String> knot = upstream(first);
            knot.retainAll(open);
            open.removeAll(knot);
            List<ModelRule> rules = policy.rules().stream()
                    .filter(rule -> knot.contains(rule.then().attribute()))
                    .toList();
            boolean inRounds = rules.stream()
                    .anyMatch(rule -> !Collections.disjoint(rule.when().keySet(), knot));
            rules.stream()
                    .collect(Collectors.groupingBy(
                            rule -> inRounds ? depth(rule.then()) : 0, TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(this::settle);
        }
    }

    public CheckType refusal() {
        return refusal;
    }

    public List<ModelRule> merged() {
        return List.copyOf(state.values());
    }

    /** Pairs of ids: an exception, and the rule that gives way to it. */
    public Set<List<String>> exceptions() {
        return exceptions;
    }

    private Set<String> upstream(String attribute) {
        Set<String> found = ModelPolicy.reachable(attribute, name -> {
            Set<String> direct = new HashSet<>(Set.of(name));
            policy.rules().stream()
                    .filter(rule -> rule.then().attribute().equals(name))
                    .forEach(rule -> direct.addAll(rule.when().keySet()));
            policy.groups().stream()
                    .filter(group -> group.containsKey(name))
                    .forEach(group -> direct.addAll(group.keySet()));
            direct.removeAll(policy.inputs());
            return direct;
        });
        return new TreeSet<>(found);
    }

    private int depth(Atom atom) {
        boolean isConcluded =
                policy.rules().stream().anyMatch(rule -> rule.then().equals(atom));
        return !isConcluded
                ? 0
                : 1 + policy.needs(atom).stream().mapToInt(this::depth).max().orElse(0);
    }

    private void settle(List<ModelRule> round) {
        List<ModelRule> before = merged();
        BiPredicate<ModelRule, ModelRule> implies =
                (a, b) -> policy.holds(b.when(), policy.chain(before, Set.of(a.then()), a.when(), List.of()), a.when());
        List<ModelRule> judged =
                round.stream().filter(rule -> state.containsKey(rule.id())).toList();
        List<List<ModelRule>> standoffs = new ArrayList<>();
        for (ModelRule rule : judged) {
            before.stream()
                    .filter(other ->
                            policy.areOpposed(rule, other) && implies.test(rule, other) && implies.test(other, rule))
                    .forEach(other -> {
                        standoffs.add(List.of(rule, other));
                        standoffs.add(List.of(other, rule));
                    });
        }
        dropThoseThatGiveWay(standoffs);
        List<ModelRule> standing = merged();
        for (ModelRule rule : judged) {
            if (state.containsKey(rule.id())) {
                narrow(
                        rule,
                        standing.stream()
                                .filter(other -> policy.areOpposed(rule, other)
                                        && !implies.test(rule, other)
                                        && (implies.test(other, rule) || rule.yieldsTo(other)))
                                .toList());
            }
        }
    }

    private void dropThoseThatGiveWay(List<List<ModelRule>> standoffs) {
        Function<String, Collection<String>> givesWayTo = id -> standoffs.stream()
                .filter(pair -> pair.get(0).id().equals(id)
                        && pair.get(0).yieldsTo(pair.get(1))
                        && !pair.get(1).yieldsTo(pair.get(0)))
                .map(pair -> pair.get(1).id())
                .toList();
        state.keySet()
                .removeIf(id -> ModelPolicy.reachable(id, givesWayTo).stream()
                        .anyMatch(winner -> givesWayTo.apply(winner).isEmpty()));
        if (standoffs.stream().anyMatch(pair -> pair.stream().allMatch(rule -> state.containsKey(rule.id())))) {
            refusal = ConflictCheck.TYPE;
        }
    }

    private void narrow(ModelRule rule, List<ModelRule> others) {
        List<Map<String, Set<String>>> entries = new ArrayList<>();
        Set<String> mentioned = new TreeSet<>(rule.when().keySet());
        for (ModelRule other : others) {
            Map<String, Set<String>> entry = new TreeMap<>(other.when());
            entry.entrySet().removeIf(condition -> ModelRule.ensures(rule.when(), Map.ofEntries(condition)));
            entries.add(entry);
            mentioned.addAll(entry.keySet());
            exceptions.add(List.of(other.id(), rule.id()));
        }
        policy.groups().forEach(group -> mentioned.addAll(group.keySet()));
        ModelRule narrowed = rule.withUnless(entries);
        state.put(rule.id(), narrowed);
        if (others.isEmpty()) {
            return;
        }
        boolean isCovered = policy.assignments(mentioned).stream().noneMatch(facts -> policy.fires(narrowed, facts));
        if (rule.isFinal() || (isCovered && !others.stream().allMatch(rule::yieldsTo))) {
            refusal = ConflictCheck.TYPE;
        } else if (isCovered) {
            state.remove(rule.id());
        }
    }
}
