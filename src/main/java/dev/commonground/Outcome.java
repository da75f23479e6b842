package dev.commonground;

import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Rule;
import dev.commonground.text.Phrases;
import java.util.List;

/** What a decision says about one attribute. */
public final class Outcome {
    /** The three things that a policy can say. */
    public enum Status {
        /** The attribute has one value. */
        DECIDED,
        /** No rule gives it a value on these facts. */
        UNDECIDED,
        /** Its value is disputed, or rests on an attribute whose value is. */
        CONTRADICTORY
    }

    private final Attribute attribute;
    private final Evaluation evaluation;
    private final List<Evaluation.Claim> claims;

    Outcome(Attribute attribute, Evaluation evaluation) {
        this.attribute = attribute;
        this.evaluation = evaluation;
        claims = evaluation.outcome(attribute);
    }

    /** The attribute's name, as declared. */
    public String attribute() {
        return attribute.name();
    }

    /** Which of {@link #value}, {@link #missingFacts} and {@link #sides} has the answer. */
    public Status status() {
        return claims.isEmpty() ? Status.UNDECIDED : claims.size() == 1 ? Status.DECIDED : Status.CONTRADICTORY;
    }

    /**
     * The value, as declared; {@code "true"} or {@code "false"} for a boolean.
     *
     * @throws PolicyException unless the status is {@link Status#DECIDED}
     */
    public String value() {
        if (status() != Status.DECIDED) {
            throw new PolicyException(toString());
        }
        return claims.get(0).atom().valueName(0);
    }

    /** The ids of the rules that conclude the value; empty unless it is decided by rules. */
    public List<String> rules() {
        return status() == Status.DECIDED ? new Side(claims.get(0)).rules() : List.of();
    }

    /** If undecided, the inputs that are not given and that some rule for this attribute waits for. */
    public List<String> missingFacts() {
        return status() == Status.UNDECIDED
                ? evaluation.unfired().missingFor(attribute).stream()
                        .map(Attribute::name)
                        .toList()
                : List.of();
    }

    /** If contradictory, the values that exclude each other. */
    public List<Side> sides() {
        return status() == Status.CONTRADICTORY ? claims.stream().map(Side::new).toList() : List.of();
    }

    @Override
    public String toString() {
        List<String> missing = missingFacts();
        return switch (status()) {
            case DECIDED -> new Side(claims.get(0)).toString();
            case UNDECIDED ->
                attribute() + " is undecided: "
                        + (missing.isEmpty()
                                ? "no rule applies"
                                : "facts are missing: " + Phrases.some(missing, 20, ", "));
            case CONTRADICTORY -> attribute() + " is contradictory: " + Phrases.some(sides(), 20, " against ");
        };
    }

    /** One side of a contradiction. */
    public static final class Side {
        private final Evaluation.Claim claim;

        private Side(Evaluation.Claim claim) {
            this.claim = claim;
        }

        /** The outcome's own attribute, one that {@code exclusive} ties to it, or one upstream. */
        public String attribute() {
            return claim.atom().attribute().name();
        }

        /** The value that this side gives it. */
        public String value() {
            return claim.atom().valueName(0);
        }

        /** The ids of the rules on this side; empty if it is only a given fact. */
        public List<String> rules() {
            return claim.rules().stream().map(Rule::id).distinct().toList();
        }

        @Override
        public String toString() {
            return claim.atom() + " (" + (claim.rules().isEmpty() ? "given" : Phrases.names(rules())) + ")";
        }
    }
}
