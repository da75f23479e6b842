package dev.commonground.document;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import dev.commonground.source.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reason why a situation does not pass a gate. It holds no value of the document, so situations with the same cells share it.
 *
 * @param subject the attribute of the gate's {@code expect} or {@code when} that is at fault
 * @param outcome the subject's value, if rules decide it
 * @param isInWhen whether the trouble is that nobody can tell if the gate applies
 * @param inputs the conditions on inputs that lead to it, the likeliest culprit first
 * @param rules the rules that lead to it, upstream first
 */
record Cause(
        Kind kind,
        Attribute subject,
        @Nullable Term outcome,
        boolean isInWhen,
        List<Condition> inputs,
        List<Rule> rules,
        @Nullable NearMiss nearMiss) {
    /** What is wrong. */
    enum Kind {
        WRONG_VALUE,
        UNKNOWN_FACT,
        NO_RULE,
        CONTRADICTION,
        FORBIDDEN_FACTS
    }

    /** The rule that came nearest to giving another result, and those of its conditions that do not hold. */
    record NearMiss(Rule rule, boolean isException, List<Condition> lacking) {}
}
