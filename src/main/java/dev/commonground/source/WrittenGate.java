package dev.commonground.source;

/** An entry of {@code gates} as it was typed. */
public record WrittenGate(WrittenGuarantee demand, boolean isWarning) {}
