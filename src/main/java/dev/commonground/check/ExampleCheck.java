package dev.commonground.check;

import static dev.commonground.check.Quoting.facts;
import static dev.commonground.check.Quoting.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Ruling;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Example;
import dev.commonground.policy.Rule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Outcomes that a team relies on, and that the merged policy does not give. */
public final class ExampleCheck implements Check {
    public static final CheckType TYPE = new CheckType(
            "example-failed",
            Severity.ERROR,
            CheckType.Leeway.SEVERITY,
            "The merged policy does not give an outcome that a team relies on.",
            "Settle it with the owner of the rule that decided otherwise, or update the example.");

    @Override
    public CheckType type() {
        return TYPE;
    }

    @Override
    public void run(Analysis analysis, Findings findings) {
        for (Example example : analysis.policy().examples()) {
            Evaluation evaluation = analysis.evaluate(example.given());
            for (Example.Expectation expectation : example.expect()) {
                if (expectation.alternatives().stream()
                        .allMatch(alternative ->
                                firstUnmet(alternative, evaluation).isPresent())) {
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

    private static Optional<Condition> firstUnmet(Conjunction expected, Evaluation evaluation) {
        return expected.asList().stream()
                .filter(condition -> {
                    List<Evaluation.Claim> sides = evaluation.outcome(condition.attribute());
                    return sides.size() != 1 || !sides.get(0).atom().isWithin(condition);
                })
                .findFirst();
    }

    private static Finding failed(
            Analysis analysis, Example example, Example.Expectation expectation, Evaluation evaluation) {
        Condition expected =
                firstUnmet(expectation.alternatives().get(0), evaluation).orElseThrow();
        Ruling ruling = evaluation.ruling(expected.attribute());
        List<Evaluation.Claim> claims = evaluation.outcome(expected.attribute());
        List<Rule> deciding = Rule.whole(
                claims.stream().flatMap(side -> side.rules().stream()).toList());
        Message outcome = claims.isEmpty()
                ? say("nothing decides `{}`", expected.attribute())
                : claims.size() > 1
                        ? say("the rules contradict each other")
                        : say(
                                "the merged policy gives {}",
                                ruling.status() == Ruling.Status.DECIDED
                                        ? ruling.value()
                                        : claims.get(0).atom());
        Finding.Builder finding = Finding.of(
                        TYPE,
                        example.place(),
                        say("{} expects {}, but {}", example.team(), expectation.written(), outcome))
                .situation(example.given().asFacts())
                .detail(example.given().isEmpty() ? say("Given: no facts") : say("Given: {}", facts(example.given())));
        if (!example.description().isEmpty()) {
            finding.detail(say("The example says: {}", example.description()));
        }
        List<Rule> sides = new ArrayList<>(deciding);
        for (Rule rule : analysis.concluding(expected.attribute())) {
            List<Rule.Unless> entries =
                    rule.then().isWithin(expected) ? evaluation.unfired().gaveWayTo(rule) : List.of();
            if (!entries.isEmpty()
                    && sides.stream().noneMatch(side -> side.isSplit() && side.isSameConclusionAs(rule))) {
                sides.add(rule);
                finding.detail(say("{} gave way to {}.", rule, entries.get(0).by()));
            }
        }
        return finding.sides(Rule.quoted(sides))
                .chain(Rule.quoted(analysis.chain(example.given(), deciding)))
                .fix(advice(deciding, expected, evaluation));
    }

    private static Message advice(List<Rule> deciding, Condition expected, Evaluation evaluation) {
        if (!deciding.isEmpty()) {
            List<String> teams = deciding.stream()
                    .map(rule -> rule.header().team())
                    .distinct()
                    .toList();
            return say(
                    "settle it with {}, or update the example if this outcome is intended.",
                    new Message.Several(teams));
        }
        List<String> missing = evaluation.unfired().missingFor(expected.attribute()).stream()
                .map(Attribute::name)
                .toList();
        return missing.isEmpty()
                ? say("add a rule that decides this case, or update the example.")
                : say(
                        "a fact that is not given is unknown, not false. Add to `given` what the rules wait for: {}.",
                        new Message.Series(missing, ", "));
    }
}
