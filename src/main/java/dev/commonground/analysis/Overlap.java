package dev.commonground.analysis;

import static java.util.Objects.requireNonNull;

import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule that fires together with a rival, or although a fact excludes its conclusion.
 *
 * @param rival null if the other side is a fact
 * @param given the excluding fact, or nothing if the other side is a rule
 * @param followsAnother whether it happens only after a contradiction upstream
 */
public record Overlap(
        Rule rule, @Nullable Rule rival, Conjunction given, Conjunction situation, boolean followsAnother) {
    public List<Rule> sides() {
        return rival == null ? List.of(rule) : List.of(rule, rival);
    }

    Overlap fromOtherSide() {
        return new Overlap(/* rule= */ requireNonNull(rival), /* rival= */ rule, given, situation, followsAnother);
    }
}
