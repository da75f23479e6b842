package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.several;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Completeness;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.logic.eval.Evaluation;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The rules to add so that an attribute has a value in the cases that a finding shows. */
final class MissingRules {
    /** The most upstream decisions to offer rules for. In a long chain, each decision may wait for the one before. */
    private static final int MOST_UPSTREAM = 10;

    private final Analysis analysis;
    private final Set<String> ids = new HashSet<>();
    private final List<String> lines = new ArrayList<>();
    private final Set<Attribute> awaited = new LinkedHashSet<>();

    private MissingRules(Analysis analysis) {
        this.analysis = analysis;
    }

    static Fix fix(Analysis analysis, Completeness.Unanswered open) {
        Attribute attribute = open.attribute();
        MissingRules missing = new MissingRules(analysis);
        for (int at = 0; at < open.regions().size(); at++) {
            missing.add(
                    attribute,
                    open.regions().get(at),
                    analysis.evaluate(open.examples().get(at)),
                    new HashSet<>());
        }
        if (attribute.isMember()) {
            Message advice = say(
                    "give a value to what the rules that add `{}` wait for.",
                    attribute.set().nameOf(attribute));
            return Advice.adding(advice, missing.lines, attribute);
        }
        String cases = open.regions().size() > 1 ? "each case" : "this case";
        if (missing.awaited.isEmpty()) {
            return Advice.adding(
                    say(
                            "add a rule for {}, with the value that should hold there. Without its `when`, it is a default for every case.",
                            cases),
                    missing.lines,
                    attribute);
        }
        return Advice.adding(
                        say("add the rules below for {}, with the values that should hold there.", cases),
                        missing.lines,
                        attribute)
                .and(List.of(say(
                        "A rule for `{}` alone would give way to one that waits for {}, which nothing decides there.",
                        attribute,
                        several(List.copyOf(missing.awaited)))));
    }

    /**
     * Adds the fix for an attribute, after those for the decisions that the new rule would wait for. A set's member needs no rule, as it is
     * absent by default.
     */
    private void add(Attribute attribute, Conjunction region, Evaluation evaluation, Set<Attribute> seen) {
        if (!seen.add(attribute) || seen.size() > MOST_UPSTREAM) {
            return;
        }
        List<Rule> rules = analysis.concluding(attribute);
        for (Rule rule : rules) {
            boolean mayWin = attribute.isMember()
                    || Precedence.concerns(rule)
                    || rule.when().ensures(region);
            if (mayWin) {
                for (Attribute upstream : undecidedIn(rule.when(), region, evaluation)) {
                    awaited.add(upstream.declared());
                    add(upstream, region, evaluation, seen);
                }
            }
        }
        if (!attribute.isMember()) {
            String id = Advice.unusedId(analysis, rules.get(0), attribute.name() + "-otherwise", ids);
            lines.add(Advice.newRule(id, region, attribute));
        }
    }

    /** The concluded attributes that some conditions wait for; none if they are ruled out anyway. */
    private List<Attribute> undecidedIn(Conjunction conditions, Conjunction region, Evaluation evaluation) {
        List<Attribute> undecided = new ArrayList<>();
        if (conditions.isCompatibleWith(region)) {
            for (Condition condition : conditions) {
                List<Evaluation.Claim> claims =
                        analysis.isConcluded(condition) ? evaluation.claims(condition.attribute()) : null;
                if (claims != null && claims.isEmpty()) {
                    undecided.add(condition.attribute());
                } else if (claims != null && !claims.get(0).atom().isWithin(condition)) {
                    return List.of();
                }
            }
        }
        return undecided;
    }
}
