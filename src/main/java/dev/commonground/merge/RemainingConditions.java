package dev.commonground.merge;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes "these conditions, once each of those is ruled out" as alternatives. They may overlap, so that one holds as soon as enough
 * facts are given.
 */
final class RemainingConditions {
    private RemainingConditions() {}

    /** The alternatives, sorted, and without any that another covers. Null if there are more than {@code most}. */
    static @Nullable List<Conjunction> of(
            Conjunction conditions, List<Conjunction> cuts, Vocabulary vocabulary, int most) {
        List<Conjunction> left = List.of(conditions);
        for (Conjunction cut : cuts) {
            List<Conjunction> ways = new ArrayList<>();
            for (Condition condition : cut) {
                ways.addAll(waysToRuleOut(condition, vocabulary, most));
            }
            left = cut(left, cut, ways, most);
            if (left == null) {
                return null;
            }
        }
        return left.stream().sorted().toList();
    }

    private static @Nullable List<Conjunction> cut(
            List<Conjunction> alternatives, Conjunction cut, List<Conjunction> ways, int most) {
        List<Conjunction> untouched = new ArrayList<>();
        Set<Conjunction> pieces = new LinkedHashSet<>();
        for (Conjunction alternative : alternatives) {
            if (alternative.isCompatibleWith(cut)) {
                ways.stream().map(alternative::and).filter(Objects::nonNull).forEach(pieces::add);
            } else {
                untouched.add(alternative);
            }
        }
        if (ways.size() > most || untouched.size() + pieces.size() > most) {
            return null;
        }
        List<Conjunction> left = new ArrayList<>(untouched);
        for (Conjunction piece : pieces) {
            if (untouched.stream().noneMatch(piece::ensures)
                    && pieces.stream().noneMatch(other -> piece.ensures(other) && !other.equals(piece))) {
                left.add(piece);
            }
        }
        return left;
    }

    /**
     * The ways to rule out a condition: by another value, or by members of groups that together exclude all its values. It stops past
     * {@code most}.
     */
    private static List<Conjunction> waysToRuleOut(Condition condition, Vocabulary vocabulary, int most) {
        Attribute attribute = condition.attribute();
        List<Conjunction> ways = List.of(Conjunction.ALWAYS);
        for (Condition piece : vocabulary.piecesOf(condition)) {
            List<Conjunction> partners = Arrays.stream(vocabulary.groupsOf(attribute.firstAtom() + piece.first()))
                    .mapToObj(vocabulary.groups()::get)
                    .flatMap(group -> group.asList().stream())
                    .filter(member -> !member.attribute().equals(attribute))
                    .map(member -> Conjunction.of(List.of(member)))
                    .toList();
            ways = ways.stream()
                    .flatMap(way -> partners.stream().map(way::and))
                    .filter(Objects::nonNull)
                    .distinct()
                    .limit(most + 1L)
                    .toList();
        }
        Condition others = condition.negated();
        return others == null
                ? ways
                : Stream.concat(Stream.of(Conjunction.of(List.of(others))), ways.stream())
                        .toList();
    }
}
