package dev.commonground.domain;

import dev.commonground.collect.Runs;
import dev.commonground.source.Constraint;

/** The values of one attribute, cut into numbered cells that no condition tells apart. No cell is empty. */
public sealed interface Domain permits OrderedDomain, TextDomain {
    int size();

    /** The cell of a value, and the value in its one spelling. */
    record Point(int cell, Constraint.Literal value) {}

    /**
     * Finds the cell of a value.
     *
     * @throws BadValue if the text is outside the type or its bounds
     */
    Point locate(String text);

    /** A value of a cell that a person would pick. */
    Constraint.Literal sample(int cell);

    /** The cell that makes the best example, among those from {@code from} up to, but not including, {@code to}. */
    int pick(int from, int to);

    /** A condition that holds in just these cells. */
    Constraint describe(Runs cells);
}
