package dev.commonground.source;

import java.util.List;

/** What a condition asks of its attribute, in the words of a policy file. */
public sealed interface Constraint {
    /** {@code name} or {@code not name}, which only a boolean attribute can meet. */
    record Truth(boolean value) implements Constraint {}

    /** Any of these values or, if negated, any other. */
    record Values(List<String> values, boolean isNegated) implements Constraint {}
}
