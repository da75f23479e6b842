package dev.commonground.check;

import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Rule;
import java.util.List;

/** Questions on which the solver used up its budget. */
final class UndecidedCheck {
    private UndecidedCheck() {}

    static void run(Inspection inspection) {
        for (Rule rule : inspection.merge.undecided()) {
            inspection.giveUp(
                    Check.CONFLICT, List.of(rule), "the exceptions to " + rule.id() + " leave anything of it");
        }
    }

    static Finding word(List<Rule> sides, String question, int budget) {
        return Finding.of(Check.UNDECIDED, sides.get(0).place(), "the solver could not tell whether " + question)
                .rules(sides)
                .fix("raise `solverBudget` (now " + budget + "), or simplify these rules and those they depend on.");
    }
}
