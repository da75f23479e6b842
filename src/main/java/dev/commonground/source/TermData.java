package dev.commonground.source;

import dev.commonground.collect.Lists;
import dev.commonground.text.Null;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Conditions as the booleans, decimals, strings, lists and maps that YAML and JSON both hold. */
public final class TermData {
    private TermData() {}

    /** A map from names to constraints. If {@code anyOf} occurs twice, it is a list of such maps instead. A rule's {@code unless} is left out. */
    public static Object of(List<Term> terms) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (Term term : terms) {
            if (!isUnless(term) && map.put(term.attribute(), of(term.constraint())) != null) {
                return terms.stream()
                        .filter(each -> !isUnless(each))
                        .map(each -> of(List.of(each)))
                        .toList();
            }
        }
        return map;
    }

    /** The maps of a rule's {@code unless}, which stands last among its conditions. */
    public static List<Object> unlessOf(List<Term> terms) {
        Term last = terms.isEmpty() ? null : terms.get(terms.size() - 1);
        return last != null && isUnless(last) ? options((Constraint.Choice) last.constraint()) : List.of();
    }

    private static boolean isUnless(Term term) {
        return term.constraint() instanceof Constraint.Choice choice && choice.isNegated();
    }

    public static Object of(Constraint constraint) {
        if (constraint instanceof Constraint.Truth truth) {
            return truth.value();
        } else if (constraint instanceof Constraint.Exists test) {
            return Map.of("exists", test.exists());
        } else if (constraint instanceof Constraint.Absent) {
            return Null.VALUE;
        } else if (constraint instanceof Constraint.Values listed) {
            Object values = listed.values().size() == 1 ? listed.values().get(0) : listed.values();
            return listed.isNegated() ? Map.of("not", values) : values;
        } else if (constraint instanceof Constraint.Literal literal) {
            return literal.isNumber() ? new BigDecimal(literal.text()) : literal.text();
        } else if (constraint instanceof Constraint.Range range) {
            return bounds(range);
        } else if (constraint instanceof Constraint.Matches matches) {
            return matches.pattern();
        } else if (constraint instanceof Constraint.Members set) {
            return set.test() == Constraint.SetTest.IS
                    ? set.members()
                    : Map.of(set.test().key(), set.members());
        } else if (constraint instanceof Constraint.Any any) {
            return any.parts().stream()
                    .map(TermData::of)
                    // A list holds no list, and a range of times round midnight is itself a list of two.
                    .flatMap(part -> part instanceof List<?> inner ? inner.stream() : Stream.of(part))
                    .toList();
        } else if (constraint instanceof Constraint.All all) {
            return together(Lists.map(all.parts(), TermData::of));
        } else if (constraint instanceof Constraint.Not not) {
            return Map.of("not", of(not.part()));
        }
        return options((Constraint.Choice) constraint);
    }

    private static List<Object> options(Constraint.Choice choice) {
        return Lists.map(choice.options(), option -> of(option.asList()));
    }

    private static Map<String, Object> bounds(Constraint.Range range) {
        Map<String, Object> bounds = new LinkedHashMap<>();
        if (range.low() != null) {
            bounds.put(
                    range.low().isIncluded() ? "atLeast" : "above",
                    of(range.low().value()));
        }
        if (range.high() != null) {
            bounds.put(
                    range.high().isIncluded() ? "atMost" : "below",
                    of(range.high().value()));
        }
        return bounds;
    }

    /** Merges maps whose keys differ into one. Any other parts go under {@code allOf}. */
    private static Object together(List<Object> parts) {
        Map<Object, Object> joined = new LinkedHashMap<>();
        for (Object part : parts) {
            if (!(part instanceof Map<?, ?> map) || !Collections.disjoint(map.keySet(), joined.keySet())) {
                return Map.of("allOf", parts);
            }
            joined.putAll(map);
        }
        return joined;
    }
}
