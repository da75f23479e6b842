package dev.commonground.logic.search;

import dev.commonground.collect.Lists;
import dev.commonground.collect.MinimalSublist;
import dev.commonground.collect.Runs;
import dev.commonground.domain.Glob;
import dev.commonground.domain.TextDomain;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.ValueWords;
import dev.commonground.source.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Widens one situation to conditions under which something always holds, so that none of them can be left out or loosened. */
final class Widening {
    private final Predicate<Collection<Condition>> suffices;
    private final Predicate<Collection<Condition>> occurs;
    private final Map<Attribute, Condition> region = new LinkedHashMap<>();

    private Widening(Predicate<Collection<Condition>> suffices, Predicate<Collection<Condition>> occurs) {
        this.suffices = suffices;
        this.occurs = occurs;
    }

    /** Takes two tests of some conditions: whether the outcome occurs everywhere under them, and whether it occurs anywhere. */
    static Conjunction of(
            Conjunction situation, Predicate<Collection<Condition>> suffices, Predicate<Collection<Condition>> occurs) {
        Widening widening = new Widening(suffices, occurs);
        List<Condition> facts = MinimalSublist.minimal(situation.asList(), suffices::test);
        facts.forEach(fact -> widening.region.put(fact.attribute(), fact));
        facts.stream()
                .filter(fact -> fact.attribute().size() > 2 || !fact.attribute().isListed())
                .forEach(fact -> widening.region.put(fact.attribute(), widening.widen(fact)));
        return Conjunction.of(widening.region.values());
    }

    private Collection<Condition> with(Attribute attribute, Runs values) {
        Map<Attribute, Condition> changed = new LinkedHashMap<>(region);
        changed.put(attribute, attribute.isAnyOf(values));
        return changed.values();
    }

    private Condition widen(Condition fact) {
        Attribute attribute = fact.attribute();
        if (fact.value() == attribute.absent() && !attribute.isListed()) {
            return fact;
        }
        if (attribute.declaration().type().hasOrder()) {
            int from = fact.value()
                    - reach(
                            fact.value(),
                            by -> suffices.test(with(attribute, Runs.of(fact.value() - by, fact.value() + 1))));
            int last = fact.value()
                    + reach(
                            attribute.size() - 1 - fact.value(),
                            by -> suffices.test(with(attribute, Runs.of(from, fact.value() + by + 1))));
            return attribute.isAnyOf(Runs.of(from, last + 1));
        }
        return attribute.isListed() ? widenList(fact) : widenText(fact, (TextDomain) attribute.domain());
    }

    /** The greatest distance, up to a limit, at which a test still holds. */
    private static int reach(int limit, IntPredicate holds) {
        int low = 0;
        int high = limit;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (holds.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private Condition widenList(Condition fact) {
        Attribute attribute = fact.attribute();
        Runs others = fact.values().complement(attribute.size());
        if (!occurs.test(with(attribute, others))) {
            return fact;
        }
        Function<List<Integer>, Runs> without =
                barred -> Runs.union(Lists.map(barred, Runs::of)).complement(attribute.size());
        return attribute.isAnyOf(without.apply(MinimalSublist.minimal(
                Arrays.stream(others.toArray()).boxed().toList(),
                barred -> suffices.test(with(attribute, without.apply(barred))))));
    }

    /** Describes the cell by the patterns that it does and does not match, and keeps only the widest of those that are needed. */
    private Condition widenText(Condition fact, TextDomain texts) {
        Attribute attribute = fact.attribute();
        Predicate<Glob> matches = pattern -> texts.matching(pattern).contains(fact.value());
        Function<List<Glob>, Runs> cells = patterns -> Runs.union(Lists.map(
                        patterns,
                        pattern -> matches.test(pattern)
                                ? texts.matching(pattern).complement(texts.size())
                                : texts.matching(pattern)))
                .complement(texts.size());
        List<Glob> needed = MinimalSublist.minimal(
                texts.patterns().stream()
                        .sorted(Comparator.<Glob, Boolean>comparing(matches::test)
                                .thenComparingInt(
                                        pattern -> texts.matching(pattern).size()))
                        .toList(),
                patterns -> suffices.test(with(attribute, cells.apply(patterns))));
        List<Constraint> parts = new ArrayList<>();
        List<Constraint> others = new ArrayList<>();
        needed.forEach(
                pattern -> (matches.test(pattern) ? parts : others).add(new Constraint.Matches(pattern.pattern())));
        if (!others.isEmpty()) {
            parts.add(new Constraint.Not(others.size() == 1 ? others.get(0) : new Constraint.Any(others)));
        }
        if (parts.isEmpty()) {
            return attribute.isOptional() ? attribute.isAnyOf(attribute.presentValues()) : fact;
        }
        Constraint written = parts.size() == 1 ? parts.get(0) : new Constraint.All(parts);
        return attribute
                .isAnyOf(cells.apply(needed))
                .writtenAs(attribute.isOptional() ? ValueWords.withoutAbsent(written) : written);
    }
}
