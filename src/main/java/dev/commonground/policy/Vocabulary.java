package dev.commonground.policy;

import dev.commonground.source.Declaration;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The declared attributes, in order of name, and which of their atoms exclude each other. */
public final class Vocabulary {
    private static final int[] NO_GROUPS = {};

    private final List<Attribute> attributes;
    private final Map<String, Attribute> attributesByKey;
    private final Condition[] atoms;
    private final List<Conjunction> groups;
    private final int[][] groupsOfAtom;
    private final int[][] groupsOfAttribute;

    /** A vocabulary with no {@code exclusive} groups. */
    public static Vocabulary of(Collection<Declaration> declarations) {
        List<Declaration> sorted = new ArrayList<>(declarations);
        sorted.sort(Comparator.comparing(Declaration::name));
        List<Attribute> attributes = new ArrayList<>(sorted.size());
        Map<String, Attribute> byKey = new HashMap<>(2 * sorted.size());
        List<Condition> atoms = new ArrayList<>();
        for (Declaration declaration : sorted) {
            Attribute attribute = new Attribute(attributes.size(), atoms.size(), declaration);
            attributes.add(attribute);
            byKey.put(Names.fold(attribute.name()), attribute);
            for (int value = 0; value < attribute.size(); value++) {
                atoms.add(attribute.is(value));
            }
        }
        return new Vocabulary(List.copyOf(attributes), byKey, atoms.toArray(new Condition[0]), List.of());
    }

    private Vocabulary(
            List<Attribute> attributes, Map<String, Attribute> byKey, Condition[] atoms, List<Conjunction> groups) {
        this.attributes = attributes;
        this.attributesByKey = byKey;
        this.atoms = atoms;
        this.groups = groups;
        groupsOfAtom = new int[atoms.length][];
        groupsOfAttribute = new int[attributes.size()][];
        Arrays.fill(groupsOfAtom, NO_GROUPS);
        Arrays.fill(groupsOfAttribute, NO_GROUPS);
        for (int group = 0; group < groups.size(); group++) {
            for (Condition member : groups.get(group)) {
                append(groupsOfAttribute, member.attributeIndex(), group);
                for (int i = 0; i < member.size(); i++) {
                    append(groupsOfAtom, member.atom(i), group);
                }
            }
        }
    }

    private static void append(int[][] lists, int owner, int item) {
        lists[owner] = Arrays.copyOf(lists[owner], lists[owner].length + 1);
        lists[owner][lists[owner].length - 1] = item;
    }

    /** The same attributes, with groups of which at most one member holds. */
    public Vocabulary withGroups(Collection<Conjunction> exclusive) {
        return exclusive.isEmpty()
                ? this
                : new Vocabulary(attributes, attributesByKey, atoms, List.copyOf(new TreeSet<>(exclusive)));
    }

    public List<Attribute> attributes() {
        return attributes;
    }

    public List<Attribute> described() {
        return attributes.stream()
                .filter(attribute -> !attribute.description().isEmpty())
                .toList();
    }

    public @Nullable Attribute find(String spelling) {
        Attribute exact = attributesByKey.get(spelling);
        return exact != null ? exact : attributesByKey.get(Names.fold(spelling));
    }

    /** Says that a spelling is no attribute, and which may have been meant. */
    public String noSuchAttribute(String spelling) {
        return "`" + spelling + "` is not a declared attribute" + Spelling.didYouMean(spelling, names());
    }

    public List<String> names() {
        return attributes.stream().map(Attribute::name).toList();
    }

    public int atomCount() {
        return atoms.length;
    }

    public Condition atom(int atom) {
        return atoms[atom];
    }

    public List<Conjunction> groups() {
        return groups;
    }

    /** The numbers of the groups that hold an atom. Callers leave the array as it is. */
    public int[] groupsOf(int atom) {
        return groupsOfAtom[atom];
    }

    /** Whether some group mentions the attribute. */
    public boolean isTied(int attribute) {
        return groupsOfAttribute[attribute].length > 0;
    }

    /** The other attributes that share a group with this one. */
    public List<Attribute> tiedTo(int attribute) {
        if (!isTied(attribute)) {
            return List.of();
        }
        Set<Attribute> tied = new LinkedHashSet<>();
        for (int group : groupsOfAttribute[attribute]) {
            for (Condition member : groups.get(group)) {
                tied.add(member.attribute());
            }
        }
        tied.remove(attributes.get(attribute));
        return List.copyOf(tied);
    }

    /** Whether two atoms cannot both hold. */
    public boolean excludes(Condition a, Condition b) {
        if (a.attributeIndex() == b.attributeIndex()) {
            return a.atom() != b.atom();
        }
        for (int group : groupsOfAtom[a.atom()]) {
            if (Arrays.binarySearch(groupsOfAtom[b.atom()], group) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The atoms of other attributes that exclude this one. */
    public List<Condition> partnersOf(Condition atom) {
        if (groupsOfAtom[atom.atom()].length == 0) {
            return List.of();
        }
        Set<Condition> partners = new TreeSet<>();
        for (int group : groupsOfAtom[atom.atom()]) {
            for (Condition member : groups.get(group)) {
                for (int i = 0; member.attributeIndex() != atom.attributeIndex() && i < member.size(); i++) {
                    partners.add(atoms[member.atom(i)]);
                }
            }
        }
        return List.copyOf(partners);
    }

    /** Every atom that excludes this one. */
    public List<Condition> excludersOf(Condition atom) {
        List<Condition> excluders = new ArrayList<>();
        for (int value = 0; value < atom.attribute().size(); value++) {
            if (!atom.allows(value)) {
                excluders.add(atom.attribute().is(value));
            }
        }
        excluders.addAll(partnersOf(atom));
        return excluders;
    }

    /** Two of the conditions that {@code exclusive} lets hold together with none of their values, or nothing. */
    public List<Condition> clashIn(Conjunction conditions) {
        for (int i = 0; !groups.isEmpty() && i < conditions.size(); i++) {
            for (int j = 0; isTied(conditions.get(i).attributeIndex()) && j < i; j++) {
                if (alwaysExcludes(conditions.get(j), conditions.get(i))) {
                    return List.of(conditions.get(j), conditions.get(i));
                }
            }
        }
        return List.of();
    }

    private boolean alwaysExcludes(Condition a, Condition b) {
        for (int i = 0; i < a.size(); i++) {
            for (int j = 0; j < b.size(); j++) {
                if (!excludes(atoms[a.atom(i)], atoms[b.atom(j)])) {
                    return false;
                }
            }
        }
        return true;
    }
}
