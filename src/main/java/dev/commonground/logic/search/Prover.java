package dev.commonground.logic.search;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.IntList;
import dev.commonground.logic.eval.Chaining;
import dev.commonground.logic.eval.KnownAtoms;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers questions about what follows from some premises, chaining only over the rules upstream of the question. */
public final class Prover extends Chaining {
    private static final int NO_RULE = -1;

    private final IndexedRules rules;
    private final ClearableInts demanded;

    /** For each concluded atom, 1 plus the rule that concluded it first. It is stored at the number of the atom's first rule. */
    private final ClearableInts reasons;

    private final IntList demands = new IntList();
    private final IntList candidates = new IntList();
    private Conjunction premises = Conjunction.ALWAYS;
    private int withheld = NO_RULE;
    private Predicate<Conjunction> takenAsRuledOut = entry -> false;

    public Prover(IndexedRules rules) {
        super(rules, new KnownAtoms(rules.vocabulary()));
        this.rules = rules;
        demanded = new ClearableInts(rules.vocabulary().attributes().size());
        reasons = new ClearableInts(rules.size());
    }

    /** Starts afresh from these premises. */
    public void assume(Conjunction conditions) {
        reset(conditions);
        demanded.clear();
        reasons.clear();
        demands.clear();
        premises = conditions;
        withheld = NO_RULE;
    }

    /** Starts afresh from a rule's {@code when} and its conclusion. */
    public void assumeFired(Rule rule) {
        assume(rule.when());
        known.add(rule.then());
    }

    /** Starts afresh from a rule's {@code when}, without that rule, and with some entries taken as ruled out. */
    public void assumeInsteadOf(int rule, Predicate<Conjunction> ruledOut) {
        assume(rules.get(rule).when());
        withheld = rule;
        takenAsRuledOut = ruledOut;
    }

    public boolean proves(Condition condition) {
        if (known.holds(condition)) {
            return true;
        }
        if (rules.isDerived(condition) && !demanded.isSet(condition.attributeIndex())) {
            startRules(condition.attributeIndex(), condition);
        }
        while (!known.holds(condition)) {
            if (!work()) {
                return false;
            }
        }
        return true;
    }

    public boolean proves(Conjunction conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!proves(conditions.get(i))) {
                return false;
            }
        }
        return true;
    }

    public boolean fires(Rule rule) {
        if (!proves(rule.when())) {
            return false;
        }
        for (Rule.Unless entry : rule.unless()) {
            if (!known.rulesOut(entry.when()) && !rulesOutByChaining(entry.when())) {
                return false;
            }
        }
        return true;
    }

    private boolean rulesOutByChaining(Conjunction entry) {
        for (Condition condition : entry) {
            settle(condition.attribute());
        }
        return known.rulesOut(entry);
    }

    /** Concludes all that can be concluded about an attribute and those tied to it. */
    public KnownAtoms settle(Attribute attribute) {
        awaited(attribute.index());
        for (int group : rules.vocabulary().groupsOn(attribute)) {
            awaitGroup(group);
        }
        boolean working = true;
        while (working) {
            working = work();
        }
        return known;
    }

    /** Starts afresh from some facts, and finds the rules by which they lead to the conditions of these rules. */
    public List<Rule> chainFrom(Conjunction facts, List<Rule> reached) {
        assume(facts);
        return chainTo(reached.stream()
                .flatMap(rule -> rule.when().asList().stream())
                .filter(this::proves)
                .toList());
    }

    /** The rules by which some proved conditions follow from the premises, upstream first. */
    public List<Rule> chainTo(Iterable<Condition> conditions) {
        Set<Integer> used = new HashSet<>();
        Deque<Condition> atoms = new ArrayDeque<>();
        conditions.forEach(condition -> addSupport(condition, atoms));
        while (!atoms.isEmpty()) {
            int atom = atoms.pop().atom();
            int reason = rules.byAtom().size(atom) == 0
                    ? NO_RULE
                    : reasons.get(rules.byAtom().get(atom, 0)) - 1;
            if (reason >= 0 && used.add(reason)) {
                Rule rule = rules.get(reason);
                rule.when().forEach(condition -> addSupport(condition, atoms));
                rule.unless().forEach(entry -> addExclusion(entry.when(), atoms));
            }
        }
        List<Rule> chain = new ArrayList<>();
        for (int i = 0; i < fired.size(); i++) {
            if (used.contains(fired.get(i)) && !rules.get(fired.get(i)).isAbsence()) {
                chain.add(rules.get(fired.get(i)));
            }
        }
        return chain;
    }

    /** Adds the concluded atoms that rule out an entry. If only inputs do, no rule is part of the reason. */
    private void addExclusion(Conjunction entry, Deque<Condition> atoms) {
        for (int at = 0; at < entry.size(); at++) {
            Condition condition = entry.get(at);
            if (known.excludes(condition)) {
                if (rules.isDerived(condition) || isTiedToADecision(condition.attribute())) {
                    atoms.addAll(known.against(condition));
                }
                return;
            }
        }
    }

    private boolean isTiedToADecision(Attribute attribute) {
        for (int group : rules.vocabulary().groupsOn(attribute)) {
            if (rules.decisionsIn().size(group) > 0) {
                return true;
            }
        }
        return false;
    }

    private void addSupport(Condition condition, Deque<Condition> atoms) {
        if (!premises.ensures(condition)) {
            atoms.addAll(known.support(condition));
        }
    }

    private boolean work() {
        if (step()) {
            return true;
        }
        if (demands.isEmpty()) {
            return false;
        }
        startRules(demands.pop(), null);
        return true;
    }

    /** Starts the rules that may conclude the attribute; given a goal, only those that would meet it. */
    private void startRules(int attribute, @Nullable Condition goal) {
        rules.collectCandidates(attribute, premises, candidates);
        while (!candidates.isEmpty()) {
            int rule = candidates.pop();
            if (rule != withheld
                    && rules.isLive(rule)
                    && (goal == null || rules.get(rule).then().isWithin(goal))) {
                start(rule);
            }
        }
    }

    @Override
    protected void awaited(int attribute) {
        if (rules.isDerived(attribute) && demanded.mark(attribute)) {
            demands.add(attribute);
        }
    }

    @Override
    protected void concluded(int rule) {
        reasons.set(rules.byAtom().get(rules.get(rule).then().atom(), 0), rule + 1);
    }

    @Override
    protected boolean isRuledOut(Conjunction entry) {
        return known.rulesOut(entry) || (withheld != NO_RULE && takenAsRuledOut.test(entry));
    }

    /** A rule that opposes a member never follows from the absence rule: it also contradicts whoever adds the member later. */
    @Override
    protected boolean isWithheld(Rule rule) {
        return withheld != NO_RULE && rule.then().equals(rules.get(withheld).then());
    }
}
