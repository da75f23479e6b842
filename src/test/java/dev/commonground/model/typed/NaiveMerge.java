package dev.commonground.model.typed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The strategy {@code complete} as the docs state it, by comparing every pair of rules on concrete values. */
public final class NaiveMerge {
    public final Set<String> outranked = new TreeSet<>();
    public final Set<String> redundant = new TreeSet<>();
    public boolean isInvalid;
    public boolean hasConflict;

    /** Whether rules outrank each other in a circle, where the docs leave open which is dropped. */
    public boolean hasCircle;

    private enum Why {
        EXCEPTION,
        YIELD,
        EQUAL,
        RANK,
        RANK_YIELD
    }

    private record Loss(Knowledge.Part loser, Knowledge.Part winner, Why why) {}

    private final TypedPolicy policy;
    private final Map<TypedPolicy.Item, List<Knowledge.Part>> live = new LinkedHashMap<>();
    private final Map<TypedPolicy.Item, List<Knowledge.Part>> partsOfRule = new HashMap<>();
    private final List<Knowledge.Part> absences = new ArrayList<>();
    private final List<Knowledge.Part> settled = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();

    /** For a rule that must win in its own file before it competes: the conditions of those that it loses to there. */
    private final IdentityHashMap<Knowledge.Part, List<Map<String, Predicate<Object>>>> cuts = new IdentityHashMap<>();

    public NaiveMerge(TypedPolicy policy) {
        this.policy = policy;
        policy.rules.forEach(rule -> live.put(rule, partsOf(rule)));
        partsOfRule.putAll(live);
        isInvalid = live.values().stream().anyMatch(parts -> parts.stream().allMatch(this::clashes));
        for (Field set : policy.decisions) {
            for (String slot : set.kind() == Field.Kind.SET ? set.slots() : List.<String>of()) {
                absences.add(new Knowledge.Part(
                        null,
                        Map.of(),
                        parts().stream()
                                .filter(part -> part.item() != null
                                        && part.slot().equals(slot)
                                        && part.value().equals(true))
                                .map(Knowledge.Part::when)
                                .toList(),
                        slot,
                        false));
            }
        }
        boolean areTied = !policy.group.isEmpty()
                && policy.group.stream().allMatch(member -> policy.decisions.contains(policy.field(member.slot())));
        findRegions();
        for (List<Field> stage : isInvalid
                ? List.<List<Field>>of()
                : areTied
                        ? List.of(policy.decisions)
                        : policy.decisions.stream().map(List::of).toList()) {
            settle(policy.rules.stream()
                    .filter(rule -> stage.contains(rule.field()))
                    .toList());
            settled.clear();
            settled.addAll(parts().stream()
                    .filter(part -> policy.field(part.slot()).equals(policy.decisions.get(0)))
                    .toList());
        }
    }

    private List<Knowledge.Part> partsOf(TypedPolicy.Item rule) {
        List<Knowledge.Part> parts = new ArrayList<>();
        for (Map<String, Predicate<Object>> when : rule.when().alternatives(false)) {
            if (policy.isPossible(when)
                    && parts.stream().noneMatch(part -> ensures(part.when(), when) && ensures(when, part.when()))) {
                parts.add(new Knowledge.Part(rule, when, new ArrayList<>(), rule.slot(), rule.value()));
            }
        }
        return parts;
    }

    private boolean clashes(Knowledge.Part part) {
        return !policy.group.isEmpty()
                && policy.group.stream()
                        .allMatch(member -> ensures(part.when(), Map.of(member.slot(), member.accepts())));
    }

    /** The merged rules, with those that say that a member is absent. */
    public List<Knowledge.Part> parts() {
        return Stream.concat(absences.stream(), live.values().stream().flatMap(List::stream))
                .toList();
    }

    private boolean ensures(Map<String, Predicate<Object>> premises, Map<String, Predicate<Object>> conditions) {
        return new Knowledge(policy, premises).holds(conditions);
    }

    private boolean implies(Knowledge.Part specific, Knowledge.Part general) {
        return new Knowledge(policy, specific.when())
                .chain(settled, entry -> false)
                .holds(general.when());
    }

