package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;

/** Entries of format 1 that let a finding through, and cannot tell whether it has grown. */
public final class OldBaselineCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "old-baseline",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "An entry of a baseline in format 1 cannot tell the finding that it was made for from a wider one.",
            "Record the baseline again.");

    OldBaselineCheck() {
        super(TYPE, Stage.AFTER_THE_OTHERS);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        findings.unsureOfBaseline()
                .forEach((entry, place) -> findings.add(Finding.of(
                                TYPE,
                                place,
                                say(
                                        "this entry of `{}` is in format 1, and cannot tell whether its finding has grown",
                                        entry.check()))
                        .fix(
                                "record the baseline again with `writeBaseline` (--write-baseline), and review the cases that it then lists.")
                        .about(entry.rules() + entry.about())));
    }
}
