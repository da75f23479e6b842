package dev.commonground.policy;

import dev.commonground.source.Term;
import java.util.List;

/** One entry of an {@code expect}, which is met if one of its alternatives is. */
public record Expectation(Term written, List<Conjunction> alternatives) {}
