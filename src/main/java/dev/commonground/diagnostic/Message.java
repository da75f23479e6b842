package dev.commonground.diagnostic;

import dev.commonground.collect.Lists;
import dev.commonground.source.Term;
import dev.commonground.text.Phrases;
import java.util.List;
import java.util.function.Function;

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

    /** A list such as "a, b and c". A report may shorten it to "a, b and 5 more". */
    public record Several(List<?> parts) {}

    /** Parts with a separator between them, such as the steps of a cycle. */
    public record Series(List<?> parts, String separator) {}

    public static Message of(String template, Object... parts) {
        return new Message(template, List.of(parts));
    }

    /** Text in which braces mean nothing. */
    public static Message plain(String text) {
        return of("{}", text);
    }

    /** The message in rough words, for sorting. Baselines store it, so it must not change. */
    public String sortKey() {
        return fill(Message::keyOf);
    }

    /** The template, with each part replaced by the function's text for it. */
    public String fill(Function<Object, String> wording) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object part : parts) {
            int at = template.indexOf("{}", from);
            text.append(template, from, at).append(wording.apply(part));
            from = at + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    private static String keyOf(Object part) {
        if (part instanceof Several several) {
            return Phrases.names(Lists.map(several.parts(), Message::keyOf));
        }
        if (part instanceof When when) {
            return "when " + Phrases.some(when.conditions(), Integer.MAX_VALUE, " and ");
        }
        return part instanceof Message message ? message.sortKey() : part.toString();
    }
}
