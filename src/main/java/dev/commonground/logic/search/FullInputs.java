package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** Says in a formula that an input cannot be added to the facts: it has a value, or groups of {@code exclusive} leave it none. */
final class FullInputs {
    /** The input's values in one group, and a literal for "another input of that group is given", which is made on demand. */
    record Group(Runs values, IntSupplier isTaken) {}

    private FullInputs() {}

    static boolean cover(List<Group> groups, Runs values) {
        return !groups.isEmpty()
                && values.isWithin(Runs.union(groups.stream().map(Group::values).toList()));
    }

    /** Requires that the input has a value, or that the groups rule out all of its values. They must {@link #cover} the values. */
    static void requireValueUnlessRuledOut(SatFormula formula, int hasValue, Runs values, List<Group> groups) {
        int[] isTaken =
                groups.stream().mapToInt(group -> group.isTaken().getAsInt()).toArray();
        for (Runs piece : piecesOf(values, groups)) {
            IntList ways = IntList.of(hasValue);
            for (int at = 0; at < groups.size(); at++) {
                if (piece.isWithin(groups.get(at).values())) {
                    ways.add(isTaken[at]);
                }
            }
            formula.require(ways.toArray());
        }
    }

    /** Splits the values so that all values of one piece are in the same groups. */
    private static List<Runs> piecesOf(Runs values, List<Group> groups) {
        int size = values.last() + 1;
        List<Runs> pieces = List.of(values);
        for (Group group : groups) {
            Runs inside = group.values().and(values);
            pieces = pieces.stream()
                    .flatMap(piece -> Stream.of(piece.and(inside), piece.and(inside.complement(size))))
                    .filter(piece -> !piece.isEmpty())
                    .toList();
        }
        return pieces;
    }
}