    private boolean impliesWhole(TypedPolicy.Item specific, TypedPolicy.Item general) {
        return live.get(specific).stream()
                .allMatch(one -> live.get(general).stream().anyMatch(other -> implies(one, other)));
    }

    public boolean disagree(Knowledge.Part a, Knowledge.Part b) {
        return a.slot().equals(b.slot())
                ? !Knowledge.same(a.value(), b.value())
                : Knowledge.inGroup(policy, a.slot(), a.value(), b.slot(), b.value());
    }

    private static boolean yields(TypedPolicy.Item rule, TypedPolicy.Item to) {
        return rule.yieldsTo().equals(to.id()) || rule.yieldsTo().equals(to.team() + "/*");
    }

    private static boolean inOneFile(TypedPolicy.Item rule, TypedPolicy.Item rival) {
        return rule.team().equals(rival.team()) && !rule.wins().isEmpty();
    }

    private static boolean isOrdered(TypedPolicy.Item rule, TypedPolicy.Item rival) {
        return inOneFile(rule, rival)
                || (rule.field().equals(rival.field())
                        && rule.field().declaration().contains("wins"));
    }

    private static boolean losesByOrder(TypedPolicy.Item rule, TypedPolicy.Item rival) {
        return inOneFile(rule, rival)
                ? rule.wins().equals(rule.position() > rival.position() ? "first" : "last")
                : rule.field()
                        .declaration()
                        .contains(rule.field().compare(rule.value(), rival.value()) < 0 ? "highest" : "lowest");
    }

    private boolean beats(Knowledge.Part winner, Knowledge.Part loser) {
        return disagree(winner, loser)
                && isOrdered(loser.item(), winner.item())
                && !yields(winner.item(), loser.item())
                && (losesByOrder(loser.item(), winner.item()) || yields(loser.item(), winner.item()));
    }

    private void findRegions() {
        List<Knowledge.Part> all = live.values().stream().flatMap(List::stream).toList();
        for (Knowledge.Part part : all) {
            boolean isInOrder =
                    policy.group.stream().noneMatch(member -> member.slot().equals(part.slot()))
                            && policy.rules.stream()
                                    .noneMatch(rule -> inOneFile(rule, part.item())
                                            && !rule.yieldsTo().isEmpty());
            cuts.put(
                    part,
                    all.stream()
                            .filter(winner -> inOneFile(part.item(), winner.item()) && beats(winner, part))
                            .filter(winner -> all.stream()
                                    .anyMatch(other -> !inOneFile(part.item(), other.item())
                                            && beats(part, other)
                                            && !(isInOrder
                                                    && other.item().yieldsTo().isEmpty()
                                                    && beats(winner, other))
                                            && policy.isPossible(
                                                    Logic.both(Logic.both(part.when(), winner.when()), other.when()))))
                            .map(Knowledge.Part::when)
                            .toList());
        }
    }

    /** The alternatives in which a rule gives way to a winner. */
    private List<Map<String, Predicate<Object>>> entries(Knowledge.Part loser, Knowledge.Part winner) {
        return (isOrdered(loser.item(), winner.item()) ? regionOf(winner) : List.of(winner.when()))
                .stream()
                        .filter(entry -> policy.isPossible(Logic.both(entry, loser.when())))
                        .toList();
    }

    private List<Map<String, Predicate<Object>>> regionOf(Knowledge.Part part) {
        List<Map<String, Predicate<Object>>> left = List.of(part.when());
        for (Map<String, Predicate<Object>> cut : cuts.getOrDefault(part, List.of())) {
            List<Map<String, Predicate<Object>>> ways = new ArrayList<>();
            cut.forEach((slot, accepts) -> {
                ways.add(Map.of(slot, accepts.negate()));
                if (policy.group.stream()
                        .anyMatch(
                                member -> member.slot().equals(slot) && ensures(cut, Map.of(slot, member.accepts())))) {
                    policy.group.stream()
                            .filter(member -> !member.slot().equals(slot))
                            .forEach(member -> ways.add(Map.of(member.slot(), member.accepts())));
                }
            });
            left = widest(left.stream()
                    .flatMap(one -> ways.stream().map(way -> Logic.both(one, way)))
                    .filter(policy::isPossible)
                    .toList());
        }
        return left;
    }

