package dev.commonground.policy;

import static java.util.Objects.requireNonNull;

import dev.commonground.domain.Domain;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declared attributes, in order of name, and which of their atoms exclude each other. */
public final class Vocabulary {
    private static final int[] NO_GROUPS = {};

    private final List<Attribute> attributes;
    private final List<Attribute> declared;

    private final boolean hasSets;
    private final Map<String, Attribute> attributesByKey;
    private final Attribute[] ownerOfAtom;
    private final List<Conjunction> groups;
    private final Map<Conjunction, List<Place>> placesOfGroup;
    private final int[][] groupsOfAtom;
    private final int[][] groupsOfAttribute;
    private @Nullable Conjunction fallbacks;

    /** A vocabulary of booleans and lists, with no {@code exclusive} groups. */
    public static Vocabulary of(Collection<Declaration> declarations) {
        return of(declarations, Map.of(), Map.of());
    }

    /** Takes, by name, the domain of each attribute that has one, and the sorted named members of each open set. */
    public static Vocabulary of(
            Collection<Declaration> declarations, Map<String, Domain> domains, Map<String, List<String>> members) {
        List<Declaration> sorted = new ArrayList<>(declarations);
        sorted.sort((a, b) -> a.name().compareTo(b.name()));
        List<Attribute> attributes = new ArrayList<>(sorted.size());
        Map<String, Attribute> byKey = new HashMap<>(2 * sorted.size());
        int atoms = 0;
        for (Declaration declaration : sorted) {
            int first = attributes.size();
            atoms += add(declaration, atoms, domains, members, attributes);
            byKey.put(Names.fold(declaration.name()), attributes.get(first));
        }
        Attribute[] owners = new Attribute[atoms];
        for (Attribute attribute : attributes) {
            own(attribute, owners);
        }
        return new Vocabulary(List.copyOf(attributes), byKey, owners, Map.of());
    }

    /** Adds the attributes for a declaration, and says how many atoms they have. */
    private static int add(
            Declaration declaration,
            int firstAtom,
            Map<String, Domain> domains,
            Map<String, List<String>> members,
            List<Attribute> attributes) {
        int first = attributes.size();
        if (declaration.type() == Types.SET) {
            attributes.addAll(
                    new MemberSet(declaration, members.getOrDefault(declaration.name(), List.of()), first, firstAtom)
                            .members());
        } else {
            attributes.add(new Attribute(first, firstAtom, declaration, domains.get(declaration.name()), null));
        }
        return (attributes.size() - first) * attributes.get(first).size();
    }

    private static void own(Attribute attribute, Attribute[] owners) {
        Arrays.fill(owners, attribute.firstAtom(), attribute.firstAtom() + attribute.size(), attribute);
    }

    private Vocabulary(
            List<Attribute> attributes,
            Map<String, Attribute> byKey,
            Attribute[] ownerOfAtom,
            Map<Conjunction, List<Place>> placesOfGroup) {
        this.attributes = attributes;
        this.hasSets = attributes.stream().anyMatch(Attribute::isMember);
        this.declared =
                hasSets ? attributes.stream().filter(Vocabulary::isDeclared).toList() : attributes;

        this.attributesByKey = byKey;
        this.ownerOfAtom = ownerOfAtom;
        this.placesOfGroup = placesOfGroup;
        groups = List.copyOf(new TreeSet<>(placesOfGroup.keySet()));
        groupsOfAtom = new int[ownerOfAtom.length][];
        groupsOfAttribute = new int[attributes.size()][];
        Arrays.fill(groupsOfAtom, NO_GROUPS);
        Arrays.fill(groupsOfAttribute, NO_GROUPS);
        for (int group = 0; group < groups.size(); group++) {
            for (Condition member : groups.get(group)) {
                append(groupsOfAttribute, member.attributeIndex(), group);
                for (int value : member.values().toArray()) {
                    append(groupsOfAtom, member.attribute().firstAtom() + value, group);
                }
            }
        }
    }

    private static boolean isDeclared(Attribute attribute) {
        return attribute.declared().equals(attribute);
    }

    private static void append(int[][] lists, int owner, int item) {
        lists[owner] = Arrays.copyOf(lists[owner], lists[owner].length + 1);
        lists[owner][lists[owner].length - 1] = item;
    }

    /** A copy with these groups of {@code exclusive}, each with the places where it is written. */
    public Vocabulary withGroups(Map<Conjunction, List<Place>> exclusive) {
        return exclusive.isEmpty() ? this : new Vocabulary(attributes, attributesByKey, ownerOfAtom, exclusive);
    }

    public List<Place> placesOf(Conjunction group) {
        return requireNonNull(placesOfGroup.get(group));
    }

