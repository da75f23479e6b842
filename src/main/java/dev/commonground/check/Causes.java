package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.Finding;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The rules and groups upstream that bear on some conditions. A finding names those of other teams, so that it shows who caused the problem
 * as well as who suffers from it.
 */
final class Causes {
    private static final int MOST_SHOWN = 5;

    private final Analysis analysis;
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final Set<Condition> conditions = new LinkedHashSet<>();
    private final Set<Condition> followed = new HashSet<>();
    private final Deque<Condition> open = new ArrayDeque<>();
    private final Set<Attribute> expected = new HashSet<>();

    private Causes(Analysis analysis) {
        this.analysis = analysis;
    }

    /** The causes of some conditions, in any situation. */
    static Causes anywhere(Analysis analysis, List<Condition> tested) {
        Causes causes = new Causes(analysis);
        Set<Attribute> seen = new HashSet<>();
        tested.forEach(causes::follow);
        while (!causes.open.isEmpty()) {
            Attribute attribute = causes.open.remove().attribute();
            if (seen.add(attribute)) {
                for (Rule rule : causes.deciding(attribute)) {
                    causes.add(rule);
                    rule.unless().forEach(causes::add);
                    analysis.references().displacing(rule).forEach(causes::add);
                }
            }
        }
        // An exception is ruled out by the other values of its attributes, and a group may forbid exactly those values.
        List.copyOf(causes.conditions)
                .forEach(
                        condition -> causes.conditions.add(condition.attribute().isAnything()));
        return causes;
    }

