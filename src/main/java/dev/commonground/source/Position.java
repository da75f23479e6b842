package dev.commonground.source;

/** Something in a file that is being read. Lines and columns count from 1. */
public interface Position {
    int line();

    int column();

    /** Whether it has been reported as unreadable, so that nothing more need be said of it. */
    boolean isBroken();
}
