package dev.commonground.diagnostic;

/** How much a finding matters, gravest first. */
public enum Severity {
    ERROR,
    WARNING,
    NOTE,
    OFF
}
