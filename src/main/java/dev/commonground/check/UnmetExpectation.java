package dev.commonground.check;

import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Message;
import dev.commonground.logic.eval.AttributeOutcome;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Explains what the merged policy does instead of what an example or a guarantee expects. */
final class UnmetExpectation {
    private static final int MOST_RULES_TRACED = 3;

    private final Analysis analysis;
    private final Evaluation evaluation;
    private final Condition expected;
    private final AttributeOutcome outcome;

    /** The rules that give another value. */
    final List<Rule> deciding;

    /** The rules that give what is expected, where they apply. */
    private final List<Rule> promising;

    /** The upstream rules that keep a rule with the expected value from applying. */
    private final List<Rule> hindering = new ArrayList<>();

    private boolean isUnexplained;
    private final Causes causes;

    /** Takes the expected condition that is not met, and the alternatives of the {@code when} under which it is expected. */
    UnmetExpectation(
            Analysis analysis, Evaluation evaluation, Condition expected, Expectation whole, List<Conjunction> when) {
        this.analysis = analysis;
        this.evaluation = evaluation;
        this.expected = expected;
        outcome = evaluation.outcome(expected.attribute());
        causes = Causes.of(analysis, evaluation, whole.alternatives(), when);
        promising = analysis.concluding(expected.attribute()).stream()
                .filter(rule -> rule.then().isWithin(expected))
                .toList();
        deciding = outcome.status() != AttributeOutcome.Status.DECIDED
                ? outcome.rules()
                : Rule.whole(evaluation.claims(expected.attribute()).get(0).rules());
    }

    Message outcome() {
        return switch (outcome.status()) {
            case UNDECIDED -> say("nothing decides `{}`", expected.attribute());
            case CONTRADICTORY -> say("the rules contradict each other");
            case DECIDED -> say("the merged policy gives {}", outcome.value());
        };
    }

    /** Adds to a finding the rules that decide, those that gave way, and the chain of rules that leads there. */
    Finding.Builder addSides(Finding.Builder finding) {
        List<Rule> sides = new ArrayList<>(deciding);
        for (Rule rule : promising) {
            List<Rule.Unless> entries = evaluation.unfired().gaveWayTo(rule);
            if (!entries.isEmpty()
                    && sides.stream().noneMatch(side -> side.isSplit() && side.isSameConclusionAs(rule))) {
                sides.add(rule);
                finding.detail(say("{} gave way to {}.", rule, entries.get(0).by()));
            }
        }
        sides.addAll(hindering);
        if (sides.isEmpty() && isUnexplained) {
            addRulesThatGiveItElsewhere(finding, sides);
        }
        List<Rule> reached =
                Stream.concat(deciding.stream(), hindering.stream()).toList();
        return finding.sides(Rule.quoted(sides.stream().distinct().toList()))
                .chain(Rule.quoted(analysis.chain(evaluation.facts(), reached)));
    }

    /**
     * Takes the first rules that have the expected value and fit the facts, and says which upstream conclusion each lacks. It says nothing
     * if such a rule gave way to the deciding rule, as that is the nearer cause. Call it before {@link #addSides}.
     */
    void traceUpstream(Finding.Builder finding) {
        if (promising.stream()
                .flatMap(rule -> evaluation.unfired().gaveWayTo(rule).stream())
                .anyMatch(entry -> deciding.stream().anyMatch(rule -> rule.id().equals(entry.by())))) {
            return;
        }
        Set<Rule.Key> traced = new HashSet<>();
        for (Rule rule : promising) {
            List<Condition> lacking = rule.when().asList().stream()
                    .filter(condition -> evaluation.claims(condition.attribute()).stream()
                            .noneMatch(claim -> claim.atom().isWithin(condition)))
                    .toList();
            if (traced.size() < MOST_RULES_TRACED
                    && !lacking.isEmpty()
                    && lacking.stream().allMatch(analysis::isConcluded)
                    && traced.add(rule.key())) {
                Condition needed = lacking.get(0);
                List<Evaluation.Claim> claims = evaluation.claims(needed.attribute());
                List<Rule> others =
                        claims.isEmpty() ? List.of() : Rule.whole(claims.get(0).rules());
                hindering.addAll(others);
                finding.detail(
                        others.isEmpty()
                                ? say(
                                        "{} would give `{}`, but needs `{}`, which no rule concludes there.",
                                        rule,
                                        rule.then(),
                                        needed)
                                : say(
                                        "{} would give `{}`, but needs `{}`, and by {} it is `{}`.",
                                        rule,
                                        rule.then(),
                                        needed,
                                        ids(others),
                                        claims.get(0).atom()));
            }
        }
        isUnexplained = traced.isEmpty()
                && promising.stream()
                        .allMatch(rule -> evaluation.unfired().openEntries(rule).isEmpty())
                && outcome.status() != AttributeOutcome.Status.CONTRADICTORY
                && evaluation.claims(expected.attribute()).stream()
                        .noneMatch(claim -> claim.atom().isWithin(expected));
    }

    /** A last resort: names the first rules that give the expected value in other situations. */
    private void addRulesThatGiveItElsewhere(Finding.Builder finding, List<Rule> sides) {
        List<Rule> rules = Lists.first(Rule.whole(promising), MOST_RULES_TRACED);
        sides.addAll(rules);
        if (rules.isEmpty()) {
            finding.detail(say("No rule gives `{}` anywhere.", expected));
        }
        List<Rule> unmet = new ArrayList<>();
        for (Rule rule : rules) {
            List<Rule> winners = Rule.whole(analysis.references().displacing(rule));
            if (winners.isEmpty()) {
                unmet.add(rule);
            } else {
                finding.detail(say("{} always gives way to {}.", rule, ids(winners)));
            }
        }
        if (!unmet.isEmpty()) {
            finding.detail(say("The conditions of {} do not hold there.", ids(unmet)));
        }
    }

    /** The teams whose rules decide otherwise, and the others whose rules or groups lead to that. */
    List<String> teams(String ownTeam) {
        return Stream.concat(
                        Stream.concat(deciding.stream(), hindering.stream())
                                .map(rule -> rule.header().team()),
                        causes.teams().stream().filter(team -> !team.equals(ownTeam)))
                .distinct()
                .toList();
    }

    Finding withFurtherCauses(Finding finding, String ownTeam) {
        return causes.addTo(finding, ownTeam);
    }
}
