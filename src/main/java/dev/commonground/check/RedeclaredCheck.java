package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Redeclarations;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;

/** Declarations by which one team changes what another team's table or model declares. A second declaration replaces the table's own. */
public final class RedeclaredCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "redeclared",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "One team's declaration changes what another team's table or model declares.",
            "Remove the declaration, or have the table's team repeat it in a file of its own.");

    RedeclaredCheck() {
        super(TYPE, Stage.ANY_MERGE);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (Redeclarations.Redeclaration found : analysis.redeclarations()) {
            Attribute attribute = found.attribute();
            String owner = found.owner().shown();
            String team = found.by().author().shown();
            findings.add(Finding.of(
                            TYPE,
                            found.by().place(),
                            say(
                                    "{} declares `{}` otherwise than the table {} of {}",
                                    team,
                                    attribute,
                                    found.table().id(),
                                    owner))
                    .label(found.column().place(), "the column")
                    .detail(say(
                            "The table has it in {}. This declaration {}, and replaces the table's own.",
                            found.column().place().shown(),
                            found.change()))
                    .fix(Fix.of(
                            say(
                                    "remove the declaration. If {} agrees with it, {} adds the line below under `attributes` in a file of its own.",
                                    owner,
                                    owner),
                            attribute.declaration().toYaml()))
                    .about(attribute.declaration().toYaml()));
        }
    }
}
