package dev.commonground.check;

import static dev.commonground.check.FindingParts.facts;
import static dev.commonground.check.FindingParts.say;
import static java.util.Objects.requireNonNull;

import dev.commonground.analysis.Analysis;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.document.Document;
import dev.commonground.document.Situations;
import dev.commonground.document.Violation;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Example;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Gate;
import dev.commonground.source.Term;
import dev.commonground.text.YamlText;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
            try {
                if (example.document() == null) {
                    checkFacts(analysis, example, List.of(example.given()), findings);
                } else {
                    checkDocument(analysis, example, Document.plain(example.document(), example.place()), findings);
                }
            } catch (BadValue bad) {
                findings.add(Finding.of(TYPE, example.place(), bad.title()).fix(bad.advice()));
            }
        }
    }

    /** Reports each expectation once, for the first situation that does not meet it. */
    private static void checkFacts(
            Analysis analysis, Example example, List<Conjunction> situations, Findings findings) {
        List<Evaluation> evaluations = Lists.map(situations, analysis::evaluate);
        for (Expectation expectation : example.expect()) {
            evaluations.stream()
                    .filter(evaluation -> evaluation.unmet(expectation).isPresent())
                    .findFirst()
                    .ifPresent(evaluation -> findings.add(
                            TYPE,
                            () -> failed(analysis, example, expectation, evaluation)
                                    .about(example.team()
                                            + Term.toYaml(evaluation.facts().asFacts())
                                            + expectation.written())));
        }
    }

    private static void checkDocument(Analysis analysis, Example example, Document document, Findings findings) {
        List<Conjunction> situations = new ArrayList<>();
        analysis.enforcer()
                .situations()
                .forEach(document, Situations.MOST_LISTED, situation -> situations.add(situation.facts()));
        checkFacts(analysis, example, situations, findings);
        List<String> expected = example.violates();
        if (expected == null) {
            return;
        }
        List<Violation> violations = analysis.enforcer().judge(document).violations();
        for (Gate gate : analysis.enforcer().gates()) {
            Violation first = violations.stream()
                    .filter(violation -> violation.gate().equals(gate.id()))
                    .findFirst()
                    .orElse(null);
            if ((first != null) != expected.contains(gate.id())) {
                findings.add(judgedOtherwise(example, gate, first));
            }
        }
    }

    private static Finding judgedOtherwise(Example example, Gate gate, @Nullable Violation violation) {
        Finding.Builder finding = Finding.of(
                        TYPE,
                        example.place(),
                        violation == null
                                ? say(
                                        "{} expects this document to violate {}, but it passes",
                                        example.team(),
                                        gate.id())
                                : say(
                                        "{} expects this document to pass {}, but {}",
                                        example.team(),
                                        gate.id(),
                                        violation.title()))
                .label(gate.demand().place(), "the gate");
        if (violation != null) {
            violation.details().stream()
                    .filter(line -> !line.startsWith("Fix: "))
                    .forEach(finding::detail);
        }
        if (!example.description().isEmpty()) {
            finding.detail(say("The example says: {}", example.description()));
        }
        return finding.fix(say(
                        "settle it with {}, or update `violates` if this outcome is intended.",
                        gate.demand().team()))
                .about(example.team() + YamlText.flow(requireNonNull(example.document())) + gate.id());
    }

    private static Finding failed(Analysis analysis, Example example, Expectation expectation, Evaluation evaluation) {
        Condition expected = evaluation.unmet(expectation).orElseThrow();
        UnmetExpectation unmetExpectation =
                new UnmetExpectation(analysis, evaluation, expected, expectation, List.of());
        Finding.Builder finding = Finding.of(
                        TYPE,
                        example.place(),
                        say("{} expects {}, but {}", example.team(), expectation.written(), unmetExpectation.outcome()))
                .situation(evaluation.facts().asFacts())
                .detail(
                        evaluation.facts().isEmpty()
                                ? say("Given: no facts")
                                : say("Given: {}", facts(evaluation.facts())));
        if (!example.description().isEmpty()) {
            finding.detail(say("The example says: {}", example.description()));
        }
        Message advice = advice(example, unmetExpectation.teams(example.team()), expected, evaluation);
        return unmetExpectation.withFurtherCauses(
                unmetExpectation.addSides(finding).fix(advice), example.team());
    }

    private static Message advice(Example example, List<String> teams, Condition expected, Evaluation evaluation) {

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
                        "a fact that is not given is unknown, not false. Add to `{}` what the rules wait for: {}.",
                        example.document() == null ? "given" : "document",
                        new Message.Series(missing, ", "));
    }
}
