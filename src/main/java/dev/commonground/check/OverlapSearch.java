package dev.commonground.check;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.logic.search.EntryIndex;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Finds the overlaps of one rule. */
final class OverlapSearch {
    private final Inspection inspection;
    private final IndexedRules rules;
    private final Map<Integer, EntryIndex> entries = new HashMap<>();

    OverlapSearch(Inspection inspection) {
        this.inspection = inspection;
        this.rules = inspection.rules;
    }

    /** The first overlaps with the chosen rivals that no contradiction upstream is needed for. */
    List<Overlap> withRules(int number, IntPredicate chosen, int most) {
        Rule rule = rules.get(number);
        IntList opposed = rules.opposing(rule.when(), rule.then());
        opposed.retain(chosen);
        List<Overlap> found = new ArrayList<>();
        for (int rival : opposed.toSortedArray()) {
            if (found.size() < most && !areKeptApart(number, rival)) {
                ask(number, rival, Conjunction.ALWAYS, false, found);
            }
        }
        return found;
    }

    List<Overlap> withFacts(int number, boolean echoes) {
        List<Overlap> found = new ArrayList<>();
        for (Condition partner : rules.vocabulary().partnersOf(rules.get(number).then())) {
            if (!rules.isDerived(partner)) {
                ask(number, Overlap.FACT, Conjunction.of(List.of(partner)), echoes, found);
            }
        }
        return found;
    }

    /** The overlaps with the chosen rivals, even with those kept apart, that a contradiction upstream brings about. */
    List<Overlap> echoes(int number, IntPredicate chosen) {
        List<Overlap> found = new ArrayList<>();
        for (int rival :
                rules.opposing(Conjunction.ALWAYS, rules.get(number).then()).toSortedArray()) {
            if (chosen.test(rival)) {
                ask(number, rival, Conjunction.ALWAYS, true, found);
            }
        }
        return found;
    }

    private boolean areKeptApart(int one, int other) {
        Conjunction a = rules.get(one).when();
        Conjunction b = rules.get(other).when();
        if (a.ensures(b)
                || b.ensures(a)
                || inspection.reachability.isDead(one)
                || inspection.reachability.isDead(other)) {
            return true;
        }
        Conjunction both = requireNonNull(a.and(b));
        return entriesOf(one).covers(both) || entriesOf(other).covers(both);
    }

    private EntryIndex entriesOf(int rule) {
        return entries.computeIfAbsent(
                rule, unused -> new EntryIndex(rules.get(rule).unless(), rules));
    }

    private void ask(int number, int rival, Conjunction given, boolean echo, List<Overlap> found) {
        List<Rule> sides = new Overlap(number, rival, given, given, echo).sides(rules);
        SituationSearch situations = inspection.situations;
        if (echo && inspection.contradicted.stream().noneMatch(situations.coneOf(sides, given)::contains)) {
            return;
        }
        SearchAnswer answer = echo ? situations.firing(sides, given) : situations.firingCleanly(sides, given);
        if (answer.isFound()) {
            found.add(new Overlap(number, rival, given, answer.situation(), echo));
            sides.forEach(side -> inspection.contradicted.add(side.then().attribute()));
        } else if (answer.isUndecided()) {
            String other = rival == Overlap.FACT
                    ? "the fact `" + given + "`"
                    : sides.get(1).id();
            inspection.giveUp(Check.OVERLAP, sides, sides.get(0).id() + " and " + other + " can contradict each other");
        }
    }
}
