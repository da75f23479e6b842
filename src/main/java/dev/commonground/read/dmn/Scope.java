package dev.commonground.read.dmn;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The variables that a table can see. A variable of a knowledge model or a context becomes an attribute whose name is prefixed with that
 * one's.
 *
 * @param prefix what goes before the name of each of its own variables
 * @param takesAll whether it claims every name, rather than passing unknown ones to the enclosing scope
 */
record Scope(@Nullable Scope outer, String prefix, Map<String, FeelType> variables, boolean takesAll) {

    /** An attribute, and the type of the variable behind it. */
    record Variable(String attribute, FeelType type, boolean isKnown) {}

    /** A name may hold dots itself, so the longest one that begins the text is meant. */
    Variable find(String expression) {
        for (int end = expression.length(); end > 0; end = expression.lastIndexOf('.', end - 1)) {
            FeelType type = variables.get(expression.substring(0, end));
            if (type != null) {
                if (end < expression.length()) {
                    for (String step : List.of(expression.substring(end + 1).split("\\.", -1))) {
                        type = type.beyond().contains("is imported")
                                ? type
                                : type.components().apply(step);
                    }
                }
                return new Variable(prefix + expression, type, end == expression.length() || !type.saysNothing());
            }
        }
        return outer == null || takesAll
                ? new Variable(prefix + expression, FeelType.ANY, false)
                : outer.find(expression);
    }
}
