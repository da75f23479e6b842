package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.several;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Completeness;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Table;
import java.util.ArrayList;
import java.util.List;

/** Decisions that some situation leaves without a value. */
public final class UnansweredCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "unanswered",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "In some situation no rule decides an attribute. It is a warning for a table, and an error if the attribute is `required`.",
            "Add a rule for the case shown, or a default.");

    UnansweredCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    boolean canRefuse() {
        return true;
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        if (findings.severityOf(TYPE) == Severity.OFF
                && analysis.policy().vocabulary().declared().stream().noneMatch(Completeness::isRequired)) {
            return;
        }

        Completeness completeness = analysis.completeness();

        MissingRows.report(analysis, TYPE, findings);
        for (Completeness.Unanswered open : completeness.unanswered()) {
            if (completeness.tableOf(open.attribute()) != null) {
                continue;
            }
            if (Completeness.isRequired(open.attribute())) {
                findings.addNoAnswer(analysis, findings.gradedAsRequired(unanswered(analysis, open)), open.ways());
            } else {
                findings.addNoAnswer(analysis, TYPE, () -> unanswered(analysis, open), open.ways());
            }
        }
        for (Attribute attribute : analysis.policy().vocabulary().declared()) {
            if (Completeness.isRequired(attribute)) {
                if (completeness.unproved().contains(attribute)) {
                    findings.addAsItIs(findings.gradedAsRequired(unproved(analysis, attribute)));
                } else if (!completeness.isDecision(attribute)
                        && !attribute.declaration().contract().isInput()) {
                    findings.addAsItIs(findings.gradedAsRequired(neverConcluded(attribute)));
                }
            }
        }
        List<Attribute> skipped = new ArrayList<>();
        for (Attribute attribute : completeness.unproved()) {
            if (Completeness.isRequired(attribute)) {
                continue;
            }
            if (completeness.tableOf(attribute) == null) {
                skipped.add(attribute);
            } else {
                findings.add(unproved(analysis, attribute).withSeverity(Severity.WARNING));
            }
        }
        for (Table table : analysis.policy().tables()) {
            if (!table.outputs().stream().allMatch(completeness::isDecision)) {
                findings.add(MissingRows.nothingConcluded(table, TYPE, completeness));
            }
        }
        if (!skipped.isEmpty()) {
            findings.add(
                    about(
                                    skipped.get(0),
                                    say(
                                            "it was not worked out whether every situation gives a value to {}",
                                            several(skipped)))
                            .fix(
                                    "that takes a long search. Declare an attribute with `required: true` to have it made, or with `required: false` if it does not matter."));
        }
    }

    private static Finding.Builder about(Attribute attribute, Message title) {
        return Finding.of(TYPE, attribute.declaration().place(), title);
    }

    private static Finding unanswered(Analysis analysis, Completeness.Unanswered open) {
        Attribute attribute = open.attribute();
        boolean isRequired = Completeness.isRequired(attribute);
        Finding.Builder finding = about(
                        attribute,
                        say(
                                isRequired
                                        ? "`{}` is required, but some situations give it no value"
                                        : "some situations give `{}` no value",
                                attribute))
                .situation(open.facts().asFacts());
        for (Conjunction region : open.regions()) {
            finding.detail(
                    region.isEmpty()
                            ? say("No rule ever decides it.")
                            : say(
                                    isRequired ? "No rule decides it {}" : "For example, no rule decides it {}",
                                    new Message.When(region.written())));
        }
        if (isRequired && !open.isWhole()) {
            finding.detail("There may be further cases.");
        }
        Fix fix = MissingRules.fix(analysis, open);
        if (!isRequired) {
            fix = fix.and(List.of(say("If no answer is needed, declare `{}` with `required: false`.", attribute)));
        }
        return GroupCauses.leavingNoValue(analysis, open.facts())
                .addTo(finding.fix(fix))
                .about(attribute.name());
    }

    private static Finding unproved(Analysis analysis, Attribute attribute) {
        return about(attribute, say("the solver gave up on whether every situation gives `{}` a value", attribute))
                .fix(say(
                        "raise `solverBudget` (now {}), or give it a default: a rule with no `when`.",
                        analysis.solverBudget()));
    }

    private static Finding neverConcluded(Attribute attribute) {
        return about(attribute, say("`{}` is required, but no rule concludes it", attribute))
                .situation(List.of())
                .fix(
                        "add its rules, or see why their file is not read. If callers give it, declare it with `input: true` in place of `required`.");
    }
}
