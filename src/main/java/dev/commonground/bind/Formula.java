package dev.commonground.bind;

import dev.commonground.policy.Condition;
import java.util.List;

/** Conditions with "and", "or" and "not" between them, before they are multiplied out. */
sealed interface Formula {
    /** One condition. */
    record Is(Condition condition) implements Formula {}

    /** All of some formulas, or else any of them. */
    record Joined(List<Formula> parts, boolean needsAll) implements Formula {}

    /** Holds once its part is known not to hold. */
    record Not(Formula part) implements Formula {}
}
