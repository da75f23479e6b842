package dev.commonground.testing;

/** How many random policies the seeded tests try. */
public final class Seeds {
    private Seeds() {}

    /** A quarter of the full count, all of it under {@code -Pthorough}, or what {@code -Dseeds} says. */
    public static int count(int full) {
        return Integer.getInteger("seeds", Boolean.getBoolean("thorough") ? full : full / 4);
    }
}
