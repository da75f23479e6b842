package dev.commonground.analysis;

import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;

/**
 * A question about some rules on which the solver used up its budget.
 *
 * @param fact for an overlap with a fact, that fact; else nothing
 */
public record OpenQuestion(Topic topic, List<Rule> rules, Conjunction fact) {
    /** What was asked, named after the check that would have reported a yes. */
    public enum Topic {
        OVERLAP,
        GAP,
        NEVER_APPLIES,
        CONFLICT
    }

    static OpenQuestion of(Topic topic, Rule rule) {
        return new OpenQuestion(topic, List.of(rule), Conjunction.ALWAYS);
    }
}
