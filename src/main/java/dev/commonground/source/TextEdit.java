package dev.commonground.source;

/** Replaces the text from one place up to, and without, another of the same file. */
public record TextEdit(Place from, Place to, String text) {}