    /** The causes of the conditions that some rules test, in any situation. */
    static Causes testedBy(Analysis analysis, List<Rule> rules) {
        List<Condition> tested = new ArrayList<>();
        rules.stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule), analysis.alternativesOf(rule).stream()))
                .forEach(rule -> rule.forEachCondition(tested::add));
        return anywhere(analysis, tested);
    }

    /** Adds to a finding about opposing rules the groups that set them against each other, and the causes of their conditions. */
    static Finding addForOpponents(Analysis analysis, Rule rule, List<Rule> opponents, Finding finding) {
        return testedBy(
                        analysis,
                        Stream.concat(Stream.of(rule), opponents.stream()).toList())
                .addTo(
                        GroupCauses.opposing(analysis, rule, opponents).addTo(finding),
                        rule.header().team());
    }

    /** The causes on given facts: why an expectation's alternatives are not met, and why its {@code when} is. */
    static Causes of(Analysis analysis, Evaluation evaluation, List<Conjunction> wanted, List<Conjunction> when) {
        Causes causes = new Causes(analysis);
        wanted.forEach(alternative -> alternative.forEach(condition -> {
            causes.expected.add(condition.attribute().declared());
            causes.follow(condition);
            condition.attribute().parts().stream()
                    .filter(member -> evaluation.effectiveSides(member).size() != 1)
                    .forEach(member -> causes.follow(member.isAnything()));
        }));
        Predicate<Condition> holds = condition -> evaluation.sides(condition.attribute()).stream()
                .anyMatch(side -> side.atom().isWithin(condition));
        when.stream()
                .filter(alternative -> alternative.asList().stream().allMatch(holds))
                .forEach(alternative -> alternative.forEach(causes::follow));
        return causes.explainedBy(evaluation);
    }

    /** Why some rules fire on some facts. The facts are evaluated only if the rules test more than plain inputs. */
    static Causes ofFiring(Analysis analysis, Supplier<Conjunction> facts, List<Rule> firing) {
        Causes causes = new Causes(analysis);
        firing.forEach(rule -> rule.forEachCondition(causes::follow));
        return causes.open.isEmpty() ? causes : causes.explainedBy(analysis.evaluateBehind(facts.get(), firing));
    }

    private Causes explainedBy(Evaluation evaluation) {
        conditions.addAll(evaluation.facts().asList());
        while (!open.isEmpty()) {
            explain(open.remove(), evaluation);
        }
        return this;
    }

    /** The rules that make a set a decision. One rule for one member is enough, and all members that no rule adds are then absent. */
    private List<Rule> deciding(Attribute attribute) {
        List<Rule> own = analysis.concluding(attribute);
        return attribute.isMember() && own.isEmpty()
                ? attribute.parts().stream()
                        .flatMap(member -> analysis.concluding(member).stream())
                        .toList()
                : own;
    }

    private void explain(Condition condition, Evaluation evaluation) {
        List<Evaluation.Claim> sides = evaluation.sides(condition.attribute());
        for (Evaluation.Claim side : Stream.concat(
                        sides.stream(), evaluation.contradictionsBehind(condition.attribute()).stream())
                .toList()) {
            conditions.add(side.atom());
            side.rules().forEach(this::add);
        }
        boolean isLacking =
                sides.stream().flatMap(side -> side.rules().stream()).allMatch(Rule::isAbsence);
        if (isLacking
                && analysis.isConcluded(condition)
                && !expected.contains(condition.attribute().declared())) {
            // The attribute has no value, or the member is absent, because these rules do not fire.
            deciding(condition.attribute()).forEach(rule -> rules.putIfAbsent(rule.id(), rule));
        }
        if (sides.size() == 1 && sides.get(0).atom().isWithin(condition)) {
            return;
        }
        for (Rule rule : analysis.concluding(condition.attribute())) {
            // A member is absent only once the rules that add it are ruled out, so with no value every rule counts.
            if (sides.isEmpty() || rule.then().isWithin(condition)) {
                explain(rule, evaluation);
            }
        }
    }

    /** Adds why a rule that would have met the condition did not fire. */
    private void explain(Rule rule, Evaluation evaluation) {
        boolean isRuledOutByAFact = rule.when().asList().stream().anyMatch(condition -> {
            Condition fact = evaluation.facts().on(condition.attribute());
            return fact != null && !fact.isWithin(condition);
        });
        if (isRuledOutByAFact) {
            return;
        }
        List<Rule> displacing = analysis.references().displacing(rule);
        if (!displacing.isEmpty()) {
            conditions.add(rule.then());
            displacing.forEach(this::add);
        }
        List<Rule.Unless> entries = evaluation.unfired().openEntries(rule);
        if (entries.isEmpty() && rule.then().attribute().isMember()) {
            add(rule);
        }
        rule.when().forEach(this::follow);
        for (Rule.Unless entry : entries) {
            conditions.add(rule.then());
            add(entry);
        }
    }

    private void add(Rule rule) {
        if (!rule.isAbsence()) {
            rules.putIfAbsent(rule.id(), rule);
            conditions.add(rule.then());
            rule.forEachCondition(this::follow);
        }
    }

    private void add(Rule.Unless entry) {
        Rule winner = analysis.ruleNamed(entry.by());
        if (winner != null) {
            rules.putIfAbsent(winner.id(), winner);
            analysis.references().conclusionsOf(winner).forEach(each -> conditions.add(each.then()));
        }
        entry.when().forEach(this::follow);
    }

    private void follow(Condition condition) {
        conditions.add(condition);
        // Through a group of `exclusive`, a conclusion can contradict an input.
        boolean isTied = analysis.policy().vocabulary().isTied(condition.attributeIndex());
        if ((isTied || analysis.isConcluded(condition)) && followed.add(condition)) {
            open.add(condition);
        }
    }

    /** The team to blame for a rule. If its file claims another team's name, it is the team of the file's folder. */
    private String teamOf(Rule rule) {
        return analysis.policy().authorship().of(rule).team();
    }

    /** The teams of the rules and of the groups. */
    List<String> teams() {
        return Stream.concat(
                        rules.values().stream().map(this::teamOf),
                        GroupCauses.between(analysis, conditions).teams().stream())
                .distinct()
                .toList();
    }

    /** Adds to a finding the groups, and the first rule of each other team that it does not show yet. */
    Finding addTo(Finding finding, String ownTeam) {
        Set<String> shown = new HashSet<>(List.of(ownTeam));
        Stream.concat(finding.rules().stream(), finding.chain().stream())
                .forEach(rule -> shown.add(analysis.policy()
                        .authorship()
                        .of(rule.place().source(), rule.team())
                        .team()));
        Finding longer = finding;
        for (Rule rule : rules.values().stream()
                .filter(rule -> shown.add(teamOf(rule)))
                .limit(MOST_SHOWN)
                .toList()) {
            longer = longer.with(
                    new Finding.Label(rule.place(), rule.id()),
                    say("{} ({}) has a part in this too.", rule, rule.place().brief()));
        }
        return GroupCauses.between(analysis, conditions).addTo(longer);
    }
}
