package dev.commonground.check;

import static dev.commonground.check.Quoting.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.Finding;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules and groups that bear on some conditions, however far upstream. A finding names those of other teams, so that none blames only its victim. */
final class Causes {
    private static final int MOST_SHOWN = 5;

    private final Analysis analysis;
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final Set<Condition> conditions = new LinkedHashSet<>();
    private final Set<Condition> followed = new HashSet<>();
    private final Deque<Condition> open = new ArrayDeque<>();

    private Causes(Analysis analysis) {
        this.analysis = analysis;
    }

    /** In any situation. */
    static Causes anywhere(Analysis analysis, List<Condition> tested) {
        Causes causes = new Causes(analysis);
        Set<Attribute> seen = new HashSet<>();
        tested.forEach(causes::follow);
        while (!causes.open.isEmpty()) {
            Attribute attribute = causes.open.remove().attribute();
            for (Rule rule : seen.add(attribute) ? analysis.concluding(attribute) : List.<Rule>of()) {
                causes.add(rule);
                rule.unless().forEach(causes::add);
            }
        }
        return causes;
    }

    /** On some facts: what keeps a condition from being met, or its attribute from having a value. */
    static Causes of(Analysis analysis, Evaluation evaluation, Condition wanted) {
        Causes causes = new Causes(analysis);
        causes.conditions.addAll(evaluation.facts().asList());
        causes.follow(wanted);
        for (Attribute member : wanted.attribute().parts()) {
            if (evaluation.outcome(member).size() != 1) {
                causes.follow(member.isAnything());
            }
        }
        while (!causes.open.isEmpty()) {
            causes.explain(causes.open.remove(), evaluation);
        }
        return causes;
    }

    private void explain(Condition condition, Evaluation evaluation) {
        List<Evaluation.Claim> sides = evaluation.sides(condition.attribute());
        for (Evaluation.Claim side : sides) {
            conditions.add(side.atom());
            side.rules().forEach(this::add);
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

    /** For a rule that would have helped. */
    private void explain(Rule rule, Evaluation evaluation) {
        boolean isRuledOutByAFact = rule.when().asList().stream().anyMatch(condition -> {
            Condition fact = evaluation.facts().on(condition.attribute());
            return fact != null && !fact.isWithin(condition);
        });
        if (isRuledOutByAFact) {
            return;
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
            rule.when().forEach(this::follow);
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
        if (analysis.isConcluded(condition) && followed.add(condition)) {
            open.add(condition);
        }
    }

    /** Those of the rules and of the groups. */
    List<String> teams() {
        return Stream.concat(
                        rules.values().stream().map(rule -> rule.header().team()),
                        GroupBlame.between(analysis, conditions).teams().stream())
                .distinct()
                .toList();
    }

    /** Adds the groups, and the first rule of each team that the finding does not show yet, other than its own. */
    Finding addTo(Finding finding, String ownTeam) {
        Set<String> shown = new HashSet<>(List.of(ownTeam));
        Stream.concat(finding.rules().stream(), finding.chain().stream()).forEach(rule -> shown.add(rule.team()));
        Finding longer = finding;
        for (Rule rule : rules.values().stream()
                .filter(rule -> shown.add(rule.header().team()))
                .limit(MOST_SHOWN)
                .toList()) {
            longer = longer.with(
                    new Finding.Label(rule.place(), rule.id()),
                    say("{} ({}) has a part in this too.", rule, rule.place().brief()));
        }
        return GroupBlame.between(analysis, conditions).addTo(longer);
    }
}
