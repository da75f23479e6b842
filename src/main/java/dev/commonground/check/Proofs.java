package dev.commonground.check;

import dev.commonground.policy.Guarantee;
import java.util.List;

/** What a run has proved, whatever the severities are: the verdict, and these guarantees. */
public record Proofs(Verdict verdict, List<Guarantee> guarantees) {
    public static final Proofs NONE = new Proofs(Verdict.REFUSED, List.of());
}
