package dev.commonground.check;

import static dev.commonground.check.Quoting.at;
import static dev.commonground.check.Quoting.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Exposures;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Rule;
import java.util.List;

/** Final rules that another team can keep from applying. */
public final class FinalExposedCheck implements Check {
    public static final CheckType TYPE = new CheckType(
            "final-exposed",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "A final rule rests on an attribute that another team concludes or puts in `exclusive`, and nothing says who may.",
            "Declare that attribute with `input` or `decidedBy`, or state the outcome as a guarantee.");

    @Override
    public CheckType type() {
        return TYPE;
    }

    @Override
    public void run(Analysis analysis, Findings findings) {
        if (findings.severityOf(TYPE) != Severity.OFF) {
            analysis.exposures()
                    .forEach(
                            exposure -> findings.add(TYPE, () -> exposed(analysis, exposure.rule(), exposure.touch())));
        }
    }

    private static Finding exposed(Analysis analysis, Rule rule, Exposures.Touch touch) {
        Attribute attribute = touch.attribute();
        Rule other = touch.rule();
        String team = touch.author().shown();
        Finding.Builder finding = at(
                        rule,
                        TYPE,
                        say(
                                "the final rule {} rests on `{}`, which {} {}",
                                rule,
                                attribute,
                                team,
                                other == null ? "puts in a group of `exclusive`" : "concludes"),
                        other == null ? List.of() : List.of(other))
                .detail(
                        attribute.isMember()
                                        && attribute.equals(
                                                rule.then().attribute().declared())
                                ? say(
                                        "In some situation another member is left open or disputed, so that `{}` has no value.",
                                        attribute)
                                : say("So {} has a say in where the rule applies.", team));
        if (other == null) {
            finding.label(touch.place(), "the group")
                    .detail(say("The group is in {}.", touch.place().brief()));
        }
        String where = attribute.declaration().place().brief();
        Message key = other == null && !analysis.isConcluded(attribute.is(0))
                ? say(
                        "add `input: true` to the declaration of `{}` ({}). Only the team that declares it may then put it in a group.",
                        attribute,
                        where)
                : say(
                        "add `decidedBy` to the declaration of `{}` ({}), with the teams that you trust to decide it; or `input: true`, if only callers should give it.",
                        attribute,
                        where);
        return finding.fix(Fix.of(key)
                        .and(List.of(say(
                                "Or give {} a guarantee of `{}` whose `when` tests only inputs, and holds wherever the rule is meant to apply.",
                                rule.header().team(),
                                rule.then()))))
                .about(attribute.name());
    }
}
