package dev.commonground.source;

import java.util.List;

/** The words of the key {@code wins}. */
public enum Wins {
    FIRST,
    LAST,
    NONE,
    HIGHEST,
    LOWEST;

    public static final List<Wins> OF_A_FILE = List.of(FIRST, LAST, NONE);
    public static final List<Wins> OF_AN_ATTRIBUTE = List.of(HIGHEST, LOWEST);
}
