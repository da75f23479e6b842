package dev.commonground.analysis;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Table;
import dev.commonground.source.Place;
import dev.commonground.source.WrittenTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files and tables whose {@code wins: first} or {@code last} does less than it seems to. */
public final class OrderedLists {
    /**
     * A file or table whose {@code wins} is at this place.
     *
     * @param addingUp two of its rules that can apply together and add different members to a set, which {@code wins} does not order; or
     *     none
     * @param ordersOthers whether it decides between some of its rules
     */
    public record Unordered(Place place, List<Rule> addingUp, boolean ordersOthers) {}

    private OrderedLists() {}

    static List<Unordered> find(Policy policy, MergeResult merge) {
        Set<String> fromModels = policy.tables().stream()
                .filter(table -> table.written().format() == WrittenTable.Format.DMN)
                .map(Table::id)
                .collect(Collectors.toSet());
        Map<String, List<Rule>> lists = new LinkedHashMap<>();
        for (Rule rule : policy.rules()) {
            RuleHeader.Rank rank = rule.header().rank();
            if (rank != null && !fromModels.contains(rank.list())) {
                lists.computeIfAbsent(rank.list(), unused -> new ArrayList<>()).add(rule);
            }
        }
        // Under `wins: none` all ranks are equal, and its rules are meant never to meet.
        lists.values()
                .removeIf(rules -> rules.stream().allMatch(rule -> rankOf(rule).position() == 1));
        Map<String, Set<Attribute>> ordered = lists.isEmpty() ? Map.of() : orderedAttributes(merge);
        List<Unordered> found = new ArrayList<>();
        lists.forEach((name, rules) -> {
            Set<Attribute> own = ordered.getOrDefault(name, Set.of());
            List<Rule> addingUp = addingUp(
                    rules.stream()
                            .filter(rule ->
                                    !own.contains(rule.then().attribute().declared()))
                            .toList(),
                    merge);
            if (own.isEmpty() || !addingUp.isEmpty()) {
                found.add(new Unordered(rankOf(rules.get(0)).place(), addingUp, !own.isEmpty()));
            }
        });
        return found;
    }

    private static RuleHeader.Rank rankOf(Rule rule) {
        return requireNonNull(rule.header().rank());
    }

    /** By list, the attributes on which one of its rules gives way to another. */
    private static Map<String, Set<Attribute>> orderedAttributes(MergeResult merge) {
        List<Rule> losers = new ArrayList<>();
        Stream.concat(merge.orderings().stream(), merge.narrowings().stream())
                .filter(narrowing -> narrowing.before().header().rank() != null
                        && narrowing.by().stream()
                                .anyMatch(winner -> Precedence.shareAList(winner, narrowing.before())))
                .forEach(narrowing -> losers.add(narrowing.before()));
        IntStream.range(0, merge.rules().size())
                .mapToObj(merge.rules()::get)
                .filter(rule -> !rule.barriers().isEmpty())
                .forEach(losers::add);
        return losers.stream()
                .collect(Collectors.groupingBy(
                        rule -> rankOf(rule).list(),
                        Collectors.mapping(rule -> rule.then().attribute().declared(), Collectors.toSet())));
    }

    private static List<Rule> addingUp(List<Rule> rules, MergeResult merge) {
        List<Rule> adding = rules.stream()
                .filter(rule ->
                        rule.then().attribute().isMember() && rule.then().allows(1))
                .toList();
        Set<Rule.Key> added = adding.stream().map(Rule::key).collect(Collectors.toSet());
        ConditionTrie index = merge.rules().trieBuilder().build(Lists.map(adding, Rule::when));
        for (Rule loser : adding) {
            IntList meeting = new IntList();
            index.collectCompatible(loser.when(), meeting);
            for (int at : meeting.toSortedArray()) {
                Rule winner = adding.get(at);
                if (rankOf(winner).position() < rankOf(loser).position()
                        && winner.then()
                                .attribute()
                                .declared()
                                .equals(loser.then().attribute().declared())
                        && !added.contains(
                                new Rule.Key(winner.id(), loser.then().atom()))) {
                    return List.of(winner, loser);
                }
            }
        }
        return List.of();
    }
}
