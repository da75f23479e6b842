package dev.commonground.source;

/** An entry of {@code examples} as it was typed. */
public record WrittenExample(String description, Place place, Terms given, Terms expect) {}
