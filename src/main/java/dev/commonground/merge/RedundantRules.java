package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.RankedEntries;
import dev.commonground.logic.search.Antichain;
import dev.commonground.logic.search.EntryIndex;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Prover;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Drops each merged rule whose conclusion the others reach wherever it fires. */
final class RedundantRules {
    private final MergeResult merge;
    private final IndexedRules rules;
    private final Prover prover;

    /** By atom, whether its rules are known to need no proof. */
    private final @Nullable Boolean[] areIndependent;

    RedundantRules(MergeResult merge) {
        this.merge = merge;
        this.rules = merge.rules();
        this.prover = new Prover(rules);
        this.areIndependent = new Boolean[rules.vocabulary().atomCount()];
    }

    /** One at a time, so that of two equal rules one stays: a final one, or else the first by id. */
    void drop() {
        // A row that says what the default would is still there on purpose.
        IntList defaults = new IntList();
        if (!merge.isPlain()) {
            for (int rule = 0; rule < rules.size(); rule++) {
                if (rules.isLive(rule) && rules.get(rule).header().is(RuleHeader.Role.DEFAULT)) {
                    defaults.add(rule);
                    rules.drop(rule);
                }
            }
        }
        dropFinalsLast();
        // Only now is it known which rules stay, and only those should be named as the reason.
        int first = merge.redundant.nextSetBit(0);
        while (first >= 0) {
            int[] alternatives = rules.alternativesOf(first);
            List<Rule> by = new ArrayList<>();
            for (int rule : alternatives) {
                if (!isEntailed(rule)) {
                    throw new IllegalStateException(
                            "dropping " + rules.get(rule).id() + " changed a decision");
                }
                by.addAll(prover.chainTo(List.of(rules.get(rule).then())));
            }
            List<Rule> reasons = Rule.whole(
                    alternatives.length == 1 ? by : by.stream().distinct().toList());
            merge.redundancies.add(new MergeResult.Redundancy(rules.get(first), reasons, false));
            rules.get(alternatives)
                    .forEach(rule -> merge.drop(RankedEntries.without(rule), MergedRules.Reason.REDUNDANT, reasons));
            first = merge.redundant.nextSetBit(first + alternatives.length);
        }
        for (int rule : defaults.toArray()) {
            rules.restore(rule);
        }
    }

    private void dropFinalsLast() {
        int[] order = rules.byAttribute().items();
        IntList finals = new IntList();
        for (int at = order.length - 1;
                at >= 0;
                at -= rules.get(order[at]).header().form().alternatives()) {
            if (rules.get(order[at]).isFinal()) {
                finals.add(order[at]);
            } else {
                dropIfRedundant(order[at]);
            }
        }
        for (int at = 0; at < finals.size(); at++) {
            dropIfRedundant(finals.get(at));
        }
    }

    private void dropIfRedundant(int number) {
        Rule rule = rules.get(number);
        boolean hasTwin =
                rules.byAtom().size(rule.then().atom()) > rule.header().form().alternatives();
        if (hasTwin
                && !areIndependent(rule.then().atom())
                && rules.isLive(number)
                && !rule.isAbsence()
                && !rule.header().is(RuleHeader.Role.MATCH)) {
            dropIfEntailed(rule.header().row() == null ? rules.alternativesOf(number) : wholeRow(number));
        }
    }

    /** Where the rules for an atom test only inputs, one follows only from another whose conditions it ensures. */
    private boolean areIndependent(int atom) {
        Boolean known = areIndependent[atom];
        if (known == null) {
            List<Conjunction> conditions = Lists.map(rules.get(rules.byAtom().all(atom)), Rule::when);
            known = Antichain.isEvident(conditions) && conditions.stream().allMatch(this::testsOnlyInputs);
            areIndependent[atom] = known;
        }
        return known;
    }

    private boolean testsOnlyInputs(Conjunction conditions) {
        for (int at = 0; at < conditions.size(); at++) {
            if (rules.isDerived(conditions.get(at))) {
                return false;
            }
        }
        return true;
    }

    /** A row must fill all its cells, so one of them alone is never redundant. */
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

    /** No alternative may serve as the reason for another. */
    private void dropIfEntailed(int[] alternatives) {
        for (int rule : alternatives) {
            rules.drop(rule);
        }
        boolean areEntailed = true;
        for (int rule : alternatives) {
            areEntailed = areEntailed && isEntailed(rule);
        }
        for (int rule : alternatives) {
            if (areEntailed) {
                merge.redundant.set(rule);
            } else {
                rules.restore(rule);
            }
        }
    }

    private boolean isEntailed(int number) {
        Rule rule = rules.get(number);
        EntryIndex own = new EntryIndex(rule.unless(), rules);
        prover.assumeInsteadOf(
                number,
                merge.isPlain()
                        ? own::covers
                        : entry -> own.covers(Objects.requireNonNullElse(entry.and(rule.when()), entry)));
        return prover.proves(rule.then());
    }
}
