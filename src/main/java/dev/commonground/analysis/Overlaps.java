package dev.commonground.analysis;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The situations in which two merged rules, or a rule and a fact, exclude each other, grouped by rule.
 *
 * <p>The first contradiction in any situation is between rules that the merge did not keep apart, so only those are searched. Further
 * contradictions that follow from it count only if they involve a final rule.
 */
public final class Overlaps {
    /** A group is searched until it has more rivals than this. */
    public static final int MOST_RIVALS = 20;

    private static final int MOST_ACCEPTED_RIVALS = 1_000;

    /** Overlaps of one rule: all with rules, or all with facts. */
    public record Group(List<Overlap> overlaps, boolean involvesFinal) {
        public Rule rule() {
            return overlaps.get(0).rule();
        }

        public List<Rule> rivals() {
            return overlaps.get(0).rival() == null
                    ? List.of()
                    : Lists.map(overlaps, overlap -> requireNonNull(overlap.rival()));
        }
    }

    /**
     * How much to search for.
     *
     * @param acceptance a rule's entry of {@code accept} for overlaps, or null
     * @param mostDetailed past this many groups, one overlap is enough for each
     * @param wantsAll whether a baseline needs every rival of every rule
     */
    public record Interest(
            Function<Rule, RuleHeader.@Nullable Acceptance> acceptance, int mostDetailed, boolean wantsAll) {}

    private final IndexedRules rules;
    private final OverlapSearch search;
    private final Interest interest;
    private final List<Group> groups = new ArrayList<>();
    private final Map<List<Object>, Integer> groupsOfSplitRules = new HashMap<>();
    private int unaccepted;

    Overlaps(MergeResult merge, OverlapSearch search, Interest interest) {
        this.rules = merge.rules();
        this.search = search;
        this.interest = interest;
        IntList contested = new IntList();
        IntList finals = new IntList();
        for (int rule = 0; rule < rules.size(); rule++) {
            if (rules.get(rule).isFinal()) {
                finals.add(rule);
            } else if (rules.isLive(rule) && !rules.isAbsence(rule)) {
                examine(rule, merge.isContested(rule), contested);
            }
        }
        groupByRule(contested);
        if (!finals.isEmpty()) {
            finals.retain(merge::isInForce);
            groupAgainst(finals.toArray());
        }
    }

    /** Adds a rule's overlaps with facts and those that it accepts, and notes whether it may have others. */
    private void examine(int rule, boolean isContested, IntList contested) {
        add(search.withFacts(rule, false), false);
        RuleHeader.Acceptance entry = interest.acceptance().apply(rules.get(rule));
        if (entry != null) {
            add(
                    search.withRules(
                            rule,
                            rival -> !rules.get(rival).isFinal()
                                    && entry.covers(rules.get(rival).header()),
                            entry.with().isEmpty() ? MOST_ACCEPTED_RIVALS : Integer.MAX_VALUE),
                    false);
        }
        if ((entry == null || !entry.with().isEmpty()) && isContested) {
            contested.add(rule);
        }
    }

    public List<Group> groups() {
        return groups;
    }

    List<OpenQuestion> openQuestions() {
        return search.open;
    }

    /** Whether a rule accepts its overlap with a rival or, if that is null, with a fact. */
    boolean accepts(Rule rule, @Nullable Rule rival) {
        RuleHeader.Acceptance entry = interest.acceptance().apply(rule);
        return entry != null && (rival == null ? entry.with().isEmpty() : entry.covers(rival.header()));
    }

    private void add(List<Overlap> overlaps, boolean involvesFinal) {
        if (!overlaps.isEmpty() && !joinsEarlierAlternative(overlaps, involvesFinal)) {
            groups.add(new Group(new ArrayList<>(overlaps), involvesFinal));
            unaccepted += accepts(overlaps.get(0).rule(), overlaps.get(0).rival()) ? 0 : 1;
        }
    }

    private boolean joinsEarlierAlternative(List<Overlap> overlaps, boolean involvesFinal) {
        Overlap first = overlaps.get(0);
        Integer earlier = first.rule().isSplit()
                ? groupsOfSplitRules.putIfAbsent(
                        List.of(
                                first.rule().key(),
                                first.rival() == null,
                                involvesFinal,
                                accepts(first.rule(), first.rival())),
                        groups.size())
                : null;
        return earlier != null && groups.get(earlier).overlaps().addAll(overlaps);
    }

    /** The rule with the most rivals goes first and takes all its overlaps, so that one cause gives one group. */
    private void groupByRule(IntList contested) {
        BitSet done = new BitSet();
        for (int rule : contested.sortedBy(
                rule -> -rules.opposingInSomeSituation(rules.get(rule)).size())) {
            done.set(rule);
            add(
                    search.withRules(
                            rule,
                            rival -> !done.get(rival)
                                    && !rules.get(rival).isFinal()
                                    && !accepts(rules.get(rival), rules.get(rule))
                                    && !accepts(rules.get(rule), rules.get(rival)),
                            interest.wantsAll()
                                    ? Integer.MAX_VALUE
                                    : unaccepted < interest.mostDetailed() ? MOST_RIVALS + 1 : 1),
                    false);
        }
    }

    /** Groups the overlaps with final rules by the other rule. A final rule that was dropped as redundant still counts. */
    private void groupAgainst(int[] finals) {
        Map<Integer, List<Overlap>> byFinal = new TreeMap<>();
        for (int rule : finals) {
            List<Overlap> overlaps = search.withRules(rule, rival -> isJudgedWith(rule, rival), Integer.MAX_VALUE);
            overlaps.addAll(search.withFacts(rule, false));
            byFinal.put(rule, overlaps);
        }
        byFinal.forEach((rule, overlaps) -> {
            if (overlaps.isEmpty() && !search.contradicted.isEmpty()) {
                overlaps.addAll(search.echoes(rule, rival -> isJudgedWith(rule, rival)));
                overlaps.addAll(search.withFacts(rule, true));
            }
        });
        Map<Rule, List<Overlap>> byOffender = new TreeMap<>(Rule.ORDER);
        for (List<Overlap> overlaps : byFinal.values()) {
            add(overlaps.stream().filter(overlap -> overlap.rival() == null).toList(), true);
            overlaps.stream()
                    .filter(overlap -> overlap.rival() != null)
                    .map(Overlap::fromOtherSide)
                    .forEach(overlap -> byOffender
                            .computeIfAbsent(overlap.rule(), unused -> new ArrayList<>())
                            .add(overlap));
        }
        byOffender.values().forEach(overlaps -> add(overlaps, true));
    }

    /** Whether to search this pair from this side, so that a pair of two final rules is searched once. */
    private boolean isJudgedWith(int finalRule, int rival) {
        return !rules.get(rival).isFinal() || rival < finalRule || !rules.isLive(finalRule);
    }
}
