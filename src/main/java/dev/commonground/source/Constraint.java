package dev.commonground.source;

import dev.commonground.value.ValueType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a condition asks of its attribute, in the words of a policy file. */
public sealed interface Constraint {
    /**
     * {@code name} or {@code not name}, which only a boolean attribute can meet.
     *
     * @param isSpelledOut whether to show it as {@code name = false}, because the attribute may be absent too
     */
    record Truth(boolean value, boolean isSpelledOut) implements Constraint {
        public Truth(boolean value) {
            this(value, false);
        }
    }

    /** Any value but absent; or else absent alone. */
    record Exists(boolean exists) implements Constraint {}

    /** The value of an optional attribute that is not given. Only a fact says this. */
    record Absent() implements Constraint {}

    /** Any of these values or, if negated, any other. Until the attribute's type is known, each may be a range or a pattern. */
    record Values(List<String> values, boolean isNegated) implements Constraint {}

    /** Exactly this value, whatever it looks like. */
    record Literal(String text, boolean isNumber) implements Constraint {
        /**
         * A value of a type with an order, in its one spelling.
         *
         * @throws BadValue if the text is no such value
         */
        public static Literal of(ValueType type, String text) {
            return new Literal(type.order().respell(text), type.isNumber());
        }
    }

    /** The values between two bounds, of which one may be missing. */
    record Range(@Nullable Bound low, @Nullable Bound high) implements Constraint {
        public List<String> bounds() {
            return Stream.of(low, high)
                    .filter(Objects::nonNull)
                    .map(bound -> bound.value().text())
                    .toList();
        }
    }

    /** One end of a range. */
    record Bound(Literal value, boolean isIncluded) {}

    /** The texts that match a pattern, which may have no wildcard. */
    record Matches(String pattern) implements Constraint {}

    /** A test of a set. */
    record Members(SetTest test, List<String> members) implements Constraint {}

    /** What a set is asked about some members. */
    enum SetTest {
        HAS("has"),
        HAS_ANY("hasAny"),
        HAS_NONE("hasNone"),
        ONLY("only"),
        /** The set has exactly these members. Only a fact says this. */
        IS("is");

        private final String key;

        SetTest(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /** A list of constraints on one attribute, of which one must be met. */
    record Any(List<Constraint> parts) implements Constraint {}

    /** Constraints on one attribute that must all be met. */
    record All(List<Constraint> parts) implements Constraint {}

    /** The values that do not meet a constraint. */
    record Not(Constraint part) implements Constraint {}

    /** An {@code anyOf} or, if negated, a rule's {@code unless}. Its options may test different attributes. */
    record Choice(List<Terms> options, boolean isNegated) implements Constraint {}
}
