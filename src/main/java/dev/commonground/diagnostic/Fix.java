package dev.commonground.diagnostic;

import dev.commonground.source.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How to mend a finding.
 *
 * @param advice one sentence or more
 * @param paste lines of YAML that the advice refers to
 * @param changes the edits that carry out the advice, if nothing is left to choose or fill in; else empty
 */
public record Fix(List<Message> advice, List<String> paste, List<Change> changes) {
    public static Fix of(Message advice, String... paste) {
        return new Fix(List.of(advice), List.of(paste), List.of());
    }

    public Fix making(List<Change> made) {
        return new Fix(advice, paste, made);
    }

    /** A copy whose first sentence starts with these words. */
    public Fix after(Message words) {
        List<Message> longer = new ArrayList<>(advice);
        longer.set(0, Message.of("{}{}", words, advice.get(0)));
        return new Fix(longer, paste, changes);
    }

    /** The same fix, with this sentence first. */
    public Fix below(Message sentence) {
        return new Fix(Stream.concat(Stream.of(sentence), advice.stream()).toList(), paste, changes);
    }

    /** The same fix, with these sentences last. */
    public Fix and(List<Message> sentences) {
        return new Fix(Stream.concat(advice.stream(), sentences.stream()).toList(), paste, changes);
    }
}
