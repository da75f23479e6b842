package dev.commonground.report;

import dev.commonground.logic.eval.Evaluation;
import dev.commonground.logic.eval.Evaluator;
import dev.commonground.logic.eval.UnfiredRules;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.Prover;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What a merged policy makes of some facts, and why. */
public final class FactsExplanation {
    private static final int MOST_ITEMS = 100;
    private static final int MOST_ROWS = 20;

    private final IndexedRules rules;
    private final Evaluation evaluation;
    private final Prover prover;
    private final List<String> lines = new ArrayList<>();

    private FactsExplanation(MergedRules merged, Conjunction facts) {
        rules = new IndexedRules(merged);
        evaluation = new Evaluator(rules).evaluate(facts);
        prover = new Prover(rules);
        prover.assume(facts);
    }

    public static List<String> of(MergedRules merged, Conjunction facts) {
        return new FactsExplanation(merged, facts).explain();
    }

    private List<String> explain() {
        lines.add("Facts: " + (evaluation.facts().isEmpty() ? "none" : Phrases.facts(evaluation.facts())));
        List<Attribute> decisions = evaluation.decisions();
        section(
                "Contradictory:",
                decisions.stream()
                        .filter(attribute -> evaluation.sides(attribute).size() > 1)
                        .iterator(),
                this::contradiction);
        section(
                "Concluded:",
                decisions.stream()
                        .filter(attribute -> evaluation.sides(attribute).size() == 1)
                        .iterator(),
                this::conclusion);
        section(
                "Undecided:",
                decisions.stream()
                        .filter(attribute -> evaluation.sides(attribute).isEmpty())
                        .iterator(),
                this::undecided);
        UnfiredRules waiting = evaluation.waiting();
        section(
                "Stood back:",
                rules.live().stream()
                        .filter(rule -> !waiting.stoodBackFor(rule).isEmpty())
                        .iterator(),
                this::stoodBack);
        section(
                "Waiting (a fact that is not given is unknown, not false):",
                IntStream.range(0, rules.size()).filter(this::waits).iterator(),
                this::waiting);
        return lines;
    }

    private <T> void section(String heading, Iterator<T> items, Consumer<T> writer) {
        if (items.hasNext()) {
            lines.add(heading);
        }
        for (int count = 0; items.hasNext() && count < MOST_ITEMS; count++) {
            writer.accept(items.next());
        }
        if (items.hasNext()) {
            lines.add("  and more; only the first " + MOST_ITEMS + " are shown");
        }
    }

    private void contradiction(Attribute attribute) {
        List<Evaluation.Claim> sides = evaluation.sides(attribute);
        lines.add("  " + attribute.name() + ": "
                + Phrases.some(sides.stream().map(Evaluation.Claim::atom).toList(), MOST_ROWS, " against "));
        sides.forEach(this::reasons);
    }

    private void conclusion(Attribute attribute) {
        Evaluation.Claim claim = evaluation.sides(attribute).get(0);
        boolean isSound = evaluation.contradictionsBehind(attribute).isEmpty();
        lines.add("  " + claim.atom() + (isSound ? "" : " (but only by way of a contradiction)"));
        reasons(claim);
    }

    private void reasons(Evaluation.Claim claim) {
        if (claim.given()) {
            lines.add("      " + claim.atom() + " is given");
        }
        List<Condition> needed = claim.rules().stream()
                .flatMap(rule -> rule.when().asList().stream())
                .filter(prover::proves)
                .toList();
        List<Rule> upstream = prover.chainTo(needed);
        if (upstream.size() > MOST_ROWS) {
            lines.add("      after " + Phrases.count(upstream.size() - MOST_ROWS, "earlier rule"));
        }
        List<Rule> chain = new ArrayList<>(upstream.subList(Math.max(0, upstream.size() - MOST_ROWS), upstream.size()));
        chain.addAll(claim.rules());
        FindingText.table(chain, 2 * MOST_ROWS).forEach(row -> lines.add("      " + row));
    }

    private void undecided(Attribute attribute) {
        List<Attribute> missing = evaluation.waiting().missingFor(attribute);
        lines.add(
                "  " + attribute.name() + (missing.isEmpty() ? ": no rule applies" : ": depends on " + names(missing)));
    }

    private void stoodBack(Rule rule) {
        List<String> exceptions = evaluation.waiting().stoodBackFor(rule).stream()
                .map(entry -> entry.by() + " (" + entry.when() + ")")
                .toList();
        lines.add("  " + about(rule) + " for " + Phrases.some(exceptions, MOST_ROWS, ", "));
    }

    private boolean waits(int number) {
        Rule rule = rules.get(number);
        UnfiredRules waiting = evaluation.waiting();
        return waiting.stoodBackFor(rule).isEmpty()
                && (!waiting.openEntries(rule).isEmpty()
                        || !waiting.missingFor(number).isEmpty());
    }

    private void waiting(int number) {
        Rule rule = rules.get(number);
        List<Attribute> missing = evaluation.waiting().missingFor(number);
        lines.add("  " + about(rule) + " waits for "
                + (missing.isEmpty()
                        ? "a rule to decide against `"
                                + evaluation.waiting().openEntries(rule).get(0).when() + "`"
                        : names(missing)));
    }

    private static String about(Rule rule) {
        return rule.id() + " (" + rule.then() + ", " + rule.place().brief() + ")";
    }

    private static String names(List<Attribute> attributes) {
        return Phrases.some(attributes.stream().map(Attribute::name).toList(), MOST_ROWS, ", ");
    }
}
