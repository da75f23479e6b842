package dev.commonground.policy;

import dev.commonground.source.Place;

/** An outcome that a team relies on. */
public record Example(String team, String description, Conjunction given, Conjunction expect, Place place) {}
