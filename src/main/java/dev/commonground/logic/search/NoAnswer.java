package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Rule;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a full situation can leave an attribute without a value.
 *
 * @param attribute for a set, one member
 * @param rule the rule that gives way there; null for any lack of a value
 */
public record NoAnswer(
        Kind kind, Attribute attribute, @Nullable Rule rule) {
    /** Why there is none. */
    public enum Kind {
        ANY,

        /** The rule gives way, and its conclusion is neither reached nor ruled out. */
        GAP,

        /** The rule gives way, and a group rules its conclusion out without giving another. */
        GROUP_GAP
    }

    public static NoAnswer of(Attribute attribute) {
        return new NoAnswer(Kind.ANY, attribute, null);
    }

    public static NoAnswer gap(Rule rule) {
        return new NoAnswer(Kind.GAP, rule.then().attribute(), rule);
    }

    public static NoAnswer groupGap(Rule rule) {
        return new NoAnswer(Kind.GROUP_GAP, rule.then().attribute(), rule);
    }

    /** The literals that all hold in just the situations that have no answer in this way. */
    IntList goals(SatEncoding encoding) {
        IntList goals = IntList.of(isOpen(encoding));
        if (rule != null) {
            rule.when().forEach(condition -> goals.add(encoding.holds(condition)));
            // Where a barrier holds, the rule had no answer before the merge either, so that is no gap.
            if (!rule.barriers().isEmpty()) {
                goals.add(encoding.fires(rule.withUnless(rule.barriers())));
            }
        }
        return goals;
    }

    /** A literal for the lack of an answer alone, without the rule's conditions. */
    int isOpen(SatEncoding encoding) {
        return switch (kind) {
            case ANY -> -encoding.hasValue(attribute);
            case GAP -> -encoding.settles(requireNonNull(rule).then());
            case GROUP_GAP ->
                encoding.allOf(
                        IntList.of(encoding.settles(requireNonNull(rule).then()), -encoding.hasValue(attribute)));
        };
    }
}
