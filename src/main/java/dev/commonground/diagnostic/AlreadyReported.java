package dev.commonground.diagnostic;

/** Abandons the part of a file that is being read. The reason is already among the file's {@link FileProblems}. */
public final class AlreadyReported extends RuntimeException {
    private static final long serialVersionUID = 1;

    public AlreadyReported() {
        super(null, null, false, false);
    }
}
