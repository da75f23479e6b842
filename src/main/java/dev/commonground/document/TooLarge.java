package dev.commonground.document;

/** A document is past a limit, and so cannot be judged. */
final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLarge(String cause) {
        super(cause, null, false, false);
    }
}
