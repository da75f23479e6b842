package dev.commonground.diagnostic;

import dev.commonground.source.Term;
import java.util.List;

/**
 * A sentence whose parts are still data, for a report to word. Each {@code {}} of the template stands for the next
 * part: plain text, a {@link Term}, another message, or one of the records here.
 */
public record Message(String template, List<Object> parts) {
    /** The conditions of a rule, of which there may be none. */
    public record When(List<Term> conditions) {}

    /** The conditions of a rule, and those under which it gives way. */
    public record Applies(List<Term> conditions, List<List<Term>> unless) {}

    /** The facts of a situation, of which there may be none. */
    public record Facts(List<Term> facts) {}

    /** Parts that all count, of which a report may show the first. */
    public record Several(List<?> parts) {}

    /** Parts in an order, with a word or sign between them. */
    public record Series(List<?> parts, String separator) {}

    public static Message of(String template, Object... parts) {
        return new Message(template, List.of(parts));
    }

    /** Text in which braces mean nothing. */
    public static Message plain(String text) {
        return of("{}", text);
    }
}
