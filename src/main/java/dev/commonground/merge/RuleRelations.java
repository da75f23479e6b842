package dev.commonground.merge;

import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How one rule relates to an opposed one. An instance serves one stage, during which no rule changes. */
final class RuleRelations {
    /** What the first of two rules must do about the second. */
    enum Relation {
        /** Give way, as the less specific. */
        GENERAL,
        /** Give way, as it yields. */
        YIELDS,
        /** Give way, as it yields to a rule with the same conditions, and one of them has alternatives. */
        YIELDS_TO_EQUAL,
        /** Give way, by {@code wins}. */
        OUTRANKED,
        /** Give way, as it yields although {@code wins} puts it first or level. */
        YIELDS_RANK,
        /** Each implies the other. */
        STANDOFF,
        /** Nothing, as the other gives way. */
        PREVAILS,
        /** Nothing, though both may apply. */
        UNRELATED
    }

    private final IndexedRules rules;
    private final Implication implication;

    private final Map<List<Rule.Key>, Boolean> impliesWhole = new HashMap<>();

    RuleRelations(IndexedRules rules, Implication implication) {
        this.rules = rules;
        this.implication = implication;
    }

    Relation between(int number, int otherNumber) {
        Rule rule = rules.get(number);
        Rule other = rules.get(otherNumber);
        Precedence precedence = Precedence.of(rule, other);
        if (precedence != Precedence.OPEN) {
            return byOrder(rule, other, precedence);
        }
        boolean areSplit = rule.isSplit() || other.isSplit();
        if (areSplit) {
            boolean otherIsSpecific = impliesWhole(otherNumber, number);
            if (otherIsSpecific != impliesWhole(number, otherNumber)) {
                return otherIsSpecific ? Relation.GENERAL : Relation.PREVAILS;
            }
            if (otherIsSpecific) {
                return betweenEquals(rule, other);
            }
        }
        boolean otherIsSpecific = implication.holds(other, rule);
        if (otherIsSpecific != implication.holds(rule, other)) {
            return otherIsSpecific ? Relation.GENERAL : Relation.PREVAILS;
        }
        if (otherIsSpecific) {
            return areSplit ? betweenEquals(rule, other) : Relation.STANDOFF;
        }
        return rule.header().yieldTo(other.header()) != null ? Relation.YIELDS : Relation.UNRELATED;
    }

    private static Relation byOrder(Rule rule, Rule other, Precedence precedence) {
        if (other.header().aloneYieldsTo(rule.header())) {
            return Relation.PREVAILS;
        }
        if (precedence == Precedence.SECOND_WINS) {
            return Relation.OUTRANKED;
        }
        if (rule.header().aloneYieldsTo(other.header())) {
            return Relation.YIELDS_RANK;
        }
        return precedence == Precedence.FIRST_WINS ? Relation.PREVAILS : Relation.UNRELATED;
    }

    /** Whether both rules yield to each other, and the other would otherwise win against the order. Then this rule's entry has an effect. */
    static boolean yieldsBack(Rule rule, Rule other) {
        if (rule.header().yieldTo(other.header()) == null || other.header().yieldTo(rule.header()) == null) {
            return false;
        }
        Precedence precedence = Precedence.of(rule, other);
        return precedence == Precedence.SECOND_WINS || precedence == Precedence.NEITHER;
    }

    private static Relation betweenEquals(Rule rule, Rule other) {
        if (rule.header().aloneYieldsTo(other.header())) {
            return Relation.YIELDS_TO_EQUAL;
        }
        return other.header().aloneYieldsTo(rule.header()) ? Relation.PREVAILS : Relation.STANDOFF;
    }

    private boolean impliesWhole(int specific, int general) {
        return impliesWhole.computeIfAbsent(
                List.of(rules.get(specific).key(), rules.get(general).key()),
                unused -> implication.holdsWhole(
                        rules.get(rules.alternativesOf(specific)), rules.get(rules.alternativesOf(general))));
    }
}
