package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import java.util.List;

/** Searches for facts on which one of some attributes gets a value. The answers are exact. */
public final class AnswerSearch {
    private final SatEncoding encoding;
    private final int budget;

    public AnswerSearch(IndexedRules rules, int budget) {
        encoding = new SatEncoding(rules, SatEncoding.Mode.SITUATIONS, new Prover(rules));
        this.budget = budget;
    }

    /** Finds such facts that also meet some conditions on inputs. */
    public SearchAnswer find(List<List<Condition>> oneOfEach, List<Attribute> decisions) {
        oneOfEach.forEach(values -> values.forEach(encoding::include));
        return encoding.solve(
                IntList.of(
                        encoding.all(oneOfEach, values -> encoding.any(values, encoding::holds)),
                        encoding.any(decisions, decision -> encoding.all(decision.parts(), encoding::isDecided))),
                budget);
    }
}
