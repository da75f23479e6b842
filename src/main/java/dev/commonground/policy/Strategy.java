package dev.commonground.policy;

/** How rules are merged. */
public enum Strategy {
    COMPLETE,
    CLASSIC
}
