package dev.commonground.logic.search;

import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;

/** Whether chaining from one rule's conditions and conclusion reaches another's conditions. */
public final class Implication {
    private final IndexedRules rules;
    private final Prover prover;

    public Implication(IndexedRules rules) {
        this.rules = rules;
        this.prover = new Prover(rules);
    }

    public boolean holds(Rule specific, Rule general) {
        Conjunction wanted = general.when();
        boolean needsChaining = false;
        for (int i = 0; i < wanted.size(); i++) {
            if (!specific.when().ensures(wanted.get(i))) {
                if (!rules.isDerived(wanted.get(i))) {
                    return false;
                }
                needsChaining = true;
            }
        }
        if (needsChaining) {
            prover.assumeFired(specific);
        }
        return !needsChaining || prover.proves(wanted);
    }

    /** Whether each alternative of one rule implies some alternative of another. */
    public boolean holdsWhole(List<Rule> specific, List<Rule> general) {
        return specific.stream().allMatch(one -> general.stream().anyMatch(other -> holds(one, other)));
    }

    /** The rules through which the implication runs: none if it is direct, or does not hold. */
    public List<Rule> chain(Rule specific, Rule general) {
        if (specific.when().ensures(general.when())) {
            return List.of();
        }
        prover.assumeFired(specific);
        return prover.proves(general.when()) ? prover.chainTo(general.when()) : List.of();
    }
}
