package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.logic.eval.RankedEntries;
import dev.commonground.logic.search.EntryIndex;
import dev.commonground.logic.search.Prover;
import dev.commonground.merge.MergeResult.RedundancyKind;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Drops each merged rule whose conclusion the others reach wherever it fires. */
final class RedundantRules {
    private final MergeState merge;
    private final DraftRules rules;
    private final Prover prover;

    /** The rules that were dropped as {@link RedundancyKind#CONDITIONAL}. */
    private final BitSet conditional = new BitSet();

    RedundantRules(MergeState merge) {
        this.merge = merge;
        this.rules = merge.rules;
        this.prover = new Prover(rules);
    }

    void drop() {
        // DMN's default outputs make no row redundant: a row that says the same is there on purpose.
        int[] defaults = IntStream.range(0, rules.size())
                .filter(rule -> rules.isLive(rule) && rules.get(rule).header().is(RuleHeader.Role.DEFAULT))
                .toArray();
        Arrays.stream(defaults).forEach(rules::drop);
        dropOneByOne();
        record();
        Arrays.stream(defaults).forEach(rules::restore);
    }

    /**
     * Of two equal rules one stays: a final one, or else the first by id. Conditional redundancy is only a note, so those rules go last,
     * and hide no warning. A rule that accepts {@code redundant} goes at once, so that no other is reported in its place.
     */
    private void dropOneByOne() {
        List<int[]> postponed = new ArrayList<>();
        for (int number : finalsLast()) {
            int[] unit = rules.get(number).header().row() == null ? rules.alternativesOf(number) : wholeRow(number);
            if (rules.isLive(number) && followsFromTheOthers(unit, RedundancyKind.CONDITIONAL)) {
                if (followsFromTheOthers(unit, RedundancyKind.EVIDENT)) {
                    drop(unit, RedundancyKind.EVIDENT);
                } else if (acceptsRedundancy(rules.get(number))) {
                    drop(unit, RedundancyKind.CONDITIONAL);
                } else {
                    postponed.add(unit);
                }
            }
        }
        for (int[] unit : postponed) {
            if (rules.isLive(unit[0]) && followsFromTheOthers(unit, RedundancyKind.CONDITIONAL)) {
                drop(unit, RedundancyKind.CONDITIONAL);
            }
        }
    }

    /** One alternative of each rule that shares its conclusion with another, from the last by id to the first. */
    private int[] finalsLast() {
        int[] all = rules.byAttribute().items();
        IntList order = new IntList();
        IntList finals = new IntList();
        for (int at = all.length - 1;
                at >= 0;
                at -= rules.get(all[at]).header().form().alternatives()) {
            Rule rule = rules.get(all[at]);
            boolean hasTwin = rules.byAtom().size(rule.then().atom())
                    > rule.header().form().alternatives();
            if (hasTwin && !rule.isAbsence() && !rule.header().is(RuleHeader.Role.MATCH)) {
                (rule.isFinal() ? finals : order).add(all[at]);
            }
        }
        order.addAll(finals.toArray());
        return order.toArray();
    }

    /** A row must fill all its cells, so one of its conclusions alone is never redundant. */
    private int[] wholeRow(int number) {
        String id = rules.get(number).id();
        int first = number;
        while (first > 0 && rules.get(first - 1).id().equals(id)) {
            first--;
        }
        return IntStream.range(first, rules.size())
                .takeWhile(rule -> rules.get(rule).id().equals(id))
                .filter(rules::isLive)
                .toArray();
    }

    private static boolean acceptsRedundancy(Rule rule) {
        return rule.header().accepts().stream()
                .anyMatch(entry -> entry.check().id().equals("redundant"));
    }

    /** Whether all these alternatives are entailed. All are left out meanwhile, so that none serves as the reason for another. */
    private boolean followsFromTheOthers(int[] unit, RedundancyKind kind) {
        for (int rule : unit) {
            rules.drop(rule);
        }
        boolean follows = Arrays.stream(unit).allMatch(rule -> isEntailed(rule, kind));
        for (int rule : unit) {
            rules.restore(rule);
        }
        return follows;
    }

    private boolean isEntailed(int number, RedundancyKind kind) {
        Rule rule = rules.get(number);
        EntryIndex own = new EntryIndex(rule.unless(), rules);
        prover.assumeInsteadOf(
                number,
                kind == RedundancyKind.EVIDENT
                        ? own::covers
                        : entry -> own.covers(Objects.requireNonNullElse(entry.and(rule.when()), entry)));
        return prover.proves(rule.then());
    }

    private void drop(int[] unit, RedundancyKind kind) {
        for (int rule : unit) {
            rules.drop(rule);
            merge.redundant.set(rule);
            conditional.set(rule, kind == RedundancyKind.CONDITIONAL);
        }
    }

    /** Records the dropped rules with their reasons. This comes last, so that only rules which stay are named. */
    private void record() {
        int first = merge.redundant.nextSetBit(0);
        while (first >= 0) {
            int[] alternatives = rules.alternativesOf(first);
            List<Rule> by = new ArrayList<>();
            for (int rule : alternatives) {
                if (!isEntailed(rule, RedundancyKind.CONDITIONAL)) {
                    throw new IllegalStateException(
                            "dropping " + rules.get(rule).id() + " changed a decision");
                }
                by.addAll(prover.chainTo(List.of(rules.get(rule).then())));
            }
            List<Rule> reasons = Rule.whole(
                    alternatives.length == 1 ? by : by.stream().distinct().toList());
            merge.redundancies.add(new MergeResult.Redundancy(
                    rules.get(first),
                    reasons,
                    conditional.get(first) ? RedundancyKind.CONDITIONAL : RedundancyKind.EVIDENT));
            rules.get(alternatives)
                    .forEach(rule -> merge.drop(RankedEntries.without(rule), MergedRules.Reason.REDUNDANT, reasons));
            first = merge.redundant.nextSetBit(first + alternatives.length);
        }
    }
}
