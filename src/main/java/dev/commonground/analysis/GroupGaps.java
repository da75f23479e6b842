package dev.commonground.analysis;

import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Authorship;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The situations in which a rule gives way to one that concludes something else of a group, and its own attribute gets no value. */
public final class GroupGaps {
    /**
     * The group gap of one rule.
     *
     * @param exceptions the rules to which it gives way there; if the solver gave up, all that it gives way to through a group
     * @param situation facts from which none can be left out; null if the solver gave up
     */
    public record GroupGap(
            Rule rule, List<Rule> exceptions, @Nullable Conjunction situation) {}

    private final Policy policy;
    private final MergeResult merge;
    private final IndexedRules rules;
    private final SituationSearch situations;
    private final Supplier<Evaluator> evaluator;
    private final Gaps gaps;

    GroupGaps(Policy policy, MergeResult merge, SituationSearch situations, Supplier<Evaluator> evaluator, Gaps gaps) {
        this.policy = policy;
        this.merge = merge;
        this.rules = merge.rules();
        this.situations = situations;
        this.evaluator = evaluator;
        this.gaps = gaps;
    }

    /** One for each alternative of a rule that has a group gap. */
    public List<GroupGap> all() {
        List<GroupGap> found = new ArrayList<>();
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            boolean isGrouped = rules.vocabulary().groupsOf(rule.then().atom()).length > 0;
            if (isGrouped && rules.isLive(number) && merge.exceptions().size(number) > 0 && !gaps.has(rule)) {
                List<Rule> exceptions = exceptionsTo(number);
                SearchAnswer answer = needsAValue(rule, exceptions) ? situations.find(NoAnswer.groupGap(rule)) : null;
                if (answer != null && answer.status() != SearchAnswer.Status.NONE) {
                    found.add(
                            answer.isFound()
                                    ? smallest(rule, exceptions, answer.situation())
                                    : new GroupGap(rule, exceptions, null));
                }
            }
        }
        return found;
    }

    private List<Rule> exceptionsTo(int number) {
        return rules.get(IntStream.range(0, merge.exceptions().size(number))
                .map(position -> merge.exceptions().get(number, position))
                .distinct()
                .toArray());
    }

    /**
     * Whether the lack of a value matters. It does not for a flag or under {@code required: false}, unless one team wrote both the group
     * and an exception to another team's rule. A required attribute has a check of its own.
     */
    private boolean needsAValue(Rule rule, List<Rule> exceptions) {
        Attribute attribute = rule.then().attribute();
        Boolean isRequired = attribute.declaration().contract().isRequired();
        boolean isFlag = attribute.isBoolean()
                && rules.byAtom().size(rule.then().atom())
                        == rules.byAttribute().size(attribute.index());
        if (isRequired == null && !isFlag) {
            return true;
        }
        return !Completeness.isRequired(attribute)
                && exceptions.stream().anyMatch(exception -> bringsItsOwnGroup(exception, rule));
    }

    private boolean bringsItsOwnGroup(Rule exception, Rule rule) {
        Authorship authorship = policy.authorship();
        Authorship.Author author = authorship.of(exception);
        return !author.is(authorship.of(rule))
                && policy.vocabulary().groupsBetween(List.of(rule.then(), exception.then())).stream()
                        .flatMap(group -> authorship.authorsOf(group, policy.vocabulary()).stream())
                        .anyMatch(copy -> copy.author().is(author));
    }

    private GroupGap smallest(Rule rule, List<Rule> exceptions, Conjunction full) {
        Set<String> open = evaluator.get().evaluate(full.withWholeSets()).unfired().openEntries(rule).stream()
                .map(Rule.Unless::by)
                .collect(Collectors.toSet());
        return new GroupGap(
                rule,
                exceptions.stream()
                        .filter(exception -> open.contains(exception.id()))
                        .toList(),
                situations.smallestGap(full, NoAnswer.groupGap(rule)));
    }
}
