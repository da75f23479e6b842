package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import java.util.List;

/** Files in one team's folder that claim to be another team's. */
public final class SharedTeamCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "shared-team",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "A file in one team's folder says that it is from a team that has a folder of its own.",
            "Remove its `team`, or move it to that team's folder.");

    SharedTeamCheck() {
        super(TYPE, Stage.ANY_MERGE);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        analysis.policy().authorship().borrowings().values().stream()
                .flatMap(List::stream)
                .distinct()
                .forEach(borrowing -> findings.add(Finding.of(
                                TYPE,
                                borrowing.place(),
                                say(
                                        "a file in the folder of {} says that it is from {}",
                                        borrowing.folder(),
                                        borrowing.team()))
                        .detail(say(
                                "{} has its policies in `{}`. Rules that yield to `{}/*` yield to this file too.",
                                borrowing.team(),
                                borrowing.home(),
                                borrowing.team()))
                        .fix(say(
                                "remove `team`, which makes these the rules of {}, or have {} take them into `{}`.",
                                borrowing.folder(),
                                borrowing.team(),
                                borrowing.home()))));
    }
}