    private List<Map<String, Predicate<Object>>> widest(List<Map<String, Predicate<Object>>> alternatives) {
        List<Map<String, Predicate<Object>>> widest = new ArrayList<>();
        for (Map<String, Predicate<Object>> one : alternatives) {
            if (widest.stream().noneMatch(other -> ensures(one, other))) {
                widest.removeIf(other -> ensures(other, one));
                widest.add(one);
            }
        }
        return widest;
    }

    private void settle(List<TypedPolicy.Item> stage) {
        losses.clear();
        List<Knowledge.Part> parts =
                stage.stream().flatMap(rule -> live.get(rule).stream()).toList();
        List<List<TypedPolicy.Item>> standoffs = new ArrayList<>();
        for (Knowledge.Part part : parts) {
            parts.stream()
                    .filter(other -> disagree(part, other) && policy.isPossible(Logic.both(part.when(), other.when())))
                    .forEach(other -> judge(part, other, standoffs));
        }
        standoffs.stream().filter(pair -> yields(pair.get(0), pair.get(1))).forEach(pair -> live.remove(pair.get(0)));
        hasConflict |= standoffs.stream().anyMatch(pair -> live.keySet().containsAll(pair));
        Set<TypedPolicy.Item> decided = new HashSet<>();
        stage.forEach(rule -> dropIfOutranked(rule, decided, List.of()));
        losses.removeIf(loss -> !live.containsKey(loss.winner().item()));
        stage.stream().filter(live::containsKey).toList().forEach(this::narrow);
    }

    private void judge(Knowledge.Part part, Knowledge.Part other, List<List<TypedPolicy.Item>> standoffs) {
        TypedPolicy.Item rule = part.item();
        TypedPolicy.Item rival = other.item();
        if (isOrdered(rule, rival)) {
            boolean loses = losesByOrder(rule, rival);
            if (beats(other, part) && !entries(part, other).isEmpty()) {
                losses.add(new Loss(
                        part,
                        other,
                        !loses
                                ? Why.RANK_YIELD
                                : rule.isFinal() && !inOneFile(rule, rival) ? Why.EXCEPTION : Why.RANK));
            }
            return;
        }
        boolean isWhole = impliesWhole(rival, rule) || impliesWhole(rule, rival);
        boolean isGeneral = isWhole ? impliesWhole(rival, rule) : implies(other, part);
        boolean isSpecific = isWhole ? impliesWhole(rule, rival) : implies(part, other);
        if (isGeneral
                && isSpecific
                && live.get(rule).size() == 1
                && live.get(rival).size() == 1) {
            standoffs.add(List.of(rule, rival));
        } else if (isGeneral && isSpecific) {
            hasConflict |= !yields(rule, rival) && !yields(rival, rule);
            if (yields(rule, rival)) {
                losses.add(new Loss(part, other, Why.EQUAL));
            }
        } else if (isGeneral || (!isSpecific && yields(rule, rival))) {
            losses.add(new Loss(part, other, isGeneral ? Why.EXCEPTION : Why.YIELD));
        }
    }

    private List<Loss> lossesOf(TypedPolicy.Item rule, Predicate<Why> counts) {
        return losses.stream()
                .filter(loss -> loss.loser().item().equals(rule)
                        && counts.test(loss.why())
                        && live.containsKey(loss.winner().item()))
                .toList();
    }

