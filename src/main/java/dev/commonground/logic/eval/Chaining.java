package dev.commonground.logic.eval;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;

/**
 * Forward chaining, linear in the rules that it touches. A subclass decides which rules to start.
 *
 * <p>A started rule keeps a cursor over its conditions and entries. Knowledge only grows, so the cursor never goes
 * back; where it is stuck, the rule waits on the attributes that could free it.
 */
public abstract class Chaining {
    private static final int FIRED = -1;

    final RuleSet rules;
    protected final KnownAtoms known;

    /** For each started rule, the position at which it is stuck plus 1, or {@link #FIRED}. */
    private final ClearableInts cursors;

    /** For each attribute, a linked list of the rules that wait on it; links count from 1. */
    private final ClearableInts firstWaiter;

    private final IntList waiters = new IntList();
    private final IntList nextWaiter = new IntList();
    private final IntList ready = new IntList();
    protected final IntList fired = new IntList();

    protected Chaining(RuleSet rules) {
        this.rules = rules;
        known = new KnownAtoms(rules.vocabulary());
        cursors = new ClearableInts(rules.size());
        firstWaiter = new ClearableInts(rules.vocabulary().attributes().size());
    }

    /** Whether a rule takes no part. */
    protected boolean isWithheld(Rule rule) {
        return false;
    }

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
        waiters.clear();
        nextWaiter.clear();
        ready.clear();
        fired.clear();
    }

    protected final void start(int rule) {
        ready.add(rule);
    }

    /** Advances one rule, and says whether there was one. */
    protected final boolean step() {
        if (ready.isEmpty()) {
            return false;
        }
        int number = ready.pop();
        if (cursors.get(number) != FIRED && !isWithheld(rules.get(number))) {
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
            if (rules.vocabulary().isTied(attribute)) {
                for (Attribute tied : rules.vocabulary().tiedTo(attribute)) {
                    waitOn(tied.index(), rule);
                }
            }
        }
    }

    private void waitOn(int attribute, int rule) {
        if (rules.isDerived(attribute)) {
            waiters.add(rule);
            nextWaiter.add(firstWaiter.get(attribute));
            firstWaiter.set(attribute, waiters.size());
            awaited(attribute);
        }
    }

    private void fire(int rule) {
        cursors.set(rule, FIRED);
        fired.add(rule);
        Condition conclusion = rules.get(rule).then();
        if (known.add(conclusion)) {
            for (int link = firstWaiter.get(conclusion.attributeIndex()); link != 0; link = nextWaiter.get(link - 1)) {
                ready.add(waiters.get(link - 1));
            }
            concluded(rule);
        }
    }
}
