package dev.commonground.logic.eval;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Rules by number, with the {@link AbsenceRules} first, and indexed by what they conclude. Immutable, except in the merge's own subclass. */
public class RuleSet {
    private final Vocabulary vocabulary;
    private final Rule[] rules;

    protected final BitSet derived = new BitSet();
    private final BitSet concluded = new BitSet();
    private final int absences;
    private final int[] attributeOf;
    private final IntBuckets byAtom;
    private final IntBuckets byAttribute;
    private final IntBuckets decisionsIn;

    public RuleSet(MergedRules merged) {
        this(merged.vocabulary(), Rankings.applyTo(merged), merged.droppedRules());
    }

    /** An attribute counts as concluded even if only a dropped rule concludes it. */
    protected RuleSet(Vocabulary vocabulary, List<Rule> all, List<Rule> gone) {
        this.vocabulary = vocabulary;
        List<Rule> numbered = new ArrayList<>(vocabulary.hasSets() ? AbsenceRules.of(all, gone) : List.of());
        absences = numbered.size();
        numbered.addAll(all);
        this.rules = numbered.toArray(new Rule[0]);

        int attributes = vocabulary.attributes().size();
        attributeOf = new int[rules.length];
        int[] atomOf = new int[rules.length];
        for (int rule = 0; rule < rules.length; rule++) {
            Condition conclusion = rules[rule].then();
            attributeOf[rule] = conclusion.attributeIndex();
            atomOf[rule] = conclusion.atom();
            derived.set(attributeOf[rule]);
            concluded.set(atomOf[rule]);
        }
        byAtom = new IntBuckets(vocabulary.atomCount(), atomOf);
        byAttribute = new IntBuckets(attributes, attributeOf);
        for (Rule rule : gone) {
            derived.set(rule.then().attributeIndex());
        }
        IntList groups = new IntList();
        IntList members = new IntList();
        for (int group = 0; group < vocabulary.groups().size(); group++) {
            for (Condition member : vocabulary.groups().get(group)) {
                if (derived.get(member.attributeIndex())) {
                    groups.add(group);
                    members.add(member.attributeIndex());
                }
            }
        }
        decisionsIn = new IntBuckets(vocabulary.groups().size(), groups, members);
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
            found.add(get(rule));
        }
        return found;
    }

    /** The rules, dropped ones too, that conclude an attribute. */
    public List<Rule> concluding(Attribute attribute) {
        return get(byAttribute.all(attribute.index()));
    }

    /** False for a rule that the merge has dropped. */
    public boolean isLive(int rule) {
        return true;
    }

    /** Whether some rule concludes the attribute; if none does, it is an input. */
    public boolean isDerived(int attribute) {
        return derived.get(attribute);
    }

    public boolean isDerived(Condition condition) {
        return derived.get(condition.attributeIndex());
    }

    /** The first value of a condition, from the given one on, that some rule concludes; or -1. */
    public int nextConcluded(Condition condition, int from) {
        int first = condition.attribute().firstAtom();
        if (condition.isAtom()) {
            return from <= condition.value() && concluded.get(condition.atom()) ? condition.value() : -1;
        }
        int value = isDerived(condition) ? condition.values().next(from) : -1;
        while (value >= 0 && !concluded.get(first + value)) {
            int atom = concluded.nextSetBit(first + value);
            value = atom < 0 ? -1 : condition.values().next(atom - first);
        }
        return value;
    }

    /** The rules, dropped ones too, by the atom they conclude. */
    public IntBuckets byAtom() {
        return byAtom;
    }

    /** The rules, dropped ones too, by the attribute they conclude. */
    public IntBuckets byAttribute() {
        return byAttribute;
    }

    /** For each group of {@code exclusive}, the concluded attributes that it mentions. */
    public IntBuckets decisionsIn() {
        return decisionsIn;
    }

    /** The facts that would contradict a conclusion. Those on listed attributes come one value at a time, others as whole conditions. */
    public List<Condition> factsAgainst(Condition atom) {
        for (int group : vocabulary.groupsOf(atom.atom())) {
            if (decisionsIn.size(group) < vocabulary.groups().get(group).size()) {
                return vocabulary.partnersOf(atom).stream()
                        .filter(partner -> !isDerived(partner))
                        .toList();
            }
        }
        return List.of();
    }

    public boolean isAbsence(int rule) {
        return rule < absences;
    }

    /** The number of the attribute that a rule concludes. */
    public int attributeOf(int rule) {
        return attributeOf[rule];
    }

    /** The conditions on other inputs in a group. If one of them holds, no value of this input in the group can be given. */
    public List<Condition> otherInputsIn(int group, Attribute input) {
        return vocabulary.groups().get(group).asList().stream()
                .filter(member -> !member.attribute().equals(input) && !isDerived(member))
                .toList();
    }

    /** Whether every value of an input is in some group of {@code exclusive}. Other facts can then leave it with no possible value. */
    public boolean mayLackAValue(Attribute input) {
        if (!vocabulary.isTied(input.index())) {
            return false;
        }
        List<Runs> grouped = Arrays.stream(vocabulary.groupsOn(input))
                .mapToObj(group ->
                        requireNonNull(vocabulary.groups().get(group).on(input)).values())
                .toList();
        return Runs.union(grouped).size() == input.size();
    }
}
