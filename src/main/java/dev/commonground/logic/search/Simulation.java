package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a contradiction among some decisions in one pass from upstream to downstream, over rules that are compiled to flat
 * arrays. It takes only small decisions that are in no group and do not feed themselves.
 */
final class Simulation {
    private static final int LONGEST_CODE = 8_192;

    private static final int NO_VALUE = -1;
    private static final int SEVERAL = -2;

    /**
     * A condition takes three ints: its attribute, its first value and its last. If its values have gaps, the second is the inverted
     * position in {@link #withGaps}.
     */
    private static final int WIDTH = 3;

    private final IndexedRules rules;
    private final List<Condition> withGaps = new ArrayList<>();

    /** By attribute. A rule's code is: the start of the next rule, its value, and then its {@code when} and each entry, each led by its own end. */
    private final @Nullable Step[] compiled;

    private final int[] values;
    private final IntList valued = new IntList();
    private final List<Step> active = new ArrayList<>();

    /** A decision, and its rules. */
    static final class Step {
        private final int attribute;
        private final int[] code;

        private Step(int attribute, int[] code) {
            this.attribute = attribute;
            this.code = code;
        }
    }

    Simulation(IndexedRules rules) {
        this.rules = rules;
        values = new int[rules.vocabulary().attributes().size()];
        Arrays.fill(values, NO_VALUE);
        compiled = new Step[values.length];
    }

    /** Null if the decision is too large. */
    @Nullable
    Step stepFor(int attribute) {
        Step step = compiled[attribute];
        if (step == null) {
            step = new Step(attribute, compile(attribute));
            compiled[attribute] = step;
        }
        return step.code.length > LONGEST_CODE ? null : step;
    }

    private int[] compile(int attribute) {
        IntList code = new IntList();
        for (int number : rules.byAttribute().all(attribute)) {
            if (rules.isLive(number) && code.size() <= LONGEST_CODE) {
                compile(rules.get(number), code, LONGEST_CODE);
            }
        }
        return code.toArray();
    }

    private void compile(Rule rule, IntList code, int longest) {
        int start = code.size();
        code.add(0);
        code.add(rule.then().value());
        compile(rule.when(), code);
        for (int at = 0; at < rule.unless().size() && code.size() <= longest; at++) {
            compile(rule.unless().get(at).when(), code);
        }
        code.set(start, code.size());
    }

    private void compile(Conjunction conditions, IntList code) {
        code.add(code.size() + 1 + WIDTH * conditions.size());
        for (Condition condition : conditions) {
            code.add(condition.attributeIndex());
            code.add(condition.values().count() > 1 ? ~withGaps.size() : condition.first());
            code.add(condition.last());
            if (condition.values().count() > 1) {
                withGaps.add(condition);
            }
        }
    }

    /** Runs the steps on some atoms, and says whether a step gives two values. It stops at that step. */
    boolean contradicts(List<Step> steps, List<Condition> atoms) {
        while (!valued.isEmpty()) {
            values[valued.pop()] = NO_VALUE;
        }
        for (Condition atom : atoms) {
            set(atom.attributeIndex(), atom.value());
        }
        active.clear();
        for (Step step : steps) {
            int value = valueAfter(step);
            if (value != NO_VALUE) {
                active.add(step);
                if (value == SEVERAL) {
                    return true;
                }
                set(step.attribute, value);
            }
        }
        return false;
    }

    /** The steps that gave a value in the last run. */
    List<Step> active() {
        return List.copyOf(active);
    }

    /** Tests whether some rules all fire after the last run. */
    BooleanSupplier firing(List<Rule> all) {
        IntList code = new IntList();
        for (Rule rule : all) {
            compile(rule, code, Integer.MAX_VALUE);
        }
        int[] flat = code.toArray();
        return () -> {
            int at = 0;
            while (at < flat.length && fires(flat, at)) {
                at = flat[at];
            }
            return at == flat.length;
        };
    }

    /** The steps that the contradiction which was just found rests on. */
    List<Step> behindTheContradiction() {
        BitSet needed = new BitSet();
        Deque<Step> behind = new ArrayDeque<>();
        for (int at = active.size() - 1; at >= 0; at--) {
            int[] code = active.get(at).code;
            if (behind.isEmpty() || needed.get(active.get(at).attribute)) {
                behind.addFirst(active.get(at));
                for (int rule = 0; rule < code.length; rule = code[rule]) {
                    if (!fires(code, rule)) {
                        continue;
                    }
                    for (int part = rule + 2; part < code[rule]; part = code[part]) {
                        for (int condition = part + 1; condition < code[part]; condition += WIDTH) {
                            needed.set(code[condition]);
                        }
                    }
                }
            }
        }
        return List.copyOf(behind);
    }

    private void set(int attribute, int value) {
        values[attribute] = value;
        valued.add(attribute);
    }

    private int valueAfter(Step step) {
        int[] code = step.code;
        int value = values[step.attribute];
        for (int at = 0; at < code.length; at = code[at]) {
            if (code[at + 1] != value && fires(code, at)) {
                if (value != NO_VALUE) {
                    return SEVERAL;
                }
                value = code[at + 1];
            }
        }
        return value;
    }

    private boolean fires(int[] code, int rule) {
        for (int at = rule + 3; at < code[rule + 2]; at += WIDTH) {
            if (values[code[at]] == NO_VALUE || !holds(code, at)) {
                return false;
            }
        }
        for (int entry = code[rule + 2]; entry < code[rule]; entry = code[entry]) {
            int at = entry + 1;
            while (at < code[entry] && (values[code[at]] == NO_VALUE || holds(code, at))) {
                at += WIDTH;
            }
            if (at == code[entry]) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(int[] code, int condition) {
        int value = values[code[condition]];
        int first = code[condition + 1];
        return first < 0 ? withGaps.get(~first).allows(value) : value >= first && value <= code[condition + 2];
    }
}
