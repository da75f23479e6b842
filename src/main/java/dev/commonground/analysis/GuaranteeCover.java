package dev.commonground.analysis;

import dev.commonground.logic.search.GuaranteeSearch;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Whether a team's guarantees promise a final rule's conclusion wherever the team means that rule to apply: with no
 * exception upstream, no group, and none of the rules that other teams were free to add.
 */
final class GuaranteeCover {
    private final Policy policy;
    private final IndexedRules merged;
    private final int solverBudget;
    private final Map<Authorship.Author, GuaranteeSearch> asIntended = new HashMap<>();

    GuaranteeCover(Policy policy, IndexedRules merged, int solverBudget) {
        this.policy = policy;
        this.merged = merged;
        this.solverBudget = solverBudget;
    }

    boolean isCovered(Rule rule) {
        Authorship.Author owner = policy.authorship().of(rule);
        List<Guarantee> promising = policy.guarantees().stream()
                .filter(guarantee -> policy.authorship()
                                .of(guarantee.place().source(), guarantee.team())
                                .is(owner)
                        && promises(guarantee, rule.then())
                        && isOnFreeInputs(guarantee, owner))
                .toList();
        return !promising.isEmpty()
                && asIntended
                                .computeIfAbsent(owner, this::intendedBy)
                                .outside(rule.when(), promising)
                                .status()
                        == SearchAnswer.Status.NONE;
    }

    private static boolean promises(Guarantee guarantee, Condition conclusion) {
        return guarantee.expect().stream()
                .anyMatch(expectation ->
                        expectation.alternatives().stream().allMatch(alternative -> alternative.ensures(conclusion)));
    }

    /** Whether the guarantee tests only inputs that no other team puts in a group. Otherwise another team can keep it from applying. */
    private boolean isOnFreeInputs(Guarantee guarantee, Authorship.Author owner) {
        return guarantee.when().stream()
                .flatMap(alternative -> alternative.asList().stream())
                .noneMatch(condition -> merged.isDerived(condition)
                        || isTiedByAnother(condition.attribute().declared(), owner));
    }

    private boolean isTiedByAnother(Attribute attribute, Authorship.Author owner) {
        return !attribute.declaration().contract().isGuarded()
                && policy.authorship().ties().stream()
                        .anyMatch(tie -> tie.attribute().equals(attribute)
                                && !tie.author().is(owner));
    }

    private GuaranteeSearch intendedBy(Authorship.Author owner) {
        IndexedRules rules = new IndexedRules(
                policy.vocabulary().withoutGroups(),
                policy.rules().stream()
                        .filter(rule ->
                                rule.then().attribute().declaration().contract().isGuarded()
                                        || policy.authorship().of(rule).is(owner))
                        .toList());
        return new GuaranteeSearch(rules, new SituationSearch(rules, solverBudget), false);
    }
}
