package dev.commonground.logic.eval;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What is known so far: atoms, and conditions that are assumed to hold. Nothing is ever retracted. */
public final class KnownAtoms {
    private static final int SEVERAL = -1;
    private static final int ALL = -2;

    private final Vocabulary vocabulary;

    /** For each attribute and each group: 0 if nothing is known, the only known atom plus 1, {@link #SEVERAL} or {@link #ALL}. */
    private final ClearableInts byAttribute;

    private final ClearableInts byGroup;
    private Map<Attribute, Set<Condition>> several = new HashMap<>();
    private Conjunction lists = Conjunction.ALWAYS;

    /** For each attribute, what holds while nothing is known, as in {@link #byAttribute}; or empty. */
    private final int[] presumed;

    public KnownAtoms(Vocabulary vocabulary) {
        this(vocabulary, new int[0]);
    }

    KnownAtoms(Vocabulary vocabulary, int[] presumed) {
        this.vocabulary = vocabulary;
        this.presumed = presumed;
        byAttribute = new ClearableInts(vocabulary.attributes().size());
        byGroup = new ClearableInts(vocabulary.groups().size());
    }

    /** Forgets everything, and takes the premises as known. */
    public void assume(Conjunction premises) {
        byAttribute.clear();
        byGroup.clear();
        several = several.isEmpty() ? several : new HashMap<>();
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
        int known = byAttribute.get(atom.attributeIndex());
        if (known == number + 1) {
            return false;
        }
        if (known > 0) {
            several.put(atom.attribute(), new TreeSet<>(Set.of(vocabulary.atom(known - 1))));
        }
        if (known != 0 && !requireNonNull(several.get(atom.attribute())).add(atom)) {
            return false;
        }
        note(byAttribute, atom.attributeIndex(), number);
        for (int group : vocabulary.groupsOf(number)) {
            note(byGroup, group, number);
        }
        return true;
    }

    /** The code that presumes every value of an attribute at once. The attribute must be in no group of {@code exclusive}. */
    static int allValuesOf(Attribute attribute) {
        return attribute.size() == 1 ? firstValueOf(attribute) : ALL;
    }

    static int firstValueOf(Attribute attribute) {
        return attribute.firstAtom() + 1;
    }

    private int knownOf(int attribute) {
        int known = byAttribute.get(attribute);
        return known != 0 || presumed.length == 0 ? known : presumed[attribute];
    }

    private static void note(ClearableInts known, int owner, int atom) {
        known.set(owner, known.isSet(owner) ? SEVERAL : atom + 1);
    }

    public boolean hasValue(int attribute) {
        return knownOf(attribute) != 0;
    }

    private Collection<Condition> atomsOf(Attribute attribute) {
        int known = knownOf(attribute.index());
        return known > 0 ? List.of(vocabulary.atom(known - 1)) : several.getOrDefault(attribute, Set.of());
    }

    public boolean holds(Condition condition) {
        int known = knownOf(condition.attributeIndex());
        if (known > 0
                ? condition.allows(known - 1 - condition.attribute().firstAtom())
                : known == ALL || (known == SEVERAL && !support(condition).isEmpty())) {
            return true;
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
        int known = knownOf(condition.attributeIndex());
        Condition list = lists.on(condition.attributeIndex());
        int first = condition.attribute().firstAtom();
        if (known != 0) {
            int value = known - 1 - first;
            return known < 0
                    || !condition.allows(value)
                    || (list != null && !list.allows(value))
                    || isExcludedByGroup(known - 1);
        }
        if (list != null && !list.meets(condition)) {
            return true;
        }
        if (!vocabulary.isTied(condition.attributeIndex())) {
            return false;
        }
        Runs open = list == null ? condition.values() : list.values().and(condition.values());
        for (int value = open.first(); value >= 0; value = open.next(value + 1)) {
            if (!isExcludedByGroup(first + value)) {
                return false;
            }
        }
        return true;
    }

    private boolean isExcludedByGroup(int atom) {
        for (int group : vocabulary.groupsOf(atom)) {
            int known = byGroup.get(group);
            if (known != 0 && known != atom + 1) {
                return true;
            }
        }
        return false;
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
        return known < 0 || (known > 0 && isExcludedByGroup(known - 1));
    }

    /** The known atom that makes a condition hold. Empty if it does not hold, or holds only by an assumption. */
    public List<Condition> support(Condition condition) {
        for (Condition atom : atomsOf(condition.attribute())) {
            if (atom.isWithin(condition)) {
                return List.of(atom);
            }
        }
        return List.of();
    }

    /** The known atoms that exclude a value of the condition. */
    public List<Condition> against(Condition condition) {
        Set<Condition> found = new TreeSet<>(atomsOf(condition.attribute()));
        if (found.size() == 1 && support(condition).isEmpty()) {
            return List.copyOf(found);
        }
        found.remove(condition);
        for (Condition piece : vocabulary.piecesOf(condition)) {
            for (Condition partner :
                    vocabulary.partnersOf(piece.attribute().is(piece.values().first()))) {
                atomsOf(partner.attribute()).stream()
                        .filter(atom -> atom.isWithin(partner))
                        .forEach(found::add);
            }
        }
        return List.copyOf(found);
    }

    /** Adds the conclusion of a rule if that fires on what is known, and says whether it is new. */
    public boolean addIfFiring(Rule rule) {
        return holds(rule.when())
                && rule.unless().stream().allMatch(entry -> rulesOut(entry.when()))
                && add(rule.then());
    }
}
