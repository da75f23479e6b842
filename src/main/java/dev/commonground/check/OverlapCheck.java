package dev.commonground.check;

import dev.commonground.collect.IntList;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Check;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Situations in which two merged rules, or a rule and a fact, exclude each other.
 *
 * <p>The first contradiction in any situation is between rules that the merge did not keep apart, so only those are
 * searched; what follows from it is an echo, and is reported only where it hits a final rule.
 */
final class OverlapCheck {
    private final Inspection inspection;
    private final IndexedRules rules;
    private final OverlapSearch search;
    private final OverlapWording wording;

    OverlapCheck(Inspection inspection) {
        this.inspection = inspection;
        this.rules = inspection.rules;
        this.search = new OverlapSearch(inspection);
        this.wording = new OverlapWording(inspection);
    }

    void run() {
        IntList contested = new IntList();
        IntList finals = new IntList();
        for (int rule = 0; rule < rules.size(); rule++) {
            if (rules.get(rule).isFinal()) {
                finals.add(rule);
            } else if (rules.isLive(rule)) {
                checkFactsAndAcceptance(rule);
                if (inspection.merge.isContested(rule) && !accepts(rule)) {
                    contested.add(rule);
                }
            }
        }
        reportByRule(contested);
        finals.retain(inspection.merge::isInForce);
        refuseAgainst(finals.toArray());
    }

    private boolean accepts(int rule) {
        return rules.get(rule).origin().acceptance(Check.OVERLAP) != null;
    }

    private void checkFactsAndAcceptance(int number) {
        Rule rule = rules.get(number);
        List<Overlap> withFacts = search.withFacts(number, false);
        if (!withFacts.isEmpty()) {
            inspection.findings.addUnlessAccepted(Check.OVERLAP, rule, () -> wording.withFacts(withFacts));
        }
        List<Overlap> accepted = accepts(number)
                ? search.withRules(number, rival -> !rules.get(rival).isFinal(), Findings.MOST_LISTED)
                : List.of();
        if (!accepted.isEmpty()) {
            inspection.findings.accept(
                    Check.OVERLAP,
                    rule,
                    accepted.stream().map(overlap -> rules.get(overlap.rival())).toList());
        }
    }

    /** The rule with the most rivals goes first and takes all its overlaps, so that one cause gives one finding. */
    private void reportByRule(IntList contested) {
        long[] mostRivalsFirst = new long[contested.size()];
        for (int i = 0; i < mostRivalsFirst.length; i++) {
            Rule rule = rules.get(contested.get(i));
            mostRivalsFirst[i] =
                    ((long) -rules.opposing(rule.when(), rule.then()).size() << 32) | contested.get(i);
        }
        Arrays.sort(mostRivalsFirst);
        BitSet done = new BitSet();
        for (long key : mostRivalsFirst) {
            int rule = (int) key;
            done.set(rule);
            List<Overlap> overlaps = search.withRules(
                    rule,
                    rival -> !done.get(rival) && !rules.get(rival).isFinal() && !accepts(rival),
                    inspection.findings.isListing(Check.OVERLAP) ? OverlapWording.MOST_RIVALS + 1 : 1);
            if (!overlaps.isEmpty()) {
                inspection.findings.add(Check.OVERLAP, () -> wording.withRules(overlaps));
            }
        }
    }

    /** A final rule that was dropped as redundant is protected all the same. */
    private void refuseAgainst(int[] finals) {
        Map<Integer, List<Overlap>> byFinal = new TreeMap<>();
        for (int rule : finals) {
            List<Overlap> overlaps = search.withRules(rule, rival -> isJudgedWith(rule, rival), Integer.MAX_VALUE);
            overlaps.addAll(search.withFacts(rule, false));
            byFinal.put(rule, overlaps);
        }
        byFinal.forEach((rule, overlaps) -> {
            if (overlaps.isEmpty() && !inspection.contradicted.isEmpty()) {
                overlaps.addAll(search.echoes(rule, rival -> isJudgedWith(rule, rival)));
                overlaps.addAll(search.withFacts(rule, true));
            }
        });
        Map<Integer, List<Overlap>> byOffender = new TreeMap<>();
        byFinal.forEach((rule, overlaps) -> {
            List<Overlap> withFacts =
                    overlaps.stream().filter(Overlap::isWithFact).toList();
            if (!withFacts.isEmpty()) {
                inspection.findings.refuse(wording.withFacts(withFacts));
            }
            overlaps.stream()
                    .filter(overlap -> !overlap.isWithFact())
                    .forEach(overlap -> byOffender
                            .computeIfAbsent(overlap.rival(), unused -> new ArrayList<>())
                            .add(overlap.fromOtherSide()));
        });
        byOffender.values().forEach(overlaps -> inspection.findings.refuse(wording.withRules(overlaps)));
    }

    /** Two final rules are judged once. */
    private boolean isJudgedWith(int finalRule, int rival) {
        return !rules.get(rival).isFinal() || rival < finalRule || !rules.isLive(finalRule);
    }
}
