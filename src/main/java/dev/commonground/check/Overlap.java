package dev.commonground.check;

import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;

/**
 * A rule that fires together with a rival, or although a fact excludes its conclusion.
 *
 * @param rival the other rule's number, or {@link #FACT}
 * @param given the excluding fact, or nothing if the rival is a rule
 * @param echo whether it happens only after a contradiction upstream
 */
record Overlap(int rule, int rival, Conjunction given, Conjunction situation, boolean echo) {
    static final int FACT = -1;

    boolean isWithFact() {
        return rival == FACT;
    }

    List<Rule> sides(IndexedRules rules) {
        return isWithFact() ? List.of(rules.get(rule)) : List.of(rules.get(rule), rules.get(rival));
    }

    Overlap fromOtherSide() {
        return new Overlap(/* rule= */ rival, /* rival= */ rule, given, situation, echo);
    }
}
