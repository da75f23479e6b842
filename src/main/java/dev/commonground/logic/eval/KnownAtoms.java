package dev.commonground.logic.eval;

import dev.commonground.collect.ClearableInts;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What is known so far: atoms, and lists of values that an attribute is assumed to lie in. It only grows. */
public final class KnownAtoms {
    private static final int SEVERAL = -1;

    private final Vocabulary vocabulary;
    private final ClearableInts atoms;

    /** For each attribute and each group: 0 if nothing is known, the only known atom plus 1, or {@link #SEVERAL}. */
    private final ClearableInts byAttribute;

    private final ClearableInts byGroup;
    private Conjunction lists = Conjunction.ALWAYS;

    public KnownAtoms(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        atoms = new ClearableInts(vocabulary.atomCount());
        byAttribute = new ClearableInts(vocabulary.attributes().size());
        byGroup = new ClearableInts(vocabulary.groups().size());
    }

    /** Forgets everything, and takes the premises as known. */
    public void assume(Conjunction premises) {
        atoms.clear();
        byAttribute.clear();
        byGroup.clear();
        lists = Conjunction.ALWAYS;
        for (int i = 0; i < premises.size(); i++) {
            if (premises.get(i).isAtom()) {
                add(premises.get(i));
            } else {
                lists = premises;
            }
        }
    }

    /** Adds an atom, and says whether it is new. */
    public boolean add(Condition atom) {
        int number = atom.atom();
        if (!atoms.mark(number)) {
            return false;
        }
        note(byAttribute, atom.attributeIndex(), number);
        for (int group : vocabulary.groupsOf(number)) {
            note(byGroup, group, number);
        }
        return true;
    }

    private static void note(ClearableInts known, int owner, int atom) {
        known.set(owner, known.isSet(owner) ? SEVERAL : atom + 1);
    }

    public boolean has(int atom) {
        return atoms.isSet(atom);
    }

    public boolean hasValue(int attribute) {
        return byAttribute.isSet(attribute);
    }

    public boolean holds(Condition condition) {
        int known = byAttribute.get(condition.attributeIndex());
        if (known > 0 && condition.allows(known - 1 - condition.attribute().firstAtom())) {
            return true;
        }
        for (int i = 0; known == SEVERAL && i < condition.size(); i++) {
            if (has(condition.atom(i))) {
                return true;
            }
        }
        return lists.ensures(condition);
    }

    public boolean holds(Conjunction conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!holds(conditions.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether something known excludes each value of the condition. */
    public boolean excludes(Condition condition) {
        int known = byAttribute.get(condition.attributeIndex());
        Condition list = lists.on(condition.attributeIndex());
        for (int i = 0; i < condition.size(); i++) {
            int atom = condition.atom(i);
            boolean excluded = isOther(known, atom) || (list != null && !list.allows(condition.value(i)));
            if (!excluded && !isExcludedByGroup(atom)) {
                return false;
            }
        }
        return true;
    }

    private boolean isExcludedByGroup(int atom) {
        for (int group : vocabulary.groupsOf(atom)) {
            if (isOther(byGroup.get(group), atom)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOther(int known, int atom) {
        return known != 0 && known != atom + 1;
    }

    public boolean rulesOut(Conjunction entry) {
        for (int i = 0; i < entry.size(); i++) {
            if (excludes(entry.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a known value of the attribute is excluded by another known atom. */
    public boolean isContradictory(Attribute attribute) {
        int known = byAttribute.get(attribute.index());
        return known == SEVERAL || (known > 0 && isExcludedByGroup(known - 1));
    }

    /** The known atoms that make a condition hold: one, or none if it does not hold through an atom. */
    public List<Condition> support(Condition condition) {
        for (int i = 0; i < condition.size(); i++) {
            if (has(condition.atom(i))) {
                return List.of(vocabulary.atom(condition.atom(i)));
            }
        }
        return List.of();
    }

    /** The known atoms that exclude a value of the condition. */
    public List<Condition> against(Condition condition) {
        Set<Condition> found = new TreeSet<>();
        int known = byAttribute.get(condition.attributeIndex());
        if (known > 0 && !condition.allows(known - 1 - condition.attribute().firstAtom())) {
            return List.of(vocabulary.atom(known - 1));
        }
        for (int i = 0; i < condition.size(); i++) {
            for (Condition excluder : vocabulary.excludersOf(vocabulary.atom(condition.atom(i)))) {
                if (has(excluder.atom())) {
                    found.add(excluder);
                }
            }
        }
        return List.copyOf(found);
    }
}
