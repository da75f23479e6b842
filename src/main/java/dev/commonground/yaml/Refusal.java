package dev.commonground.yaml;

/** Abandons the part of a file that is being read. The reason is already among the file's {@link Problems}. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal() {
        super(null, null, false, false);
    }
}