    private void dropIfOutranked(TypedPolicy.Item rule, Set<TypedPolicy.Item> decided, List<TypedPolicy.Item> path) {
        // Lists that compete under an attribute's `wins` form circles too, but only yields and groups leave those open.
        hasCircle |= path.contains(rule)
                && (!rule.field().declaration().contains("wins")
                        || !policy.group.isEmpty()
                        || policy.rules.stream()
                                .anyMatch(each -> !each.yieldsTo().isEmpty()));
        boolean isOrdered = !rule.wins().isEmpty() || rule.field().declaration().contains("wins");
        boolean isEarly = (isOrdered && !rule.yieldsTo().isEmpty())
                || isCut(rule)
                || losses.stream()
                        .anyMatch(loss ->
                                loss.loser().item().equals(rule) && loss.why().compareTo(Why.EQUAL) >= 0);
        if (!live.containsKey(rule) || !isEarly || !decided.add(rule)) {
            return;
        }
        lossesOf(rule, why -> true)
                .forEach(loss -> dropIfOutranked(
                        loss.winner().item(),
                        decided,
                        Stream.concat(path.stream(), Stream.of(rule)).toList()));
        List<Loss> exceptions = lossesOf(rule, why -> why == Why.EXCEPTION);
        if (!stands(rule, lossesOf(rule, why -> !rule.isFinal() || why == Why.RANK), true)
                && (rule.isFinal()
                        || exceptions.stream()
                                .allMatch(loss -> yields(rule, loss.winner().item()))
                        || ((isCut(rule)
                                        || !lossesOf(rule, why -> why.compareTo(Why.EQUAL) >= 0)
                                                .isEmpty())
                                && stands(rule, exceptions, false)))) {
            if (isCut(rule)
                    || !lossesOf(rule, why -> why.compareTo(Why.RANK) >= 0).isEmpty()) {
                outranked.add(rule.id());
            }
            live.remove(rule);
        }
    }

    private boolean isCut(TypedPolicy.Item rule) {
        return partsOfRule.get(rule).stream().anyMatch(part -> !cuts.get(part).isEmpty());
    }

    /** Whether any values, for inputs and decisions alike, meet an alternative and rule out what it gives way to. */
    private boolean stands(TypedPolicy.Item rule, List<Loss> lost, boolean withCuts) {
        return live.get(rule).stream().anyMatch(part -> {
            List<Map<String, Predicate<Object>>> entries = new ArrayList<>(withCuts ? cuts.get(part) : List.of());
            lost.stream()
                    .filter(loss -> loss.loser().equals(part))
                    .forEach(loss -> entries.addAll(entries(part, loss.winner())));
            Set<String> slots = new TreeSet<>(part.when().keySet());
            entries.forEach(entry -> slots.addAll(entry.keySet()));
            policy.group.forEach(member -> slots.add(member.slot()));
            return policy
                    .assignments(slots.stream().map(policy::field).distinct().toList(), policy.group.isEmpty())
                    .stream()
                    .map(facts -> Knowledge.of(policy, facts))
                    .anyMatch(known -> known.isConsistent()
                            && known.holds(part.when())
                            && entries.stream().allMatch(known::rulesOut));
        });
    }

    private void narrow(TypedPolicy.Item rule) {
        List<Loss> own =
                losses.stream().filter(loss -> loss.loser().item().equals(rule)).toList();
        List<Loss> stated = own.stream().filter(loss -> loss.why() != Why.RANK).toList();
        if (!stated.isEmpty() && (rule.isFinal() || !stands(rule, stated, false))) {
            hasConflict |= stated.stream()
                    .anyMatch(loss -> loss.why() == Why.EXCEPTION
                            && !yields(rule, loss.winner().item()));
            live.remove(rule);
            return;
        }
        live.get(rule).forEach(part -> part.unless().addAll(cuts.get(part)));
        for (Loss loss : own) {
            if (isOrdered(rule, loss.winner().item())
                    && !cuts.get(loss.winner()).isEmpty()) {
                loss.loser().unless().addAll(entries(loss.loser(), loss.winner()));
                continue;
            }
            Map<String, Predicate<Object>> entry = new TreeMap<>(loss.winner().when());
            if (loss.why() != Why.RANK
                    && partsOf(rule).size() == 1
                    && partsOf(loss.winner().item()).size() == 1) {
                entry.entrySet()
                        .removeIf(condition ->
                                ensures(loss.loser().when(), Map.of(condition.getKey(), condition.getValue())));
            }
            loss.loser().unless().add(entry);
        }
    }

    /** From the last to the first, and final rules after the others. */
    public void dropRedundant() {
        List<TypedPolicy.Item> order = new ArrayList<>(live.keySet());
        order.sort(Comparator.comparing((TypedPolicy.Item rule) -> !rule.isFinal())
                .thenComparing(TypedPolicy.Item::slot)
                .thenComparing(TypedPolicy.Item::id)
                .reversed());
        for (TypedPolicy.Item rule : order) {
            if (follows(rule, partsOfRule.get(rule), false)) {
                redundant.add(rule.id());
                live.remove(rule);
            }
        }
    }

