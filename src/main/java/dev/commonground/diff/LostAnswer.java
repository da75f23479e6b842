package dev.commonground.diff;

import dev.commonground.source.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Facts that had an answer, and no longer get it, in a way that no listed change covers.
 *
 * @param facts all that is given
 * @param after null if the later side refuses the facts
 * @param refusal why the later side refuses the facts; empty if it does not
 */
public record LostAnswer(
        String attribute,
        List<Term> facts,
        Answer before,
        @Nullable Answer after,
        String refusal) {}
