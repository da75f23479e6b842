package dev.commonground.merge;

import dev.commonground.logic.search.EntryIndex;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Prover;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import java.util.List;

/** Drops each merged rule whose conclusion the others reach wherever it fires. */
final class RedundantRules {
    private final MergeResult merge;
    private final IndexedRules rules;
    private final Prover prover;

    RedundantRules(MergeResult merge) {
        this.merge = merge;
        this.rules = merge.rules();
        this.prover = new Prover(rules);
    }

    /** One at a time, so that of two equal rules one stays: a final one, or else the first by id. */
    void drop() {
        dropAmong(false);
        dropAmong(true);
        // Only now is it known which rules stay, and only those should be named as the reason.
        merge.redundant.stream().forEach(rule -> {
            if (!isEntailed(rule)) {
                throw new IllegalStateException("dropping " + rules.get(rule).id() + " changed a decision");
            }
            List<Rule> by = prover.chainTo(List.of(rules.get(rule).then()));
            merge.redundancies.add(new MergeResult.Redundancy(rules.get(rule), by, false));
            merge.drop(rules.get(rule), MergedRules.Reason.REDUNDANT, by);
        });
    }

    private void dropAmong(boolean finals) {
        int[] order = rules.byAttribute().items();
        for (int at = order.length - 1; at >= 0; at--) {
            int number = order[at];
            Rule rule = rules.get(number);
            boolean hasTwin = rules.byAtom().size(rule.then().atom()) > 1;
            if (hasTwin && rule.isFinal() == finals && rules.isLive(number) && isEntailed(number)) {
                rules.drop(number);
                merge.redundant.set(number);
            }
        }
    }

    private boolean isEntailed(int number) {
        Rule rule = rules.get(number);
        prover.assumeInsteadOf(number, new EntryIndex(rule.unless(), rules)::covers);
        return prover.proves(rule.then());
    }
}
