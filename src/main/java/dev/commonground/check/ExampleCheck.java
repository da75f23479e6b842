package dev.commonground.check;

import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluation.Claim;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Prover;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Example;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Snippets;
import java.util.List;

/** Outcomes that a team relies on, and that the merged policy does not give. */
final class ExampleCheck {
    private ExampleCheck() {}

    static void run(Inspection inspection) {
        for (Example example : inspection.policy.examples()) {
            Evaluation evaluation = inspection.evaluate(example.given());
            for (Condition expected : example.expect()) {
                List<Claim> sides = evaluation.outcome(expected.attribute());
                if (sides.size() != 1 || !sides.get(0).atom().isWithin(expected)) {
                    inspection.findings.add(
                            Check.EXAMPLE_FAILED,
                            () -> word(inspection.rules, example, expected, evaluation)
                                    .about(example.team() + Snippets.conditions(example.given()) + expected));
                }
            }
        }
    }

    private static Finding word(IndexedRules rules, Example example, Condition expected, Evaluation evaluation) {
        List<Claim> sides = evaluation.outcome(expected.attribute());
        List<Rule> deciding =
                sides.stream().flatMap(side -> side.rules().stream()).toList();
        String outcome = sides.isEmpty()
                ? "nothing decides `" + expected.attribute().name() + "`"
                : sides.size() > 1
                        ? "the rules contradict each other"
                        : "the merged policy gives " + sides.get(0).atom();
        Prover prover = new Prover(rules);
        prover.assume(example.given());
        List<Condition> needed = deciding.stream()
                .flatMap(rule -> rule.when().asList().stream())
                .filter(prover::proves)
                .toList();
        Finding.Builder finding = Finding.of(
                        Check.EXAMPLE_FAILED,
                        example.place(),
                        example.team() + " expects " + expected + ", but " + outcome)
                .rules(deciding)
                .chain(prover.chainTo(needed))
                .situation(example.given())
                .detail("Given: " + (example.given().isEmpty() ? "no facts" : Phrases.facts(example.given())));
        if (!example.description().isEmpty()) {
            finding.detail("The example says: " + example.description());
        }
        for (Rule rule : rules.get(rules.byAttribute().all(expected.attributeIndex()))) {
            List<Rule.Unless> entries =
                    rule.then().isWithin(expected) ? evaluation.waiting().stoodBackFor(rule) : List.of();
            if (!entries.isEmpty()) {
                finding.rule(rule)
                        .detail(rule.id() + " stood back for " + entries.get(0).by() + ".");
            }
        }
        if (!deciding.isEmpty()) {
            List<String> teams = deciding.stream()
                    .map(rule -> rule.origin().team())
                    .distinct()
                    .toList();
            return finding.fix(
                    "settle it with " + Phrases.names(teams) + ", or update the example if this outcome is intended.");
        }
        List<String> missing = evaluation.waiting().missingFor(expected.attribute()).stream()
                .map(Attribute::name)
                .toList();
        return finding.fix(
                missing.isEmpty()
                        ? "add a rule that decides this case, or update the example."
                        : "a fact that is not given is unknown, not false. Add to `given` what the rules wait for: "
                                + Phrases.some(missing, 10, ", ") + ".");
    }
}
