package dev.commonground.check;

import static dev.commonground.check.FindingParts.facts;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Example;
import dev.commonground.policy.Expectation;
import dev.commonground.source.Term;
import java.util.List;

/** Outcomes that a team relies on, and that the merged policy does not give. */
public final class ExampleCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "example-failed",
            Severity.ERROR,
            CheckType.Leeway.SEVERITY,
            "The merged policy does not give an outcome that a team relies on.",
            "Settle it with the owner of the rule that decided otherwise, or update the example.");

    ExampleCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (Example example : analysis.policy().examples()) {
            Evaluation evaluation = analysis.evaluate(example.given());
            for (Expectation expectation : example.expect()) {
                if (evaluation.unmet(expectation).isPresent()) {
                    findings.add(
                            TYPE,
                            () -> failed(analysis, example, expectation, evaluation)
                                    .about(example.team()
                                            + Term.toYaml(example.given().asFacts())
                                            + expectation.written()));
                }
            }
        }
    }

    private static Finding failed(Analysis analysis, Example example, Expectation expectation, Evaluation evaluation) {
        Condition expected = evaluation.unmet(expectation).orElseThrow();
        UnmetExpectation unmetExpectation =
                new UnmetExpectation(analysis, evaluation, expected, expectation, List.of());
        Finding.Builder finding = Finding.of(
                        TYPE,
                        example.place(),
                        say("{} expects {}, but {}", example.team(), expectation.written(), unmetExpectation.outcome()))
                .situation(example.given().asFacts())
                .detail(example.given().isEmpty() ? say("Given: no facts") : say("Given: {}", facts(example.given())));
        if (!example.description().isEmpty()) {
            finding.detail(say("The example says: {}", example.description()));
        }
        Message advice = advice(unmetExpectation.teams(example.team()), expected, evaluation);
        return unmetExpectation.withFurtherCauses(
                unmetExpectation.addSides(finding).fix(advice), example.team());
    }

    private static Message advice(List<String> teams, Condition expected, Evaluation evaluation) {

        List<String> missing = evaluation.unfired().missingFor(expected.attribute()).stream()
                .map(Attribute::name)
                .toList();
        boolean lacksFacts = !missing.isEmpty()
                && evaluation.outcome(expected.attribute()).status() == AttributeOutcome.Status.UNDECIDED;
        if (!teams.isEmpty() && !lacksFacts) {
            return say(
                    "settle it with {}, or update the example if this outcome is intended.",
                    new Message.Several(teams));
        }
        return missing.isEmpty()
                ? say("add a rule that decides this case, or update the example.")
                : say(
                        "a fact that is not given is unknown, not false. Add to `given` what the rules wait for: {}.",
                        new Message.Series(missing, ", "));
    }
}
