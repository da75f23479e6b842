package dev.commonground.logic.search;

import dev.commonground.collect.Runs;
import dev.commonground.policy.Condition;
import java.util.Optional;

/** An input that has no variable for each of its values. */
interface InputLiterals {
    int hasValue();

    int isIn(Runs values);

    /** Its value in the model, if it has one. */
    Optional<Condition> value();
}
