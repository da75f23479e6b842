package dev.commonground.merged;

import dev.commonground.collect.Lists;
import dev.commonground.merged.MergedRule.GivesWay;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the alternatives that the merge works on into whole rules again, and likewise the rules that they give way to. */
public final class WholeRules {
    private final Map<String, List<Rule>> splitById = new HashMap<>();

    /** Takes all the rules that an entry may name. */
    public WholeRules(List<Rule> all) {
        for (Rule rule : all) {
            if (rule.isSplit()) {
                List<Rule> alternatives = splitById.computeIfAbsent(rule.id(), id -> new ArrayList<>());
                if (alternatives.isEmpty() || alternatives.get(0).then().equals(rule.then())) {
                    alternatives.add(rule);
                }
            }
        }
    }

    public static WholeRules of(MergedRules merged) {
        return new WholeRules(Stream.concat(merged.rules().stream(), merged.droppedRules().stream())
                .toList());
    }

    /** Takes rules whose alternatives follow each other. */
    public List<MergedRule> join(List<Rule> rules) {
        return Lists.map(partsOf(rules), this::whole);
    }

    /** Groups the alternatives of each rule. They stay apart only if they give way to different rules. */
    static List<List<Rule>> partsOf(List<Rule> rules) {
        List<List<Rule>> parts = new ArrayList<>();
        int from = 0;
        while (from < rules.size()) {
            List<Rule> alternatives =
                    rules.subList(from, from + rules.get(from).header().form().alternatives());
            if (alternatives.size() == 1 || canShareEntries(alternatives)) {
                parts.add(alternatives);
            } else {
                alternatives.forEach(part -> parts.add(List.of(part)));
            }
            from += alternatives.size();
        }
        return parts;
    }

    /** Takes one of the groups of {@link #partsOf}. */
    MergedRule whole(List<Rule> parts) {
        Rule first = parts.get(0);
        boolean hasAllParts = parts.size() == first.header().form().alternatives();
        return new MergedRule(
                first.header(),
                hasAllParts ? first.conditions() : first.when().written(),
                exceptions(parts),
                first.then().attribute().declaration(),
                first.then().asFact(),
                first.sharedWith());
    }

    /** The conditions of an entry or, if it is there for one of several alternatives, those of the whole rule. */
    public List<Term> conditionsOf(Rule.Unless entry) {
        List<Rule> winner = splitById.get(entry.by());
        return winner == null ? entry.when().written() : winner.get(0).conditions();
    }

    private static List<Rule.Unless> entriesOf(List<Rule> alternatives) {
        return alternatives.size() == 1
                ? alternatives.get(0).unless()
                : alternatives.stream()
                        .flatMap(alternative -> alternative.unless().stream())
                        .distinct()
                        .toList();
    }

    /** Whether each alternative would fire just as often with the entries of all. */
    private static boolean canShareEntries(List<Rule> alternatives) {
        List<Rule.Unless> all = entriesOf(alternatives);
        return alternatives.stream().allMatch(alternative -> {
            Set<Conjunction> own = conditionsOf(alternative.unless());
            return all.stream().allMatch(entry -> addsNothing(entry.when(), List.of(alternative), own));
        });
    }

    private static Set<Conjunction> conditionsOf(List<Rule.Unless> entries) {
        return entries.stream().map(Rule.Unless::when).collect(Collectors.toSet());
    }

    /** Whether an entry is ruled out wherever the alternatives hold and these others are. */
    private static boolean addsNothing(Conjunction entry, List<Rule> alternatives, Set<Conjunction> others) {
        return others.contains(entry)
                || alternatives.stream()
                        .noneMatch(alternative -> alternative.when().isCompatibleWith(entry))
                || others.stream().anyMatch(entry::ensures);
    }

    /** The entries for the alternatives of one winner become one, if that changes nothing. */
    private List<GivesWay> exceptions(List<Rule> alternatives) {
        List<Rule.Unless> entries = entriesOf(alternatives);
        if (splitById.isEmpty()) {
            return Lists.mappedView(entries, entry -> new GivesWay(entry.when().written(), entry.by()));
        }
        Set<Conjunction> all = conditionsOf(entries);
        Map<String, Boolean> isWhole = new HashMap<>();
        List<GivesWay> written = new ArrayList<>();
        for (Rule.Unless entry : entries) {
            List<Rule> winner = splitById.get(entry.by());
            boolean isFirst = !isWhole.containsKey(entry.by());
            if (winner == null
                    || !isWhole.computeIfAbsent(
                            entry.by(),
                            id -> winner.stream().allMatch(part -> addsNothing(part.when(), alternatives, all)))) {
                written.add(new GivesWay(entry.when().written(), entry.by()));
            } else if (isFirst) {
                written.add(new GivesWay(winner.get(0).conditions(), entry.by()));
            }
        }
        return List.copyOf(written);
    }
}
