package dev.commonground;

import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.source.Term;
import dev.commonground.text.Phrases;
import java.util.List;
import java.util.Set;

/** What a decision says about one attribute. */
public final class Outcome {
    /** The three things that a policy can say. */
    public enum Status {
        /** The attribute has one value. */
        DECIDED,
        /** No rule gives it a value on these facts; or, for a set, some member is not decided. */
        UNDECIDED,
        /** Its value is disputed, or rests on an attribute whose value is. */
        CONTRADICTORY
    }

    private final Evaluation evaluation;
    private final AttributeOutcome outcome;

    Outcome(AttributeOutcome outcome, Evaluation evaluation) {
        this.evaluation = evaluation;
        this.outcome = outcome;
    }

    /** The attribute's name, as declared. */
    public String attribute() {
        return outcome.attribute().name();
    }

    /** Which of {@link #value()}, {@link #missingFacts} and {@link #sides} has the answer. */
    public Status status() {
        return switch (outcome.status()) {
            case DECIDED -> Status.DECIDED;
            case UNDECIDED -> Status.UNDECIDED;
            case CONTRADICTORY -> Status.CONTRADICTORY;
        };
    }

    /**
     * The value as text: as declared, or such as {@code true}, {@code 0.4}, {@code 2026-03-01} or {@code [legal, security]}.
     *
     * @throws PolicyException unless the status is {@link Status#DECIDED}
     */
    public String value() {
        return decided().valueText();
    }

    /**
     * The value as a {@code Boolean}; a {@code BigDecimal} with no trailing zeros after its point, for an integer too; a
     * {@code LocalDate}, {@code LocalTime} or {@code Instant}; a {@code Set} of strings, in declared order; or else a {@code String}.
     *
     * @throws PolicyException unless the status is {@link Status#DECIDED} and the value is of that class
     */
    public <T> T value(Class<T> type) {
        return as(type, outcome.attribute(), decided());
    }

    private static <T> T as(Class<T> type, Attribute attribute, Term fact) {
        if (fact.isAbsent()) {
            throw new PolicyException(fact.toString());
        }
        Object value = attribute.declaration().type().toJava(fact.values());
        if (!Arguments.present(type, "type").isInstance(value)) {
            throw new PolicyException("the value of `" + attribute.name() + "` is a "
                    + (value instanceof Set ? "Set" : value.getClass().getSimpleName()) + ", not a "
                    + type.getSimpleName());
        }
        return type.cast(value);
    }

    private Term decided() {
        if (status() != Status.DECIDED || isAbsent()) {
            throw new PolicyException(toString());
        }
        return outcome.value();
    }

    /** Whether it is an optional input that was not given. It is then {@link Status#DECIDED}, but {@link #value()} throws. */
    public boolean isAbsent() {
        return status() == Status.DECIDED && outcome.value().isAbsent();
    }

    /** The ids of the rules that conclude the value; empty unless it is decided by rules. */
    public List<String> rules() {
        return status() == Status.DECIDED ? outcome.ids() : List.of();
    }

    /** If undecided, the inputs that are not given and that some rule for this attribute waits for. */
    public List<String> missingFacts() {
        return status() == Status.UNDECIDED
                ? evaluation.unfired().missingFor(outcome.attribute()).stream()
                        .map(Attribute::name)
                        .toList()
                : List.of();
    }

    /** If it is an undecided set, the members that it has whatever the missing facts are, in declared order. */
    public List<String> certainMembers() {
        return status() == Status.UNDECIDED ? evaluation.certainMembers(outcome.attribute()) : List.of();
    }

    /** If contradictory, the values that exclude each other. */
    public List<Side> sides() {
        return status() == Status.CONTRADICTORY
                ? outcome.claims().stream().map(Side::new).toList()
                : List.of();
    }

    @Override
    public String toString() {
        List<String> missing = missingFacts();
        List<String> certain = certainMembers();
        return switch (status()) {
            case DECIDED -> outcome.value() + why(outcome.claims().get(0), rules());
            case UNDECIDED ->
                attribute() + " is undecided: "
                        + (missing.isEmpty()
                                ? "no rule applies"
                                : "facts are missing: " + Phrases.some(missing, 20, ", "))
                        + (certain.isEmpty() ? "" : "; it has at least " + Phrases.some(certain, 20, ", "));
            case CONTRADICTORY -> attribute() + " is contradictory: " + Phrases.some(sides(), 20, " against ");
        };
    }

    private static String why(Evaluation.Claim claim, List<String> rules) {
        return " (" + (!rules.isEmpty() ? Phrases.names(rules) : claim.given() ? "given" : "no rule adds to it") + ")";
    }

    /** One side of a contradiction. For a set, it is about one member. */
    public static final class Side {
        private final Evaluation.Claim claim;

        private Side(Evaluation.Claim claim) {
            this.claim = claim;
        }

        /** The outcome's own attribute, one that {@code exclusive} ties to it, or one upstream. */
        public String attribute() {
            return claim.atom().attribute().name();
        }

        /** The value that this side gives it, as text. A set holds the disputed member, or is empty if this side opposes that. */
        public String value() {
            return claim.value().valueText();
        }

        /**
         * The same, as {@link Outcome#value(Class)} gives it.
         *
         * @throws PolicyException if the value is not of that class
         */
        public <T> T value(Class<T> type) {
            return as(type, claim.atom().attribute(), claim.value());
        }

        /** The ids of the rules on this side; empty if it is only a given fact. */
        public List<String> rules() {
            return claim.ids();
        }

        @Override
        public String toString() {
            return claim.atom().asFact() + why(claim, rules());
        }
    }
}
