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
 * A set, as one attribute for each member. A set that lists no values is open: its members are those that the policy names, sorted, and a
 * last one that stands for all other texts.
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

    /** The members' names: those that it lists or, if it is open, those that the policy names. */
    public List<String> named() {
        return named;
    }

    public List<Attribute> members() {
        return members;
    }

    /** The member with this name. An unnamed text is the last member of an open set, and null for any other set. */
    public @Nullable Attribute find(String spelling) {
        int found = isOpen() ? Collections.binarySearch(named, spelling) : names.find(spelling);
        return found >= 0 ? members.get(found) : isOpen() ? members.get(named.size()) : null;
    }

    private boolean isRest(Attribute member) {
        return member.index() - members.get(0).index() == named.size();
    }

    /** A member's name. The member that stands for all other texts gets a made-up one. */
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

    /** A member's name as a condition spells it. In an open set, a star must be escaped. */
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

    /** The whole set that some sorted atoms on its members describe. A member with no atom is absent. */
    Constraint asFact(List<Condition> atoms) {
        Constraint given = atoms.get(atoms.size() - 1).source();
        return given != null ? given : new Constraint.Members(Constraint.SetTest.IS, namesWith(1, atoms));
    }

    /** The {@code has} and {@code hasNone} that conclude these atoms on its members. */
    Constraint asConclusion(List<Condition> atoms) {
        return together(Stream.of(
                        new Constraint.Members(Constraint.SetTest.HAS, namesWith(1, atoms)),
                        new Constraint.Members(Constraint.SetTest.HAS_NONE, namesWith(0, atoms)))
                .filter(test -> !test.members().isEmpty())
                .map(Constraint.class::cast)
                .toList());
    }

    /** One constraint that tests these sorted atoms on its members. */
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
