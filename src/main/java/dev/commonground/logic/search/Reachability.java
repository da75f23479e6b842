package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Rule;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Which merged rules fire in some situation. Works from upstream down, building on the situations already found. */
public final class Reachability {
    private final IndexedRules rules;
    private final BitSet dead = new BitSet();
    private final BitSet undecided = new BitSet();
    private final IntList deadInOrder = new IntList();

    /** For each atom, how many of the rules that conclude it are dropped or never fire. */
    private final int[] lost;

    public Reachability(IndexedRules rules, MergeStages stages, SituationSearch situations) {
        this.rules = rules;
        lost = new int[rules.vocabulary().atomCount()];
        BitSet needed = new BitSet();
        for (int number = 0; number < rules.size(); number++) {
            markNeededAtoms(rules.get(number), needed);
        }
        for (int stage = 0; stage < stages.count(); stage++) {
            for (int number : stages.rulesOf(stage)) {
                examine(number, needed, situations);
            }
        }
    }

    private void examine(int number, BitSet needed, SituationSearch situations) {
        Rule rule = rules.get(number);
        boolean remember = needed.get(rule.then().atom());
        if (!rules.isLive(number)) {
            lost[rule.then().atom()]++;
        } else if (remember || !rule.isAbsence()) {
            record(number, unreachable(rule) != null ? SearchAnswer.Status.NONE : situations.canFire(rule, remember));
        }
    }

    private void record(int rule, SearchAnswer.Status status) {
        if (status == SearchAnswer.Status.NONE) {
            dead.set(rule);
            deadInOrder.add(rule);
            lost[rules.get(rule).then().atom()]++;
        } else if (status == SearchAnswer.Status.UNDECIDED) {
            undecided.set(rule);
        }
    }

    /** The rules that never fire, upstream first. */
    public int[] dead() {
        return deadInOrder.toArray();
    }

    public boolean isDead(int rule) {
        return dead.get(rule);
    }

    public int[] undecided() {
        return undecided.stream().toArray();
    }

    /** A condition of the rule's {@code when} that no rule ever makes true, or null. */
    public @Nullable Condition unreachable(Rule rule) {
        for (int c = 0; c < rule.when().size(); c++) {
            Condition condition = rule.when().get(c);
            if (rules.isDerived(condition) && !isReached(condition)) {
                return condition;
            }
        }
        return null;
    }

    private boolean isReached(Condition condition) {
        for (int value = rules.nextConcluded(condition, 0);
                value >= 0;
                value = rules.nextConcluded(condition, value + 1)) {
            int atom = condition.attribute().firstAtom() + value;
            if (lost[atom] < rules.byAtom().size(atom)) {
                return true;
            }
        }
        return false;
    }

    private void markNeededAtoms(Rule rule, BitSet needed) {
        for (int c = 0; c < rule.when().size(); c++) {
            Condition condition = rule.when().get(c);
            for (int value = rules.nextConcluded(condition, 0);
                    value >= 0;
                    value = rules.nextConcluded(condition, value + 1)) {
                needed.set(condition.attribute().firstAtom() + value);
            }
        }
        for (Rule.Unless entry : rule.unless()) {
            for (Condition condition : entry.when()) {
                if (rules.isDerived(condition)) {
                    int first = condition.attribute().firstAtom();
                    needed.set(first, first + condition.attribute().size());
                }
            }
        }
    }
}
