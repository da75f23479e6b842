package dev.commonground.check;

import static java.util.Objects.requireNonNull;

import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Change;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Snippets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What it takes to remove one conclusion of a rule, and what else that changes. */
final class Removals {
    private final Policy policy;
    private final MergeResult merge;
    private final Map<String, List<Rule>> written = new HashMap<>();
    private final Map<String, List<Rule>> yielding = new HashMap<>();
    private final Map<String, List<MergeResult.Narrowing>> narrowingsBy = new HashMap<>();
    private final Map<String, Integer> teamSizes = new HashMap<>();

    Removals(Policy policy, MergeResult merge) {
        this.policy = policy;
        this.merge = merge;
    }

    /** Most runs advise no removal, so the indexes are made on demand. */
    List<Rule> conclusionsOf(Rule rule) {
        if (written.isEmpty()) {
            for (Rule each : policy.rules()) {
                written.computeIfAbsent(each.id(), id -> new ArrayList<>(1)).add(each);
                teamSizes.merge(each.origin().team(), 1, Integer::sum);
                each.origin()
                        .yields()
                        .forEach(entry -> yielding.computeIfAbsent(entry.text(), target -> new ArrayList<>())
                                .add(each));
            }
            merge.narrowings()
                    .forEach(narrowing -> narrowing
                            .by()
                            .forEach(by -> narrowingsBy
                                    .computeIfAbsent(by.id(), id -> new ArrayList<>())
                                    .add(narrowing)));
        }
        return requireNonNull(written.get(rule.id()));
    }

    boolean hasOtherConclusions(Rule rule) {
        return conclusionsOf(rule).size() > 1;
    }

    /** Under {@code classic}, a finding may be about some values of a rule's lists only. */
    private boolean isPart(Rule rule) {
        return conclusionsOf(rule).stream().noneMatch(whole -> whole.when().ensures(rule.when()));
    }

    /** Such as {@code remove a/x}. */
    String advice(Rule rule) {
        if (isPart(rule)) {
            return "keep " + rule.id() + " from concluding `" + rule.then() + "` " + Phrases.when(rule.when());
        }
        if (hasOtherConclusions(rule)) {
            return "remove `" + rule.then() + "` from the `then` of " + rule.id();
        }
        List<Rule> referring = referring(rule);
        return "remove " + rule.id()
                + (referring.isEmpty() ? "" : " and its entry in the `yieldsTo` of " + Phrases.ids(referring));
    }

    /** Nothing where other rules would have to change too. */
    List<Change> changes(Rule rule) {
        List<Condition> kept = conclusionsOf(rule).stream()
                .map(Rule::then)
                .filter(then -> !then.equals(rule.then()))
                .toList();
        if (isPart(rule) || (kept.isEmpty() && !referring(rule).isEmpty())) {
            return List.of();
        }
        return List.of(
                kept.isEmpty()
                        ? new Change.RemoveRule(rule.place())
                        : new Change.SetKey(rule.place(), "then", Snippets.conditions(kept)));
    }

    /** The rules that give way to this one, and would no longer. */
    List<Rule> narrowedBy(Rule rule) {
        conclusionsOf(rule);
        return narrowingsBy.getOrDefault(rule.id(), List.of()).stream()
                .filter(narrowing -> narrowing.by().stream()
                        .anyMatch(by -> by.id().equals(rule.id()) && by.then().equals(rule.then())))
                .map(MergeResult.Narrowing::before)
                .toList();
    }

    /** A sentence on the decisions that change if a rule that never fires is removed, or nothing. */
    String sideEffects(Rule rule) {
        List<Rule> narrowed = narrowedBy(rule);
        boolean isOnlySource = policy.rules().size() == merge.rules().size()
                && merge.rules().byAttribute().size(rule.then().attributeIndex()) == 1;
        return (narrowed.isEmpty() ? "" : " Without it, " + Phrases.ids(narrowed) + " would apply in more situations.")
                + (isOnlySource
                        ? " Without it, `" + rule.then().attribute().name() + "` becomes an input that callers give."
                        : "");
    }

    String unusedId(Rule beside, String wanted) {
        conclusionsOf(beside);
        String id = wanted;
        for (int n = 2; written.containsKey(beside.origin().team() + "/" + id); n++) {
            id = wanted + "-" + n;
        }
        return id;
    }

    private List<Rule> referring(Rule rule) {
        String team = rule.origin().team();
        return Stream.of(rule.id(), teamSizes.getOrDefault(team, 0) == 1 ? team + "/*" : "")
                .flatMap(target -> yielding.getOrDefault(target, List.of()).stream())
                .filter(other -> !other.id().equals(rule.id()))
                .toList();
    }
}