    /**
     * Drops these instead of its own choice, and gives the ids of the rules that are then wrongly in or out. The product lets a group rule
     * something out from a condition only if that is one cell, which this oracle cannot tell. So a dropped rule must follow if every
     * condition counts, and a kept one must not if none does.
     */
    public Set<String> misjudgedAfterDropping(Set<String> ids) {
        List<TypedPolicy.Item> merged = List.copyOf(live.keySet());
        drop(ids);
        Set<String> misjudged = new TreeSet<>(ids);
        for (TypedPolicy.Item rule : merged) {
            boolean follows = follows(rule, partsOfRule.get(rule), ids.contains(rule.id()));
            if (follows && !misjudged.remove(rule.id())) {
                misjudged.add(rule.id());
            }
        }
        return misjudged;
    }

    /** Drops these instead of its own choice. */
    public void drop(Set<String> ids) {
        live.keySet().removeIf(rule -> ids.contains(rule.id()));
    }

    private boolean follows(TypedPolicy.Item rule, List<Knowledge.Part> alternatives, boolean groupsHeedConditions) {
        List<Knowledge.Part> others = parts().stream()
                .filter(part -> part.item() == null
                        ? !(part.slot().equals(rule.slot()) && rule.value().equals(false))
                        : !part.item().equals(rule))
                .toList();
        return alternatives.stream()
                .allMatch(part -> new Knowledge(policy, part.when())
                                .withGroupsHeedingAssumptions(groupsHeedConditions)
                                .chain(others, entry -> isRuledOutWith(part, entry))
                                .valuesOf(rule.slot())
                                .stream()
                                .anyMatch(value -> Knowledge.same(value, rule.value())));
    }

    /** Whether an entry is ruled out wherever a rule fires, because one of the rule's own is. */
    private boolean isRuledOutWith(Knowledge.Part part, Map<String, Predicate<Object>> entry) {
        Map<String, Predicate<Object>> both = Logic.both(entry, part.when());
        return part.unless().stream().anyMatch(own -> ensures(policy.isPossible(both) ? both : entry, own));
    }

    public Knowledge decide(Map<String, Object> facts) {
        return decide(facts, parts());
    }

    /** The rules of the merged policy, which has each region as alternatives. They differ only after a contradiction. */
    public List<Knowledge.Part> asWritten() {
        return parts().stream()
                .flatMap(part -> regionOf(part).stream()
                        .map(when -> new Knowledge.Part(part.item(), when, part.unless(), part.slot(), part.value())))
                .toList();
    }

    public Knowledge decide(Map<String, Object> facts, List<Knowledge.Part> rules) {
        return Knowledge.of(policy, facts).chain(rules, entry -> false);
    }

    /** Whether the guarantee's `when` holds, in one full situation. */
    public boolean applies(TypedPolicy.Promised promised, Map<String, Object> facts) {
        return promised.when().alternatives(false).stream()
                .filter(policy::isPossible)
                .anyMatch(decide(facts)::holds);
    }

    /** Whether its `expect` holds there, of attributes that are decided, and none of its attributes is contradictory. */
    public boolean keeps(TypedPolicy.Promised promised, Map<String, Object> facts) {
        Knowledge all = decide(facts);
        Knowledge sound = decideSoundly(facts, all);
        Predicate<String> isDecided =
                slot -> !all.isContradictory(slot) && !sound.valuesOf(slot).isEmpty();
        return promised.subjects().stream()
                        .flatMap(field -> field.slots().stream())
                        .allMatch(slot -> all.valuesOf(slot).isEmpty() || isDecided.test(slot))
                && promised.expect().alternatives(false).stream()
                        .anyMatch(one -> all.holds(one)
                                && one.keySet().stream()
                                        .flatMap(slot -> policy.field(slot).slots().stream())
                                        .allMatch(isDecided));
    }

    /** What follows with no help from a contradictory attribute. */
    public Knowledge decideSoundly(Map<String, Object> facts, Knowledge all) {
        return Knowledge.of(policy, facts)
                .chain(
                        all.fired.stream()
                                .filter(part -> !all.isContradictory(part.slot()))
                                .toList(),
                        entry -> false);
    }
}
