package dev.commonground.check;

import static dev.commonground.check.FindingParts.facts;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.TableRows;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Table;

/** Rows that match together where the hit policy of their table forbids it, although they do not contradict each other. */
public final class HitPolicyCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "hit-policy",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT,
            "Rows of a DMN table can match together, which its hit policy forbids.",
            "Change a cell so that only one row matches, or choose another hit policy.");

    HitPolicyCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (TableRows rows : analysis.tableRows()) {
            Table table = rows.table();
            for (TableRows.Clash clash : rows.clashes()) {
                findings.addUnlessAccepted(
                        TYPE,
                        table.ruleOf(clash.row()),
                        Lists.map(clash.others(), table::ruleOf),
                        () -> clash(table, clash));
            }
        }
    }

    private static Finding clash(Table table, TableRows.Clash clash) {
        Finding.Builder finding = FindingParts.at(
                clash.row(),
                TYPE,
                say(
                        "{} can match together with {}, which {} forbids",
                        clash.row().header().id(),
                        FindingParts.rows(clash.others()),
                        table.hitPolicy().words()),
                clash.others());
        Conjunction situation = clash.situation();
        if (situation == null) {
            finding.detail("Their cells allow it, and the solver gave up on whether the rules upstream do.");
        } else {
            finding.situation(situation.asFacts())
                    .detail(say(
                            situation.isEmpty()
                                    ? "The first two match {}."
                                    : clash.others().size() == 1
                                            ? "Both match when: {}"
                                            : "The first two match when: {}",
                            facts(situation)));
        }
        boolean agree = clash.others().stream()
                .allMatch(other -> other.conclusions().equals(clash.row().conclusions()));
        return finding.detail(
                        agree
                                ? "They agree, but a DMN engine gives an error there."
                                : "One leaves an output empty that the other fills, so a DMN engine gives an error there.")
                .fix(
                        agree
                                ? "change a cell so that only one of them matches. If rows that agree may overlap, make the hit policy ANY."
                                : "change a cell so that only one of them matches.");
    }
}
