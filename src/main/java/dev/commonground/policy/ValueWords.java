package dev.commonground.policy;

import dev.commonground.collect.Runs;
import dev.commonground.source.Constraint;
import java.util.Arrays;
import java.util.List;

/** Turns some values of an attribute that is no set back into a condition of a policy file. */
public final class ValueWords {
    private ValueWords() {}

    static Constraint describe(Attribute attribute, Runs values) {
        if (!attribute.isOptional()) {
            return present(attribute, values);
        }
        Runs present = values.and(attribute.presentValues());
        boolean hasAll = present.size() == attribute.absent();
        if (!values.contains(attribute.absent())) {
            return hasAll ? new Constraint.Exists(true) : withoutAbsent(present(attribute, present));
        } else if (present.isEmpty()) {
            return new Constraint.Exists(false);
        } else if (hasAll) {
            return new Constraint.Any(List.of(new Constraint.Exists(true), new Constraint.Exists(false)));
        }
        Constraint described = present(attribute, present);
        return admitsAbsent(described)
                ? described
                : new Constraint.Any(List.of(described, new Constraint.Exists(false)));
    }

    /** The same constraint for all other values, but absent does not meet it. */
    public static Constraint withoutAbsent(Constraint constraint) {
        return admitsAbsent(constraint)
                ? new Constraint.All(List.of(new Constraint.Exists(true), constraint))
                : constraint;
    }

    private static boolean admitsAbsent(Constraint constraint) {
        if (constraint instanceof Constraint.Not not) {
            return !admitsAbsent(not.part());
        } else if (constraint instanceof Constraint.Any any) {
            return any.parts().stream().anyMatch(ValueWords::admitsAbsent);
        } else if (constraint instanceof Constraint.All all) {
            return all.parts().stream().allMatch(ValueWords::admitsAbsent);
        }
        return constraint instanceof Constraint.Values listed && listed.isNegated();
    }

    /** Takes values other than absent. Whether absent meets the result is left to the caller. */
    private static Constraint present(Attribute attribute, Runs values) {
        if (!attribute.isListed()) {
            return attribute.domain().describe(values);
        }
        int size = values.size();
        if (attribute.isBoolean()) {
            return size == 1
                    ? new Constraint.Truth(values.contains(1), attribute.isOptional())
                    : new Constraint.Any(List.of(new Constraint.Truth(false), new Constraint.Truth(true)));
        }
        // Uses `not` if most of many values are allowed.
        int all = attribute.absent();
        boolean isNegated = size > 3 && 2 * size > all && size < all;
        int[] listed = (isNegated ? values.complement(all) : values).toArray();
        return new Constraint.Values(
                Arrays.stream(listed).mapToObj(attribute.names()::get).toList(), isNegated);
    }
}
