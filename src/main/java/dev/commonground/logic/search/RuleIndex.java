package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An index of some rules by their conditions. Rules that test different members of one large group of {@code exclusive} can never meet, so
 * they are also indexed by member.
 */
final class RuleIndex {
    private static final int NO_GROUP = -1;

    /** Smaller groups get no such index. It would gain little, and would change under which rule their overlaps are reported. */
    private static final int LARGEST_PAIRED = 16;

    private final IndexedRules rules;
    private final int[] numbers;
    private final int group;
    private final Map<Attribute, ConditionTrie> byMember = new HashMap<>();
    private final @Nullable ConditionTrie outsideTheGroup;
    private @Nullable ConditionTrie all;

    RuleIndex(IndexedRules rules, int[] numbers) {
        this.rules = rules;
        this.numbers = numbers;
        group = rules.vocabulary().groups().isEmpty() ? NO_GROUP : commonestGroup();
        outsideTheGroup = group == NO_GROUP ? null : sortByMember();
    }

    private int commonestGroup() {
        Map<Integer, Integer> mentions = new TreeMap<>();
        for (int number : numbers) {
            for (Condition condition : rules.get(number).when()) {
                for (int each :
                        rules.vocabulary().groupsOf(condition.attribute().firstAtom() + condition.first())) {
                    if (!rules.isDerived(condition)
                            && rules.vocabulary().groups().get(each).size() > LARGEST_PAIRED) {
                        mentions.merge(each, 1, Integer::sum);
                    }
                }
            }
        }
        return mentions.isEmpty()
                ? NO_GROUP
                : Collections.max(mentions.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
    }

    private ConditionTrie sortByMember() {
        Map<Attribute, IntList> inside = new HashMap<>();
        IntList outside = new IntList();
        for (int number : numbers) {
            Attribute member = memberIn(rules.get(number).when());
            (member == null ? outside : inside.computeIfAbsent(member, unused -> new IntList())).add(number);
        }
        inside.forEach((member, some) -> byMember.put(member, trieOf(some.toArray())));
        return trieOf(outside.toArray());
    }

    /** The input on which the conditions require a member of the group, or null. */
    private @Nullable Attribute memberIn(Conjunction conditions) {
        if (group != NO_GROUP) {
            for (int at = 0; at < conditions.size(); at++) {
                Condition member = rules.vocabulary()
                        .groups()
                        .get(group)
                        .on(conditions.get(at).attribute());
                if (member != null
                        && !rules.isDerived(member)
                        && conditions.get(at).isWithin(member)) {
                    return member.attribute();
                }
            }
        }
        return null;
    }

    private ConditionTrie trieOf(int[] some) {
        return rules.trieBuilder()
                .build(
                        some,
                        rule -> rules.get(rule).when(),
                        rule -> rules.get(rule).then().atom());
    }

    ConditionTrie all() {
        if (all == null) {
            all = trieOf(numbers);
        }
        return all;
    }

    /** Like {@link ConditionTrie#collectCompatible}, but may leave out those that need another member of a group than the question does. */
    void collectPossible(Conjunction question, int unwantedAtom, IntList found) {

        Attribute member = memberIn(question);
        if (member == null || outsideTheGroup == null) {
            all().collectCompatible(question, unwantedAtom, found);
            return;
        }
        outsideTheGroup.collectCompatible(question, unwantedAtom, found);
        ConditionTrie alike = byMember.get(member);
        if (alike != null) {
            alike.collectCompatible(question, unwantedAtom, found);
        }
    }
}
