package dev.commonground.logic;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbered rules, indexed by conclusion. A merge narrows and drops rules in place; their {@code when} stays. */
public final class RuleSet {
    private final Vocabulary vocabulary;
    private final Rule[] rules;
    private final BitSet dropped = new BitSet();
    private final BitSet derived = new BitSet();
    private final IntBuckets byAtom;
    private final IntBuckets byAttribute;
    private final @Nullable ConditionTrie[] tries;
    private final ConditionTrie.Builder trieBuilder;

    public RuleSet(Vocabulary vocabulary, List<Rule> all) {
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
        tries = new ConditionTrie[attributes];
        trieBuilder = new ConditionTrie.Builder(vocabulary, derived);
    }

    /** The rules of a merged policy. What only a dropped rule concludes is still no input. */
    public static RuleSet of(MergedRules merged) {
        RuleSet rules = new RuleSet(merged.vocabulary(), merged.rules());
        for (MergedRules.Dropped dropped : merged.dropped()) {
            rules.derived.set(dropped.rule().then().attributeIndex());
        }
        return rules;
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

    /** Whether the premises ensure each of the conditions that is on an input: chaining can supply only the rest. */
    public boolean ensuresInputs(Conjunction premises, Conjunction conditions) {
        return ConditionTrie.ensuresInputs(premises, conditions, derived);
    }

    /** Collects the rules, dropped ones too, that conclude an attribute and whose inputs the premises ensure. */
    void collectCandidates(int attribute, Conjunction premises, IntList found) {
        if (byAttribute.size(attribute) > 2) {
            trie(attribute).collectEnsured(premises, derived, found);
            return;
        }
        for (int i = 0; i < byAttribute.size(attribute); i++) {
            if (ensuresInputs(premises, rules[byAttribute.get(attribute, i)].when())) {
                found.add(byAttribute.get(attribute, i));
            }
        }
    }

    /** The live rules whose conclusion excludes this atom, and whose {@code when} is compatible with these conditions. */
    public IntList opposing(Conjunction when, Condition conclusion) {
        IntList compatible = new IntList();
        int attribute = conclusion.attributeIndex();
        if (byAttribute.size(attribute) > byAtom.size(conclusion.atom())) {
            trie(attribute).collectCompatible(when, conclusion.atom(), compatible);
        }
        for (Attribute tied : vocabulary.tiedTo(attribute)) {
            trie(tied.index()).collectCompatible(when, conclusion.atom(), compatible);
        }
        compatible.retain(rule -> isLive(rule) && vocabulary.excludes(conclusion, rules[rule].then()));
        return compatible;
    }

    ConditionTrie.Builder trieBuilder() {
        return trieBuilder;
    }

    private ConditionTrie trie(int attribute) {
        ConditionTrie trie = tries[attribute];
        if (trie == null) {
            trie = trieBuilder.build(
                    byAttribute.all(attribute),
                    rule -> rules[rule].when(),
                    rule -> rules[rule].then().atom());
            tries[attribute] = trie;
        }
        return trie;
    }
}
