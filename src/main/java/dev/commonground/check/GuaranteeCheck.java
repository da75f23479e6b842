package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Guarantees;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Rule;
import java.util.List;

/** Guarantees that the merged policy does not keep in every situation, or that could not be proved. */
public final class GuaranteeCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "guarantee-failed",
            Severity.ERROR,
            CheckType.Leeway.SEVERITY,
            "What a team relies on does not hold in some situation, or could not be proved.",
            "Change the rule that decides otherwise, or ask the guarantee's owner to change it.");

    GuaranteeCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (Guarantees.Result result : analysis.guaranteeResults()) {
            Guarantee guarantee = result.guarantee();
            if (result.status() != Guarantees.Status.PROVED) {
                findings.add(
                        TYPE,
                        () -> (result.status() == Guarantees.Status.BROKEN
                                        ? broken(analysis, guarantee, analysis.breachOf(result))
                                        : result.status() == Guarantees.Status.VACUOUS
                                                ? vacuous(analysis, guarantee)
                                                : unproved(analysis, guarantee))
                                .about(guarantee.id()));
            }
        }
    }

    private static Finding.Builder about(Guarantee guarantee, Message title) {
        Finding.Builder finding = Finding.of(TYPE, guarantee.place(), title);
        return guarantee.description().isEmpty()
                ? finding
                : finding.detail(say("The guarantee says: {}", guarantee.description()));
    }

    private static Finding broken(Analysis analysis, Guarantee guarantee, Guarantees.Breach breach) {
        Conjunction situation = breach.evaluation().facts();
        UnmetExpectation unmetExpectation = new UnmetExpectation(
                analysis, breach.evaluation(), breach.unmet(), breach.expectation(), guarantee.when());
        Finding.Builder finding = about(
                        guarantee,
                        say(
                                "{} expects {}, but {}",
                                guarantee.id(),
                                breach.expectation().written(),
                                unmetExpectation.outcome()))
                .situation(situation.asFacts())
                .detail(FindingParts.withFacts("It is broken", situation));
        unmetExpectation.traceUpstream(finding);
        unmetExpectation.addSides(finding);
        Message otherwise = say("Only if this outcome is intended, ask {} to change the guarantee.", guarantee.team());
        List<String> teams = unmetExpectation.teams(guarantee.team());
        Message advice = teams.isEmpty()
                ? say("add a rule that gives `{}` in this case.", breach.unmet())
                : say(
                        "have the rules give `{}` in this case. Those that stand in the way are from {}.",
                        breach.unmet(),
                        new Message.Several(teams));
        return unmetExpectation.withFurtherCauses(
                finding.fix(Fix.of(advice).and(List.of(otherwise))), guarantee.team());
    }

    private static Finding vacuous(Analysis analysis, Guarantee guarantee) {
        List<Condition> tested = guarantee.when().stream()
                .flatMap(alternative -> alternative.asList().stream())
                .toList();
        List<Rule> deciding = tested.stream()
                .map(Condition::attribute)
                .distinct()
                .flatMap(attribute -> analysis.concluding(attribute).stream())
                .toList();
        Finding finding = about(guarantee, say("{} applies in no situation, so it promises nothing", guarantee.id()))
                .sides(Rule.quoted(deciding))
                .detail(say(
                        "It is meant to hold {}, but no facts bring that about.",
                        new Message.When(guarantee.conditions())))
                .fix(
                        deciding.isEmpty()
                                ? "correct its `when`, or the entries of `exclusive` that rule it out."
                                : "correct its `when`, or the rules above, which decide what it tests.");
        return Causes.anywhere(analysis, tested).addTo(finding, guarantee.team());
    }

    private static Finding unproved(Analysis analysis, Guarantee guarantee) {
        return about(guarantee, say("the solver gave up on {}, so it is not proved", guarantee.id()))
                .fix(say(
                        "raise `solverBudget` (now {}), or split the guarantee into narrower ones.",
                        analysis.solverBudget()));
    }
}
