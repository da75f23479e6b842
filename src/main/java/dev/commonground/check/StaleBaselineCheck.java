package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.text.Phrases;

/** Entries of the baseline whose finding no longer occurs. */
public final class StaleBaselineCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "stale-baseline",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "An entry of the baseline covers nothing any more.",
            "Remove its line, so that the finding cannot come back unnoticed.");

    StaleBaselineCheck() {
        super(TYPE, Stage.AFTER_THE_OTHERS);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        findings.unusedOfBaseline()
                .forEach((entry, place) -> findings.add(
                        TYPE,
                        () -> Finding.of(
                                        TYPE,
                                        place,
                                        say(
                                                "the baseline records `{}` {}{}, which no longer occurs",
                                                entry.check(),
                                                entry.rules().isEmpty()
                                                        ? say("({})", entry.about())
                                                        : say("for {}", new Message.Several(entry.rules())),
                                                entry.when().isEmpty()
                                                        ? ""
                                                        : " when " + Phrases.shortened(entry.when())))
                                .fix("remove this line, so that the finding cannot come back unnoticed.")));
    }
}
