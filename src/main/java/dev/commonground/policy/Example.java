package dev.commonground.policy;

import dev.commonground.source.Place;
import java.util.List;

/** An outcome that a team relies on. */
public record Example(String team, String description, Conjunction given, List<Expectation> expect, Place place) {}
