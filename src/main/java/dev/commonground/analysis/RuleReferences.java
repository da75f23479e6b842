package dev.commonground.analysis;

import static java.util.Objects.requireNonNull;

import dev.commonground.logic.search.IndexedRules;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What else in a policy depends on a rule being there. */
public final class RuleReferences {
    private final Map<String, List<Rule>> written = new HashMap<>();
    private final Map<String, List<Rule>> yielding = new HashMap<>();
    private final Map<String, List<MergeResult.Narrowing>> narrowingsBy = new HashMap<>();
    private final List<MergeResult.Narrowing> orderings;
    private final Set<String> accepting = new HashSet<>();
    private final Map<String, Integer> teamSizes = new HashMap<>();
    private final Map<Attribute, Integer> concluding = new HashMap<>();

    private final Map<Rule.Key, List<Rule>> displacing = new HashMap<>();
    private final boolean isClassic;
    private final IndexedRules rules;

    RuleReferences(Policy policy, MergeResult merge) {
        rules = merge.rules();
        isClassic = merge.strategy() == Strategy.CLASSIC;
        for (Rule rule : Rule.whole(policy.rules())) {
            written.computeIfAbsent(rule.id(), id -> new ArrayList<>(1)).add(rule);
            teamSizes.merge(rule.header().team(), 1, Integer::sum);
            concluding.merge(rule.then().attribute().declared(), 1, Integer::sum);
            rule.header().accepts().forEach(accepted -> accepted.with().forEach(entry -> accepting.add(entry.text())));
            rule.header()
                    .yields()
                    .forEach(entry -> yielding.computeIfAbsent(entry.text(), target -> new ArrayList<>())
                            .add(rule));
        }
        orderings = merge.orderings();
        Stream.concat(merge.narrowings().stream(), orderings.stream())
                .filter(narrowing -> narrowing.after().isEmpty())
                .forEach(narrowing -> displacing.put(narrowing.before().key(), narrowing.by()));
        for (MergeResult.Narrowing narrowing : merge.narrowings()) {
            narrowing
                    .by()
                    .forEach(by -> narrowingsBy
                            .computeIfAbsent(by.id(), id -> new ArrayList<>())
                            .add(narrowing));
        }
    }

    /** The rule as written, once for each of its conclusions. */
    public List<Rule> conclusionsOf(Rule rule) {
        return requireNonNull(written.get(rule.id()));
    }

    /** Whether it is a clause of {@code classic} that stands for only some values or alternatives of its written rule. */
    public boolean isPart(Rule rule) {
        Rule first = conclusionsOf(rule).get(0);
        return isClassic && !rule.isSplit() && (first.isSplit() || !first.when().ensures(rule.when()));
    }

    /** Whether a rule adds a member and tests a decision. Its set then has no value until that decision has one. */
    public boolean mayKeepItsSetWaiting(Rule rule) {
        return rule.then().attribute().isMember()
                && rule.then().allows(1)
                && Arrays.stream(rules.byAtom().all(rule.then().atom()))
                        .mapToObj(rules::get)
                        .filter(rule::isSameConclusionAs)
                        .anyMatch(alternative ->
                                alternative.when().asList().stream().anyMatch(rules::isDerived));
    }

    /**
     * Whether a rule of a list that has {@code wins} beats this one from outside, where a group ties an input of that list. The winner is
     * then stored by the facts that rule out the rest of its list, which a group can imply. Without this rule, they must be given.
     */
    public boolean mayLetAGroupImplyAFact(Rule rule) {
        List<Rule> listed = rules.vocabulary().groups().isEmpty()
                ? List.of()
                : rules.concluding(rule.then().attribute()).stream()
                        .filter(other -> other.header().rank() != null)
                        .toList();
        return listed.stream().anyMatch(other -> !Precedence.shareAList(other, rule) && Precedence.beats(other, rule))
                && listed.stream()
                        .flatMap(other -> other.when().asList().stream())
                        .anyMatch(condition -> rules.vocabulary().isTied(condition.attributeIndex()));
    }

    /** The rules that leave nothing of this conclusion of a rule; none if the merged policy has some of it. */
    public List<Rule> displacing(Rule rule) {
        return displacing.getOrDefault(rule.key(), List.of());
    }

    public boolean isOnlyOneToConclude(Rule rule) {
        return concluding.getOrDefault(rule.then().attribute().declared(), 0) == 1;
    }

    /** The rules that give way to this conclusion of a rule. */
    public List<Rule> narrowedBy(Rule rule) {
        return narrowingsBy(rule).map(MergeResult.Narrowing::before).toList();
    }

    /** The rules that give way to this one and to no kept rule that could take its place. */
    public List<Rule> narrowedOnlyBy(Rule rule) {
        return narrowingsBy(rule)
                // Each alternative has exceptions of its own, so a rule that replaces this one for some may not for
                // all.
                .filter(narrowing -> narrowing.before().isSplit() || !haveAStandIn(rule, narrowing.by()))
                .map(MergeResult.Narrowing::before)
                .toList();
    }

    private boolean haveAStandIn(Rule rule, List<Rule> winners) {
        List<Rule> kept = winners.stream()
                .filter(other -> other.then().equals(rule.then())
                        && !other.id().equals(rule.id())
                        && rules.isLive(rules.numberOf(other)))
                .toList();
        return rules.get(rules.alternativesOf(rules.numberOf(rule))).stream()
                .allMatch(alternative ->
                        kept.stream().anyMatch(other -> alternative.when().ensures(other.when())));
    }

    private Stream<MergeResult.Narrowing> narrowingsBy(Rule rule) {
        return Stream.concat(
                        narrowingsBy.getOrDefault(rule.id(), List.of()).stream(),
                        Precedence.concerns(rule)
                                ? orderings.stream()
                                        .filter(ordering -> Precedence.beats(rule, ordering.before())
                                                && (rule.isSplit()
                                                        || ordering.before().isSplit()
                                                        || ordering.before()
                                                                .when()
                                                                .isCompatibleWith(rule.when())))
                                : Stream.empty())
                .filter(narrowing -> narrowing.by().stream().anyMatch(rule::isSameConclusionAs));
    }

    /** Whether removing the rule could leave an entry in the {@code with} of some {@code accept} that names nothing. */
    public boolean isNamedInAccept(Rule rule) {
        return accepting.contains(rule.id())
                || (teamSizes.getOrDefault(rule.header().team(), 0) == 1
                        && accepting.contains(rule.header().team() + "/*"));
    }

    /** The other rules whose {@code yieldsTo} would name nothing without this one. */
    public List<Rule> yieldingTo(Rule rule) {
        String team = rule.header().team();
        return Stream.of(rule.id(), teamSizes.getOrDefault(team, 0) == 1 ? team + "/*" : "")
                .flatMap(target -> yielding.getOrDefault(target, List.of()).stream())
                .filter(other -> !other.id().equals(rule.id()))
                .toList();
    }
}
