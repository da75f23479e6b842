package dev.commonground.policy;

import dev.commonground.collect.Lists;
import dev.commonground.domain.Glob;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A set, as an attribute for each member. One that lists no values has those that the policy names, in order, and a last
 * one that stands for all other texts.
 */
public final class MemberSet {
    private final Declaration declaration;
    private final ValueNames names;
    private final List<String> named;
    private final List<Attribute> members = new ArrayList<>();

    MemberSet(Declaration declaration, List<String> sortedMentions, int firstIndex, int firstAtom) {
        this.declaration = declaration;
        names = new ValueNames(declaration);
        named = declaration.values().isEmpty() ? sortedMentions : declaration.values();
        int count = named.size() + (isOpen() ? 1 : 0);
        for (int i = 0; i < count; i++) {
            members.add(new Attribute(firstIndex + i, firstAtom + 2 * i, declaration, null, this));
        }
    }

    public boolean isOpen() {
        return declaration.values().isEmpty();
    }

    ValueNames names() {
        return names;
    }

    /** Those that it lists, or else that the policy names. */
    public List<String> named() {
        return named;
    }

    public List<Attribute> members() {
        return members;
    }

    /** Null if the set lists its values, and this is none of them. */
    public @Nullable Attribute find(String spelling) {
        int found = isOpen() ? Collections.binarySearch(named, spelling) : names.find(spelling);
        return found >= 0 ? members.get(found) : isOpen() ? members.get(named.size()) : null;
    }

    private boolean isRest(Attribute member) {
        return member.index() - members.get(0).index() == named.size();
    }

    /** For the member that stands for all others, a text that the policy does not name. */
    public String nameOf(Attribute member) {
        if (!isRest(member)) {
            return named.get(member.index() - members.get(0).index());
        }
        String other = "other";
        for (int n = 2; named.contains(other); n++) {
            other = "other" + n;
        }
        return other;
    }

    /** As a condition names it, in which a star would be a wildcard. */
    public String inCondition(String name) {
        return isOpen() ? Glob.escape(name) : name;
    }

    /**
     * The fact that the set has just these members.
     *
     * @throws BadValue if it cannot have one of them
     */
    public List<Condition> fact(Collection<String> given) {
        Set<Attribute> present = new HashSet<>();
        for (String spelling : given) {
            Attribute member = find(spelling);
            if (member == null) {
                throw new BadValue(names.noSuch(spelling), "write some of: " + names.some() + ".");
            }
            present.add(member);
        }
        List<Condition> atoms = new ArrayList<>(members.size());
        for (Attribute member : members) {
            Condition atom = member.is(present.contains(member) ? 1 : 0);
            atoms.add(
                    isRest(member)
                            ? atom.writtenAs(
                                    new Constraint.Members(Constraint.SetTest.IS, List.copyOf(new TreeSet<>(given))))
                            : atom);
        }
        return atoms;
    }

    /** Atoms on its members, in their order, as a whole set. A member that they say nothing of is absent. */
    Constraint asFact(List<Condition> atoms) {
        Constraint given = atoms.get(atoms.size() - 1).source();
        return given != null ? given : new Constraint.Members(Constraint.SetTest.IS, namesWith(1, atoms));
    }

    /** Atoms on its members as the conclusions that add and oppose them. */
    Constraint asConclusion(List<Condition> atoms) {
        return together(Stream.of(
                        new Constraint.Members(Constraint.SetTest.HAS, namesWith(1, atoms)),
                        new Constraint.Members(Constraint.SetTest.HAS_NONE, namesWith(0, atoms)))
                .filter(test -> !test.members().isEmpty())
                .map(Constraint.class::cast)
                .toList());
    }

    /** Atoms on its members, in their order, as one condition. */
    Constraint asCondition(List<Condition> atoms) {
        Condition last = atoms.get(atoms.size() - 1);
        List<Condition> onNamed = isRest(last.attribute()) ? atoms.subList(0, atoms.size() - 1) : atoms;
        List<String> present = namesWith(1, onNamed);
        List<String> absent = namesWith(0, onNamed);
        List<Constraint> parts = new ArrayList<>();
        if (!present.isEmpty()) {
            parts.add(test(Constraint.SetTest.HAS, present));
        }
        if (isOpen()
                ? isRest(last.attribute()) && last.allows(0)
                : absent.size() > 1 && 2 * absent.size() > named.size()) {
            Set<String> barred = new HashSet<>(absent);
            parts.add(test(
                    Constraint.SetTest.ONLY,
                    named.stream().filter(name -> !barred.contains(name)).toList()));
        } else if (!absent.isEmpty()) {
            parts.add(test(Constraint.SetTest.HAS_NONE, absent));
        }
        if (isRest(last.attribute()) && last.allows(1)) {
            parts.add(new Constraint.Not(test(Constraint.SetTest.ONLY, named)));
        }
        return together(parts);
    }

    private Constraint test(Constraint.SetTest test, List<String> of) {
        return new Constraint.Members(test, Lists.map(of, this::inCondition));
    }

    private static Constraint together(List<Constraint> parts) {
        return parts.size() == 1 ? parts.get(0) : new Constraint.All(parts);
    }

    private List<String> namesWith(int value, List<Condition> atoms) {
        return atoms.stream()
                .filter(atom -> atom.allows(value))
                .map(atom -> nameOf(atom.attribute()))
                .toList();
    }
}
