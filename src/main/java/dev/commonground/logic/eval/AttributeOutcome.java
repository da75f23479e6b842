package dev.commonground.logic.eval;

import dev.commonground.collect.Lists;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The outcome of an evaluation for one declared attribute. For a set, it sums up the members.
 *
 * @param claims if decided, the value, or one for each member of a set; if contradictory, the opposing values; else empty
 */
public record AttributeOutcome(Attribute attribute, Status status, List<Evaluation.Claim> claims) {
    /** Whether the attribute has one value, none, or several. */
    public enum Status {
        DECIDED,
        UNDECIDED,
        CONTRADICTORY
    }

    /** A set is contradictory if any member is, and else undecided if any is. */
    public static AttributeOutcome of(Attribute attribute, Function<Attribute, List<Evaluation.Claim>> sidesOf) {
        if (!attribute.isMember()) {
            List<Evaluation.Claim> sides = sidesOf.apply(attribute);
            return new AttributeOutcome(
                    attribute,
                    sides.isEmpty() ? Status.UNDECIDED : sides.size() == 1 ? Status.DECIDED : Status.CONTRADICTORY,
                    sides);
        }
        List<Evaluation.Claim> decided = new ArrayList<>();
        Map<Condition, Evaluation.Claim> disputed = new LinkedHashMap<>();
        for (Attribute member : attribute.parts()) {
            List<Evaluation.Claim> sides = sidesOf.apply(member);
            if (sides.size() > 1) {
                sides.forEach(side -> disputed.put(side.atom(), side));
            } else {
                decided.addAll(sides);
            }
        }
        if (!disputed.isEmpty()) {
            return new AttributeOutcome(attribute, Status.CONTRADICTORY, List.copyOf(disputed.values()));
        }
        return decided.size() == attribute.parts().size()
                ? new AttributeOutcome(attribute, Status.DECIDED, decided)
                : new AttributeOutcome(attribute, Status.UNDECIDED, List.of());
    }

    /** The value, if it is decided. */
    public Term value() {
        return attribute.isMember()
                ? Conjunction.of(Lists.map(claims, Evaluation.Claim::atom))
                        .asFacts()
                        .get(0)
                : claims.get(0).atom().asFact();
    }

    /** The written rules that conclude the claims, without the implicit {@link AbsenceRules}. */
    public List<Rule> rules() {
        return Rule.whole(
                claims.stream().flatMap(claim -> claim.rules().stream()).toList());
    }

    public List<String> ids() {
        return rules().stream().map(Rule::id).distinct().sorted().toList();
    }
}
