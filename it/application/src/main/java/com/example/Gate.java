package com.example;

import dev.commonground.MergedPolicy;
import dev.commonground.Outcome;
import java.util.Map;

/** Says how many reviews a change needs. */
public final class Gate {
    private static final MergedPolicy POLICY =
            MergedPolicy.load(Gate.class.getResourceAsStream("/common-ground/merged-policy.json"));

    private Gate() {}

    public static String reviews(Map<String, ?> change) {
        Outcome review = POLICY.decide(change).get("review");
        return switch (review.status()) {
            case DECIDED -> review.value();
            case UNDECIDED -> "it depends on " + review.missingFacts();
            case CONTRADICTORY -> throw new IllegalStateException(review.toString());
        };
    }
}
