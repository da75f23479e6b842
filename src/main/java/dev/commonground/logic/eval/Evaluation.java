package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Rule;
import dev.commonground.source.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of applying the rules to some facts. Thread-safe. */
public final class Evaluation {
    private final Evaluator evaluator;
    private final RuleSet rules;
    private final Conjunction facts;

    /** One sorted number for each fired rule: the concluded attribute in the high 32 bits, and the rule in the low ones. */
    private final long[] fired;

    private final int[] firingOrder;

    private @Nullable Contradictions contradictions;

    Evaluation(Evaluator evaluator, Conjunction facts, int[] firedRules) {
        this.evaluator = evaluator;
        this.rules = evaluator.rules();
        this.facts = facts;
        firingOrder = firedRules;
        fired = new long[firedRules.length];
        for (int i = 0; i < fired.length; i++) {
            fired[i] = ((long) rules.get(firedRules[i]).then().attributeIndex() << 32) | firedRules[i];
        }
        Arrays.sort(fired);
    }

    /** An atom that is known, with the rules that conclude it. A given fact may have none. */
    public record Claim(Condition atom, boolean given, List<Rule> rules) {
        /** Whether this claim only says that a member is absent because no rule adds it. */
        boolean isAbsence() {
            return !given && rules.stream().allMatch(Rule::isAbsence);
        }

        /** The claimed value. For a member of a set, it is the set of just that member, or the empty set if the member is absent. */
        public Term value() {
            return atom.attribute().isMember()
                    ? Conjunction.of(List.of(atom.attribute().is(atom.value())))
                            .asFacts()
                            .get(0)
                    : atom.asFact();
        }

        /** The ids of the written rules that conclude it. */
        public List<String> ids() {
            return Rule.whole(rules).stream().map(Rule::id).distinct().toList();
        }
    }

    public Conjunction facts() {
        return facts;
    }

    /** The rules that fired, in the order in which they did. */
    public List<Rule> fired() {
        return rules.get(firingOrder);
    }

    /** The attributes that some rule concludes, whether it fired or not. */
    public List<Attribute> decisions() {
        return evaluator.decisions();
    }

    /** If an attribute has its value only because of contradictions upstream, the opposing values of the nearest ones; else empty. */
    public synchronized List<Claim> contradictionsBehind(Attribute attribute) {
        if (contradictions == null) {
            contradictions = new Contradictions(this, rules.vocabulary(), mayContradict() ? fired() : List.of());
        }
        return contradictions.behind(attribute);
    }

    private boolean mayContradict() {
        for (int at = 0; at < fired.length; at++) {
            Condition atom = rules.get((int) fired[at]).then();
            boolean disagrees = at > 0
                    && fired[at - 1] >>> 32 == atom.attributeIndex()
                    && !atom.equals(rules.get((int) fired[at - 1]).then());
            if (disagrees
                    || facts.on(atom.attributeIndex()) != null
                    || rules.vocabulary().isTied(atom.attributeIndex())) {
                return true;
            }
        }
        return false;
    }

    /** The known values of an attribute. */
    public List<Claim> claims(Attribute attribute) {
        List<Claim> claims = new ArrayList<>(2);
        Condition fact = facts.on(attribute.index());
        fact = fact == null && evaluator.presumesFalse(attribute) ? attribute.is(0) : fact;
        if (fact != null) {
            claims.add(new Claim(fact, true, new ArrayList<>()));
        }
        int found = Arrays.binarySearch(fired, (long) attribute.index() << 32);
        int first = found >= 0 ? found : -found - 1;
        for (int at = first; at < fired.length && fired[at] >>> 32 == attribute.index(); at++) {
            Rule rule = rules.get((int) fired[at]);
            claimOf(rule.then(), claims).rules().add(rule);
        }
        return claims;
    }

    private static Claim claimOf(Condition atom, List<Claim> claims) {
        for (Claim claim : claims) {
            if (claim.atom().equals(atom)) {
                return claim;
            }
        }
        claims.add(new Claim(atom, false, new ArrayList<>()));
        return claims.get(claims.size() - 1);
    }

    /** The known values of an attribute, followed by the known atoms that exclude them. One item is a decision; several are a contradiction. */
    public List<Claim> sides(Attribute attribute) {
        List<Claim> own = claims(attribute);
        if (own.isEmpty() || !rules.vocabulary().isTied(attribute.index())) {
            return own;
        }
        List<Claim> sides = new ArrayList<>(own);
        for (Attribute tied : rules.vocabulary().tiedTo(attribute.index())) {
            for (Claim other : claims(tied)) {
                if (own.stream().anyMatch(claim -> rules.vocabulary().excludes(claim.atom(), other.atom()))) {
                    sides.add(other);
                }
            }
        }
        return sides;
    }

    /** Like {@link #sides}, but if the value rests on a contradiction upstream, returns the sides of that contradiction. */
    public List<Claim> effectiveSides(Attribute attribute) {
        List<Claim> own = sides(attribute);
        if (own.isEmpty()) {
            return own;
        }
        List<Claim> upstream = own.size() == 1 || own.stream().anyMatch(Claim::isAbsence)
                ? contradictionsBehind(attribute)
                : List.of();
        return upstream.isEmpty() ? own : upstream;
    }

    /** The outcome for a declared attribute. For a set, it sums up the members. */
    public AttributeOutcome outcome(Attribute attribute) {
        return AttributeOutcome.of(attribute, this::effectiveSides);
    }

    /** Null if some alternative of an expectation is met; else a condition of the first alternative that is not. A set must be wholly decided. */
    public Optional<Condition> unmet(Expectation expectation) {
        List<Optional<Condition>> unmet = expectation.alternatives().stream()
                .map(alternative -> alternative.asList().stream()
                        .filter(condition -> !meets(condition))
                        .findFirst())
                .toList();
        return unmet.stream().allMatch(Optional::isPresent) ? unmet.get(0) : Optional.empty();
    }

    private boolean meets(Condition condition) {
        return outcome(condition.attribute()).status() == AttributeOutcome.Status.DECIDED
                && claims(condition.attribute()).get(0).atom().isWithin(condition);
    }

    /** Why the other rules did not fire. */
    public UnfiredRules unfired() {
        return new UnfiredRules(evaluator, this);
    }

    KnownAtoms newKnowledge() {
        return evaluator.newKnowledge();
    }

    /** The members that a set is known to have, in their order, whether or not the others are decided. Empty for any other attribute. */
    public List<String> certainMembers(Attribute attribute) {
        if (!attribute.isMember()) {
            return List.of();
        }
        return attribute.parts().stream()
                .filter(member -> {
                    List<Claim> sides = effectiveSides(member);
                    return sides.size() == 1 && sides.get(0).atom().equals(member.is(1));
                })
                .map(attribute.set()::nameOf)
                .toList();
    }
}