    /** The groups in which these conditions can meet members on at least two attributes, in order. */
    public List<Conjunction> groupsBetween(Collection<Condition> conditions) {
        Map<Integer, Set<Attribute>> met = new TreeMap<>();
        for (Condition condition : conditions) {
            for (int group : groupsOn(condition.attribute())) {
                if (condition.meets(requireNonNull(groups.get(group).on(condition.attribute())))) {
                    met.computeIfAbsent(group, unused -> new HashSet<>()).add(condition.attribute());
                }
            }
        }
        return met.entrySet().stream()
                .filter(group -> group.getValue().size() > 1)
                .map(group -> groups.get(group.getKey()))
                .toList();
    }

    public Vocabulary withoutGroups() {
        return new Vocabulary(attributes, attributesByKey, ownerOfAtom, Map.of());
    }

    public List<Attribute> attributes() {
        return attributes;
    }

    /** One attribute for each name. A set is there as its first member. */
    public List<Attribute> declared() {
        return declared;
    }

    /** Some facts, with the default or absent for each attribute that has one of those and is not given. */
    public Conjunction withFallbacks(Conjunction facts) {
        // If two threads race, each makes an equal one.
        Conjunction all = fallbacks;
        if (all == null) {
            all = Conjunction.of(declared.stream()
                    .flatMap(attribute -> attribute.fallback().stream())
                    .toList());
            fallbacks = all;
        }
        return all.isEmpty() ? facts : facts.orElse(all.asList());
    }

    public boolean hasSets() {
        return hasSets;
    }

    public @Nullable Attribute find(String spelling) {
        Attribute exact = attributesByKey.get(spelling);
        return exact != null ? exact : attributesByKey.get(Names.fold(spelling));
    }

    /** Says that a spelling is no attribute, and which may have been meant. */
    public String noSuchAttribute(String spelling) {
        return "`" + Phrases.shortened(spelling) + "` is not a declared attribute"
                + Spelling.didYouMean(spelling, names());
    }

    public List<String> names() {
        return declared().stream().map(Attribute::name).toList();
    }

    public int atomCount() {
        return ownerOfAtom.length;
    }

    public Condition atom(int atom) {
        return ownerOfAtom[atom].is(atom - ownerOfAtom[atom].firstAtom());
    }

    public List<Conjunction> groups() {
        return groups;
    }

    /** The numbers of the groups that hold an atom. Callers leave the array as it is. */
    public int[] groupsOf(int atom) {
        return groupsOfAtom[atom];
    }

    /** The numbers of the groups that mention an attribute. Callers leave the array as it is. */
    public int[] groupsOn(Attribute attribute) {
        return groupsOfAttribute[attribute.index()];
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

    /** The conditions on other attributes that a group opposes to an atom. On a listed attribute, each value is one of its own. */
    public List<Condition> partnersOf(Condition atom) {
        if (groupsOfAtom[atom.atom()].length == 0) {
            return List.of();
        }
        Set<Condition> partners = new TreeSet<>();
        for (int group : groupsOfAtom[atom.atom()]) {
            for (Condition member : groups.get(group)) {
                if (member.attributeIndex() != atom.attributeIndex()) {
                    partners.addAll(member.attribute().isListed() ? member.atoms() : List.of(member));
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
        partnersOf(atom).forEach(partner -> excluders.addAll(partner.atoms()));
        return excluders;
    }

    /** Two of the conditions that {@code exclusive} keeps from ever holding together, or an empty list. */
    public List<Condition> clashIn(Conjunction conditions) {
        if (groups.isEmpty()) {
            return List.of();
        }
        List<Condition> grouped = new ArrayList<>(0);
        for (int i = 0; i < conditions.size(); i++) {
            Condition condition = conditions.get(i);
            if (groupsOfAtom[condition.attribute().firstAtom() + condition.first()].length > 0) {
                for (Condition earlier : grouped) {
                    if (alwaysExcludes(earlier, condition)) {
                        return List.of(earlier, condition);
                    }
                }
                grouped.add(condition);
            }
        }
        return List.of();
    }

    private boolean alwaysExcludes(Condition a, Condition b) {
        List<Condition> others = piecesOf(b);
        for (Condition piece : piecesOf(a)) {
            for (Condition other : others) {
                if (!excludes(firstAtomOf(piece), firstAtomOf(other))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Condition firstAtomOf(Condition condition) {
        return condition.attribute().is(condition.values().first());
    }

    /** Splits a condition so that all values of one piece are in the same groups. */
    public List<Condition> piecesOf(Condition condition) {
        List<Condition> pieces = List.of(condition);
        for (int group : groupsOfAttribute[condition.attributeIndex()]) {
            Condition member = requireNonNull(groups.get(group).on(condition.attributeIndex()));
            Condition outside = member.negated();
            pieces = pieces.stream()
                    .flatMap(piece -> Stream.of(piece.and(member), outside == null ? null : piece.and(outside)))
                    .filter(Objects::nonNull)
                    .toList();
        }
        return pieces;
    }
}
