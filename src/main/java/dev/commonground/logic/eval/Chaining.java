package dev.commonground.logic.eval;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.IntList;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;

/**
 * Forward chaining, in time linear in the rules that it touches. A subclass decides which rules to start.
 *
 * <p>Each started rule has a cursor that moves over its conditions and then its {@code unless} entries. What is known only grows, so a
 * cursor never moves back. A rule whose cursor is stuck waits on the attributes that could let it go on.
 */
public abstract class Chaining {
    private static final int FIRED = -1;

    final RuleSet rules;
    protected final KnownAtoms known;

    /** For each started rule, the position at which it is stuck plus 1, or {@link #FIRED}. */
    private final ClearableInts cursors;

    /** For each attribute and then each group, a linked list of the rules that wait on it; links count from 1. */
    private final ClearableInts firstWaiter;

    private final IntList waiters = new IntList();
    private final IntList nextWaiter = new IntList();
    private final IntList ready = new IntList();
    protected final IntList fired = new IntList();

    private final ClearableInts awaitedGroups;

    protected Chaining(RuleSet rules, KnownAtoms known) {
        this.rules = rules;
        this.known = known;
        awaitedGroups = new ClearableInts(rules.vocabulary().groups().size());
        cursors = new ClearableInts(rules.size());
        firstWaiter = new ClearableInts(nodeOfGroup(rules.vocabulary().groups().size()));
    }

    /** Whether one of the {@link AbsenceRules} is left out of this evaluation. */
    protected abstract boolean isWithheld(Rule absence);

    /** Called when a rule begins to wait on a concluded attribute. */
    protected abstract void awaited(int attribute);

    /** Called when a rule is the first to conclude its atom. */
    protected abstract void concluded(int rule);

    protected boolean isRuledOut(Conjunction entry) {
        return known.rulesOut(entry);
    }

    protected final void reset(Conjunction premises) {
        known.assume(premises);
        cursors.clear();
        firstWaiter.clear();
        awaitedGroups.clear();
        waiters.clear();
        nextWaiter.clear();
        ready.clear();
        fired.clear();
    }

    protected final void start(int rule) {
        ready.add(rule);
    }

    /** Advances the next rule that is ready. Returns false if there is none. */
    protected final boolean step() {
        if (ready.isEmpty()) {
            return false;
        }
        int number = ready.pop();
        if (cursors.get(number) != FIRED && !(rules.isAbsence(number) && isWithheld(rules.get(number)))) {
            advance(number);
        }
        return true;
    }

    private void advance(int number) {
        Rule rule = rules.get(number);
        Conjunction when = rule.when();
        int stuckAt = cursors.get(number) - 1;

        int at = Math.max(stuckAt, 0);
        while (at < when.size() && known.holds(when.get(at))) {
            at++;
        }
        int end = at < when.size() ? when.size() : when.size() + rule.unless().size();
        while (at >= when.size()
                && at < end
                && isRuledOut(rule.unless().get(at - when.size()).when())) {
            at++;
        }
        if (at == end) {
            fire(number);
        } else if (at != stuckAt) {
            cursors.set(number, at + 1);
            if (at < when.size()) {
                waitOn(when.get(at).attributeIndex(), number);
            } else {
                waitOnEntry(rule.unless().get(at - when.size()).when(), number);
            }
        }
    }

    private void waitOnEntry(Conjunction entry, int rule) {
        for (int i = 0; i < entry.size(); i++) {
            int attribute = entry.get(i).attributeIndex();
            waitOn(attribute, rule);
            for (int group : rules.vocabulary().groupsOn(entry.get(i).attribute())) {
                if (rules.decisionsIn().size(group) > 0) {
                    link(nodeOfGroup(group), rule);
                    awaitGroup(group);
                }
            }
        }
    }

    private void waitOn(int attribute, int rule) {
        if (rules.isDerived(attribute)) {
            link(attribute, rule);
            awaited(attribute);
        }
    }

    private void fire(int rule) {
        cursors.set(rule, FIRED);
        fired.add(rule);
        Condition conclusion = rules.get(rule).then();
        if (known.add(conclusion)) {
            wake(conclusion.attributeIndex());
            for (int group : rules.vocabulary().groupsOf(conclusion.atom())) {
                wake(nodeOfGroup(group));
            }
            concluded(rule);
        }
    }

    protected final boolean hasFired(int rule) {
        return cursors.get(rule) == FIRED;
    }

    protected final void awaitGroup(int group) {
        if (awaitedGroups.mark(group)) {
            for (int decision : rules.decisionsIn().all(group)) {
                awaited(decision);
            }
        }
    }

    private int nodeOfGroup(int group) {
        return rules.vocabulary().attributes().size() + group;
    }

    private void link(int node, int rule) {
        waiters.add(rule);
        nextWaiter.add(firstWaiter.get(node));
        firstWaiter.set(node, waiters.size());
    }

    private void wake(int node) {
        for (int link = firstWaiter.get(node); link != 0; link = nextWaiter.get(link - 1)) {
            ready.add(waiters.get(link - 1));
        }
    }
}
