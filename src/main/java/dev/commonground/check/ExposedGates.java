package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Exposures;
import dev.commonground.analysis.GateExposures;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Rule;
import java.util.List;

/** Words the errors about gates that another team could silence. */
final class ExposedGates {
    private ExposedGates() {}

    static Finding finding(GateExposures.Exposure exposure, CheckType check) {
        Exposures.Influence influence = exposure.influence();
        Attribute attribute = influence.attribute();
        Rule rule = influence.rule();
        String team = influence.author().shown();
        String verb = exposure.isRedeclaration()
                ? "declares otherwise than its table"
                : rule != null ? "concludes" : "puts in a group of `exclusive`";
        Finding.Builder finding = Finding.of(
                        check,
                        exposure.gate().demand().place(),
                        say(
                                "the gate {} rests on `{}`, which {} {}",
                                exposure.gate().id(),
                                attribute,
                                team,
                                verb))
                .sides(rule == null ? List.of() : List.of(rule.quoted()))
                .detail(say(
                        "So {} could let a document past the gate, in {}.",
                        team,
                        influence.place().brief()));
        if (rule == null) {
            finding.label(influence.place(), exposure.isRedeclaration() ? "the declaration" : "the group");
        }
        Message advice = exposure.isRedeclaration()
                ? say("remove that declaration. If it is right, have the table's team make it too.")
                : say(
                        "add `decidedBy` to the declaration of `{}` ({}), with the teams that you trust to decide it; or `input: true`, if only documents should give it.",
                        attribute,
                        attribute.declaration().place().brief());
        return finding.fix(advice).about(exposure.gate().id() + " " + attribute.name());
    }
}
