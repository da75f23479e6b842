package dev.commonground.bind;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Multiplies formulas out into alternatives. One instance serves a whole policy, and holds it to the limit on their total size. */
final class Alternatives {
    private static final int MOST_PER_RULE = 1_024;
    private static final int MOST_CONDITIONS = 2_000_000;
    private static final int MOST_CONDITIONS_PER_RULE = 20;

    private long room;

    /** For a policy of this many rules. */
    Alternatives(long rules) {
        room = MOST_CONDITIONS + MOST_CONDITIONS_PER_RULE * rules;
    }

    /**
     * The alternatives of a formula: sorted, each once, and without those that can never hold.
     *
     * @throws BadValue past a limit
     */
    List<Conjunction> of(Formula formula) {
        if (room < 0) {
            throw new AlreadyReported();
        }
        List<Conjunction> alternatives = new ArrayList<>(expand(formula, false));
        Collections.sort(alternatives);
        room -= sizeOf(alternatives);
        requireRoom(0);
        return alternatives;
    }

    /**
     * Counts the further copies of a rule's alternatives, one for each conclusion but the first.
     *
     * @throws BadValue past the limit
     */
    void copy(List<Conjunction> alternatives, int copies) {
        if (room < 0) {
            throw new AlreadyReported();
        }
        room -= sizeOf(alternatives) * copies;
        requireRoom(0);
    }

    private static long sizeOf(Collection<Conjunction> alternatives) {
        return alternatives.stream().mapToLong(Conjunction::size).sum();
    }

    private void requireRoom(long conditions) {
        if (conditions > room) {
            room = -1;
            throw new BadValue(
                    "with these, the conditions of the policy multiply out past the limit of "
                            + Phrases.number(MOST_CONDITIONS) + ", plus " + MOST_CONDITIONS_PER_RULE + " for each rule",
                    "let a rule of its own conclude a boolean from what many rules repeat under `anyOf`, `unless` or `only`, and test that boolean.");
        }
    }

    private static void requireFew(long alternatives) {
        if (alternatives > MOST_PER_RULE) {
            throw new BadValue(
                    "these conditions multiply out past the limit of " + Phrases.count(MOST_PER_RULE, "alternative"),
                    "write choices on one attribute as a list of values. Or let a rule of its own conclude a boolean from one `anyOf`, and test that boolean.");
        }
    }

    private Set<Conjunction> expand(Formula formula, boolean isNegated) {
        if (formula instanceof Formula.Not not) {
            return expand(not.part(), !isNegated);
        }
        if (formula instanceof Formula.Is is) {
            Condition condition = isNegated ? is.condition().negated() : is.condition();
            return condition == null ? Set.of() : Set.of(Conjunction.of(List.of(condition)));
        }
        Formula.Joined joined = (Formula.Joined) formula;
        if (joined.needsAll() != isNegated) {
            return all(joined.parts(), isNegated);
        }
        Set<Conjunction> any = new LinkedHashSet<>();
        for (Formula part : joined.parts()) {
            any.addAll(expand(part, isNegated));
            requireFew(any.size());
        }
        return any;
    }

    /** The alternatives of an "and". Parts with only one alternative are joined in a single step, as there may be thousands. */
    private Set<Conjunction> all(List<Formula> parts, boolean isNegated) {
        Map<Attribute, Condition> certain = new LinkedHashMap<>();
        Set<Conjunction> choices = Set.of(Conjunction.ALWAYS);
        for (Formula part : parts) {
            Set<Conjunction> options = expand(part, isNegated);
            if (options.size() != 1) {
                choices = product(choices, options);
                continue;
            }
            for (Condition condition : options.iterator().next()) {
                if (certain.merge(condition.attribute(), condition, Condition::and) == null) {
                    return Set.of();
                }
            }
        }
        return product(Set.of(Conjunction.of(certain.values())), choices);
    }

    private Set<Conjunction> product(Set<Conjunction> some, Set<Conjunction> others) {
        requireFew((long) some.size() * others.size());
        requireRoom(sizeOf(some) * others.size() + sizeOf(others) * some.size());
        Set<Conjunction> product = new LinkedHashSet<>();
        for (Conjunction one : some) {
            for (Conjunction other : others) {
                Conjunction both = one.and(other);
                if (both != null) {
                    product.add(both);
                }
            }
        }
        return product;
    }
}
