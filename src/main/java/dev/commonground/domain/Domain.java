package dev.commonground.domain;

import dev.commonground.collect.Runs;
import dev.commonground.source.Constraint;

/** The values of one attribute, in numbered cells. None is empty, and each value that the policy names has one to itself. */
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

    /** The cell to show, of those from one up to, and without, another. */
    int pick(int from, int to);

    /** A condition that holds in just these cells. */
    Constraint describe(Runs cells);
}
