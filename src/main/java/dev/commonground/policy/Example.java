package dev.commonground.policy;

import dev.commonground.source.Place;
import dev.commonground.source.Term;
import java.util.List;

/** An outcome that a team relies on. */
public record Example(String team, String description, Conjunction given, List<Expectation> expect, Place place) {
    /** One entry of {@code expect}, which is met if one of its alternatives is. */
    public record Expectation(Term written, List<Conjunction> alternatives) {}
}
