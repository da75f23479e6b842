package dev.commonground.logic.search;

import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Rule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The outcomes of one attribute on one side of a comparison. A side that does not conclude it leaves it undecided. */
final class OutcomeLiterals {
    /** For each value, a literal for "a rule concludes it". Equal values have equal keys on both sides. */
    final Map<String, Integer> atoms = new TreeMap<>();

    /** For each member by name, a literal for "it is decided". An attribute that is no set has one, under the empty name. */
    final Map<String, Integer> areDecided = new TreeMap<>();

    final int isDecided;
    final int isContradictory;
    final int isUndecided;

    /** The keys of {@link #atoms} that make up a decided outcome: all values of a plain attribute, and the present members of a set. */
    private final Set<String> telling = new TreeSet<>();

    private final PairEncoding pair;
    private final SatEncoding side;

    OutcomeLiterals(PairEncoding pair, SatEncoding side, RuleSet rules, Attribute attribute) {
        this.pair = pair;
        this.side = side;
        List<Attribute> parts = rules.isDerived(attribute.index()) ? attribute.parts() : List.of();
        for (Attribute part : parts) {
            String member = part.isMember() ? part.set().nameOf(part) : "";
            areDecided.put(member, side.isDecided(part));
            for (Rule rule : rules.concluding(part)) {
                String key = part.isMember()
                        ? rule.then().value() + member
                        : "="
                                + part.declaration()
                                        .type()
                                        .identity(rule.then().asFact().valueText());
                atoms.computeIfAbsent(key, unused -> side.holds(rule.then()));
                if (!part.isMember() || rule.then().allows(1)) {
                    telling.add(key);
                }
            }
        }
        isDecided = parts.isEmpty() ? pair.formula.never() : pair.all(parts, side::isDecided);
        isContradictory = pair.any(parts, part -> pair.all(side.hasValue(part), -side.isDecided(part)));
        isUndecided = pair.all(-isDecided, -isContradictory);
    }

    /** Holds if the two have the same status and, if decided, the same value. */
    int agreesWith(OutcomeLiterals other) {
        Set<String> values = new TreeSet<>(telling);
        values.addAll(other.telling);
        return pair.any(
                pair.all(isUndecided, other.isUndecided),
                pair.all(isContradictory, other.isContradictory),
                pair.all(isDecided, other.isDecided, alike(values, atoms, other.atoms)));
    }

    /** Holds if this side has an answer, or a certain member of a set, and the other side does not have the same. */
    int isLostIn(OutcomeLiterals other) {
        return pair.any(
                pair.all(isDecided, -agreesWith(other)),
                pair.all(
                        isUndecided,
                        pair.any(
                                List.copyOf(areDecided.keySet()),
                                member -> pair.all(isCertain(member), -other.isCertain(member)))));
    }

    private int isCertain(String member) {
        Integer isPresent = atoms.get(1 + member);
        return isPresent == null ? pair.formula.never() : pair.all(-isContradictory, isPresent);
    }

    /** Holds if no rule downstream could tell the two apart. */
    int isInterchangeableWith(OutcomeLiterals other) {
        return pair.all(
                alike(keys(atoms, other.atoms), atoms, other.atoms),
                alike(keys(areDecided, other.areDecided), areDecided, other.areDecided));
    }

    private static Set<String> keys(Map<String, Integer> some, Map<String, Integer> more) {
        return Stream.concat(some.keySet().stream(), more.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private int alike(Set<String> keys, Map<String, Integer> some, Map<String, Integer> others) {
        return pair.all(
                List.copyOf(keys),
                key -> pair.same(
                        some.getOrDefault(key, pair.formula.never()), others.getOrDefault(key, pair.formula.never())));
    }

    int shows(AttributeOutcome outcome) {
        return switch (outcome.status()) {
            case DECIDED -> pair.all(isDecided, pair.all(outcome.claims(), claim -> side.holds(claim.atom())));
            case UNDECIDED -> isUndecided;
            case CONTRADICTORY -> isContradictory;
        };
    }
}
