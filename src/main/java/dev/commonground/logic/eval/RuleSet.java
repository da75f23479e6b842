package dev.commonground.logic.eval;

import dev.commonground.collect.IntBuckets;
import dev.commonground.policy.Condition;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Numbered rules, indexed by conclusion. A merge narrows and drops rules in place; their {@code when} stays. */
public class RuleSet {
    private final Vocabulary vocabulary;
    private final Rule[] rules;
    private final BitSet dropped = new BitSet();
    protected final BitSet derived = new BitSet();
    private final IntBuckets byAtom;
    private final IntBuckets byAttribute;

    public RuleSet(MergedRules merged) {
        this(merged.vocabulary(), merged.rules(), merged.dropped());
    }

    /** What only a dropped rule concludes is still no input. */
    protected RuleSet(Vocabulary vocabulary, List<Rule> all, List<MergedRules.Dropped> gone) {
        this.vocabulary = vocabulary;
        this.rules = all.toArray(new Rule[0]);
        int attributes = vocabulary.attributes().size();
        byAtom = IntBuckets.byKey(
                vocabulary.atomCount(), rules.length, rule -> rules[rule].then().atom());
        byAttribute = IntBuckets.byKey(
                attributes, rules.length, rule -> rules[rule].then().attributeIndex());
        for (Rule rule : rules) {
            derived.set(rule.then().attributeIndex());
        }
        gone.forEach(entry -> derived.set(entry.rule().then().attributeIndex()));
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public int size() {
        return rules.length;
    }

    public Rule get(int rule) {
        return rules[rule];
    }

    public List<Rule> get(int[] numbers) {
        List<Rule> found = new ArrayList<>(numbers.length);
        for (int rule : numbers) {
            found.add(rules[rule]);
        }
        return found;
    }

    public void narrow(int rule, List<Rule.Unless> entries) {
        rules[rule] = rules[rule].withUnless(entries);
    }

    public void drop(int rule) {
        dropped.set(rule);
    }

    public boolean isLive(int rule) {
        return !dropped.get(rule);
    }

    public List<Rule> live() {
        List<Rule> live = new ArrayList<>(rules.length);
        for (int rule = dropped.nextClearBit(0); rule < rules.length; rule = dropped.nextClearBit(rule + 1)) {
            live.add(rules[rule]);
        }
        return live;
    }

    /** Whether some rule concludes the attribute; if none does, it is an input. */
    public boolean isDerived(int attribute) {
        return derived.get(attribute);
    }

    public boolean isDerived(Condition condition) {
        return derived.get(condition.attributeIndex());
    }

    /** The rules, dropped ones too, by the atom they conclude. */
    public IntBuckets byAtom() {
        return byAtom;
    }

    /** The rules, dropped ones too, by the attribute they conclude. */
    public IntBuckets byAttribute() {
        return byAttribute;
    }
}
