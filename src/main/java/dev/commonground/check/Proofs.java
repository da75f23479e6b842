package dev.commonground.check;

import dev.commonground.policy.Guarantee;
import java.util.List;

/** What a run has proved, whatever the severities are: the verdict, these guarantees, and how each table stands. */
public record Proofs(Verdict verdict, List<Guarantee> guarantees, List<TableResult> tables) {
    public static final Proofs NONE = new Proofs(Verdict.REFUSED, List.of(), List.of());
}
