package dev.commonground.bind;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.domain.Glob;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.MemberSet;
import dev.commonground.source.Constraint;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns one term's constraint on a set into conditions on its members. */
final class SetBinder {
    private final Attribute attribute;
    private final MemberSet set;
    private final TermErrors places;

    SetBinder(Attribute attribute, TermErrors places) {
        this.attribute = attribute;
        this.set = attribute.set();
        this.places = places;
    }

    /** A formula, and its constraint in the declared spelling. */
    record Bound(Formula formula, Constraint written) {}

    Bound condition(Constraint constraint) {
        if (constraint instanceof Constraint.Values listed) {
            return test(listed.isNegated() ? Constraint.SetTest.HAS_NONE : Constraint.SetTest.HAS_ANY, listed.values());
        } else if (constraint instanceof Constraint.Members members) {
            return test(members.test(), members.members());
        } else if (constraint instanceof Constraint.Matches) {
            throw places.refuseAsTyped(attribute);
        } else if (constraint instanceof Constraint.Exists) {
            throw places.refuseName(
                    "`" + attribute.name() + "` is a set, which is never absent",
                    "for a set with no members, write `{only: []}`; for one with some, `{not: {only: []}}`.");
        } else if (constraint instanceof Constraint.Any any) {
            return joined(any.parts(), false);
        } else if (constraint instanceof Constraint.All all) {
            return joined(all.parts(), true);
        } else if (constraint instanceof Constraint.Not not) {
            Bound part = condition(not.part());
            return new Bound(new Formula.Not(part.formula()), new Constraint.Not(part.written()));
        }
        throw places.refuseName(
                "`" + attribute.name() + "` is a set, which has no ranges",
                "test it with `has`, `hasAny`, `hasNone` or `only`.");
    }

    private Bound joined(List<Constraint> constraints, boolean needsAll) {
        List<Bound> parts = constraints.stream().map(this::condition).toList();
        List<Constraint> written = parts.stream().map(Bound::written).toList();
        return new Bound(
                new Formula.Joined(Lists.map(parts, Bound::formula), needsAll),
                needsAll ? new Constraint.All(written) : new Constraint.Any(written));
    }

    private Bound test(Constraint.SetTest test, List<String> typed) {
        Set<Attribute> named =
                new LinkedHashSet<>(places.each(typed, text -> member(set.isOpen() ? unescaped(text) : text)));
        Stream<Attribute> concerned = test == Constraint.SetTest.ONLY
                ? set.members().stream().filter(member -> !named.contains(member))
                : named.stream();
        int value = test == Constraint.SetTest.HAS || test == Constraint.SetTest.HAS_ANY ? 1 : 0;
        List<Formula> parts = concerned
                .<Formula>map(member -> new Formula.Is(member.is(value)))
                .toList();
        if (parts.isEmpty()) {
            throw places.refuseName(
                    "this `only` lists every member of `" + attribute.name() + "`, so it asks nothing",
                    "leave a member out of it, or remove it.");
        }
        return new Bound(
                new Formula.Joined(parts, test != Constraint.SetTest.HAS_ANY),
                new Constraint.Members(
                        test,
                        named.stream()
                                .map(member -> set.inCondition(set.nameOf(member)))
                                .toList()));
    }

    private static String unescaped(String text) {
        Glob glob = Glob.parse(text);
        if (!glob.isLiteral()) {
            throw patternRefused(text);
        }
        return glob.prefix();
    }

    private static BadValue patternRefused(String text) {
        return new BadValue(
                "`" + Phrases.shortened(text)
                        + "` is a pattern, and patterns over the members of a set are not in the language yet",
                "list the members that you mean. For a star in a member's name, write `\\*`.");
    }

    private Attribute member(String name) {
        if (!set.isOpen() && name.contains("*") && set.find(name) == null) {
            throw patternRefused(name);
        }
        return set.isOpen() ? requireNonNull(set.find(name)) : set.members().get(places.value(attribute, name));
    }

    /** The members that it adds, and those that it opposes. */
    List<Condition> conclusions(Constraint constraint) {
        if (constraint instanceof Constraint.All all) {
            List<Condition> atoms = all.parts().stream()
                    .flatMap(part -> conclusions(part).stream())
                    .distinct()
                    .toList();
            if (atoms.stream().map(Condition::attribute).distinct().count() < atoms.size()) {
                throw places.refuseName(
                        "`then` both adds and opposes one member of `" + attribute.name() + "`",
                        "keep one of the two.");
            }
            return atoms;
        } else if (constraint instanceof Constraint.Values listed) {
            return atoms(listed.values(), listed.isNegated() ? 0 : 1);
        } else if (constraint instanceof Constraint.Members members
                && (members.test() == Constraint.SetTest.HAS || members.test() == Constraint.SetTest.HAS_NONE)) {
            return atoms(members.members(), members.test() == Constraint.SetTest.HAS ? 1 : 0);
        }
        throw places.refuseName(
                "`then` can only add members to `" + attribute.name() + "`, or oppose them",
                "list the members to add, or write `{hasNone: [...]}` with those to oppose.");
    }

    private List<Condition> atoms(List<String> names, int value) {
        return places.each(names, name -> member(name).is(value)).stream()
                .distinct()
                .toList();
    }

    List<Condition> fact(Constraint constraint) {
        if (!(constraint instanceof Constraint.Values listed) || listed.isNegated()) {
            throw places.refuseName(
                    "`given` needs the whole of the set `" + attribute.name() + "`",
                    "list all its members, or write `[]` if it has none.");
        }
        places.each(listed.values(), this::member);
        return set.fact(listed.values());
    }
}
