package dev.commonground.check;

import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.when;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.RuleReferences;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.source.Change;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.List;

/** What it takes to remove one conclusion of a rule, and what else that changes. */
record Removal(Rule rule, RuleReferences references) {
    static Removal of(Rule rule, Analysis analysis) {
        return new Removal(rule, analysis.references());
    }

    boolean leavesOtherConclusions() {
        return rule.header().row() == null && references.conclusionsOf(rule).size() > 1;
    }

    /** What to remove: the rule's id or, if the rule has other conclusions that must stay, a phrase such as "the {@code review = two} of a/x". */
    Message subject() {
        return references.conclusionsOf(rule).size() > 1 ? say("the `{}` of {}", rule.then(), rule) : say("{}", rule);
    }

    /** Such as {@code remove a/x}. */
    Message advice() {
        if (references.isPart(rule)) {
            return say("keep {} from concluding `{}` {}", rule, rule.then(), when(rule));
        }
        if (leavesOtherConclusions()) {
            return say("remove `{}` from the `then` of {}", rule.then(), rule);
        }
        List<Rule> yielding = references.yieldingTo(rule);
        Message removal = yielding.isEmpty()
                ? say(rule.header().row() == null ? "remove {}" : "remove the row {}", rule)
                : say("remove {} and its entry in the `yieldsTo` of {}", rule, ids(yielding));
        return references.isNamedInAccept(rule)
                ? say("{}, and its name from each `with` of an `accept`", removal)
                : removal;
    }

    /** The changes that remove it; empty if other rules would have to change too. */
    List<Change> changes() {
        List<Term> kept = Conjunction.of(references.conclusionsOf(rule).stream()
                        .map(Rule::then)
                        .filter(then -> !then.equals(rule.then()))
                        .toList())
                .asConclusions();
        if (references.isPart(rule)
                || (kept.isEmpty() && (!references.yieldingTo(rule).isEmpty() || references.isNamedInAccept(rule)))) {
            return List.of();
        }
        return List.of(
                kept.isEmpty()
                        ? new Change.RemoveRule(rule.place())
                        : new Change.SetKey(rule.place(), "then", Term.toYaml(kept)));
    }

    /** The decisions that removing the rule would change, although the rule never fires. */
    List<Message> sideEffects() {
        List<Message> effects = new ArrayList<>();
        List<Rule> narrowed = references.narrowedBy(rule);
        if (!narrowed.isEmpty()) {
            effects.add(say("Without it, {} would apply in more situations.", ids(narrowed)));
        }
        if (references.mayKeepItsSetWaiting(rule)) {
            effects.add(say(
                    "Without it, `{}` no longer waits for what it tests, and may get a value where it has none.",
                    rule.then().attribute()));
        }
        if (references.isOnlyOneToConclude(rule)) {
            effects.add(say(
                    "Without it, `{}` becomes an input that callers give.",
                    rule.then().attribute()));
        }
        return effects;
    }
}
