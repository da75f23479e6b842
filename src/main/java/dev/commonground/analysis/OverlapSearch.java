package dev.commonground.analysis;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.logic.search.EntryIndex;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Reachability;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Finds the overlaps of one rule. */
final class OverlapSearch {
    private static final int FACT = -1;

    final List<OpenQuestion> open = new ArrayList<>();

    /** The attributes about which some situation is contradictory. */
    final Set<Attribute> contradicted = new LinkedHashSet<>();

    private final SituationSearch situations;
    private final Supplier<Reachability> reachability;

    private final IndexedRules rules;
    private final Map<Integer, EntryIndex> entries = new HashMap<>();
    private final Set<Set<Object>> shownPairs = new HashSet<>();

    OverlapSearch(MergeResult merge, SituationSearch situations, Supplier<Reachability> reachability) {
        this.rules = merge.rules();

        this.situations = situations;
        this.reachability = reachability;
    }

    /** Up to {@code most} overlaps with the chosen rivals that need no contradiction upstream. */
    List<Overlap> withRules(int number, IntPredicate chosen, int most) {
        IntList opposed = rules.opposingInSomeSituation(rules.get(number));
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
        for (Condition partner : rules.factsAgainst(rules.get(number).then())) {
            ask(number, FACT, Conjunction.of(List.of(partner)), echoes, found);
        }
        return found;
    }

    /** The overlaps with the chosen rivals that a contradiction upstream causes. Even rules that the merge kept apart can have those. */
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
        Precedence precedence = Precedence.of(rules.get(one), rules.get(other));
        boolean oneGivesWay =
                precedence == Precedence.OPEN ? a.ensures(b) || b.ensures(a) : precedence != Precedence.NEITHER;
        if (oneGivesWay || reachability.get().isDead(one) || reachability.get().isDead(other)) {
            return true;
        }
        Conjunction both = requireNonNull(a.and(b));
        return entriesOf(one).covers(both) || entriesOf(other).covers(both);
    }

    private EntryIndex entriesOf(int rule) {
        return entries.computeIfAbsent(
                rule, unused -> new EntryIndex(rules.get(rule).unless(), rules));
    }

    private void ask(int number, int rivalNumber, Conjunction given, boolean echo, List<Overlap> found) {
        if (reachability.get().isDead(number)) {
            return;
        }
        Rule rule = rules.get(number);
        Rule rival = rivalNumber == FACT ? null : rules.get(rivalNumber);
        List<Rule> sides = rival == null ? List.of(rule) : List.of(rule, rival);
        // However many of their alternatives clash, two rules have one overlap.
        Set<Object> pair = rule.isSplit() || (rival != null && rival.isSplit())
                ? Set.of(rule.key(), rival == null ? given : rival.key())
                : null;
        if (pair != null && shownPairs.contains(pair)) {
            return;
        }
        if (echo && !situations.dependsOnAny(sides, given, contradicted)) {
            return;
        }
        SearchAnswer answer = echo ? situations.firing(sides, given) : situations.firingCleanly(sides, given);
        if (answer.isFound()) {
            if (pair != null) {
                shownPairs.add(pair);
            }
            found.add(new Overlap(rule, rival, given, answer.situation(), echo));
            sides.forEach(side -> contradicted.add(side.then().attribute()));
        } else if (answer.isUndecided()) {
            open.add(new OpenQuestion(OpenQuestion.Topic.OVERLAP, sides, given));
        }
    }
}
