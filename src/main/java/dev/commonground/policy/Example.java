package dev.commonground.policy;

/** An outcome that a team relies on. */
public record Example(String team, String description, Conjunction given, Conjunction expect, Place place) {}
