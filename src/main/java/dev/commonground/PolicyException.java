package dev.commonground;

import dev.commonground.text.UsageException;

/** A policy cannot be read or written, or a question names something that it does not have. The message says why. */
public final class PolicyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PolicyException(String message) {
        super(message);
    }

    PolicyException(UsageException cause) {
        super(cause.getMessage(), cause.getCause());
    }
}
