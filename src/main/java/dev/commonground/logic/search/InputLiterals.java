package dev.commonground.logic.search;

import dev.commonground.collect.Runs;
import dev.commonground.policy.Condition;
import java.util.Optional;

/** The literals of an input that is encoded by ranges, and not by a variable for each value. */
interface InputLiterals {
    int hasValue();

    int isIn(Runs values);

    /** Its value in the model, if it has one. */
    Optional<Condition> value();
}
