package dev.commonground.logic.search;

import dev.commonground.domain.Domain;
import dev.commonground.domain.Glob;
import dev.commonground.domain.OrderedDomain;
import dev.commonground.domain.TextDomain;
import dev.commonground.policy.Attribute;
import dev.commonground.source.Declaration;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One declaration for an input of two policies, with a cell wherever either policy has one. */
record CommonValues(Declaration declaration, @Nullable Domain domain, List<String> members) {

    /** For an input that only one side has. */
    static CommonValues of(Attribute only) {
        return new CommonValues(
                only.declaration(),
                only.isListed() ? null : only.domain(),
                only.isMember() ? only.set().named() : List.of());
    }

    /**
     * For an input that both sides have. The result may have values that one side lacks.
     *
     * @throws BadValue if the two cannot be compared
     */
    static CommonValues of(Attribute before, Attribute after) {
        CommonValues common = ofPresentValues(before, after);
        Declaration.Supply one = before.declaration().supply();
        Declaration.Supply other = after.declaration().supply();
        // Where a side has neither a default nor absent, a fact that is not given is no value to compare.
        boolean hasAbsent = one.hasFallback() && other.hasFallback() && (one.isOptional() || other.isOptional());
        return new CommonValues(
                common.declaration.with(hasAbsent ? Declaration.Supply.OPTIONAL : Declaration.Supply.NONE),
                common.domain,
                common.members);
    }

    private static CommonValues ofPresentValues(Attribute before, Attribute after) {
        ValueType one = before.declaration().type();
        ValueType other = after.declaration().type();
        if (one == Types.SET && other == Types.SET) {
            return ofSets(before, after);
        } else if (one != Types.SET && other != Types.SET && (before.isListed() || after.isListed())) {
            // A listed side gives the values. A list goes before a boolean, since a boolean also takes the list's `yes`
            // and `no`.
            return of(other == Types.LIST || (one != Types.LIST && after.isListed()) ? after : before);
        } else if (one == Types.TEXT && other == Types.TEXT) {
            Set<Glob> patterns = new LinkedHashSet<>(((TextDomain) before.domain()).patterns());
            return patterns.addAll(((TextDomain) after.domain()).patterns())
                    ? new CommonValues(after.declaration(), new TextDomain(patterns), List.of())
                    : of(before);
        } else if (one.hasOrder() && one.wider() == other.wider()) {
            return ofOrdered(before, after, one == other.wider() ? other : one);
        }
        throw new BadValue("was " + one.withArticle() + ", and is now " + other.withArticle(), "");
    }

    /** Takes the narrower of the two types. */
    private static CommonValues ofOrdered(Attribute before, Attribute after, ValueType type) {
        List<String> points = Stream.of(before, after)
                .flatMap(side -> ((OrderedDomain<?>) side.domain()).points().stream())
                .flatMap(point -> type.order().neighbours(point).stream())
                .toList();
        Declaration declaration = Declaration.of(
                after.name(), type, List.of(), after.declaration().place());
        return new CommonValues(declaration, OrderedDomain.of(declaration, points), List.of());
    }

    private static CommonValues ofSets(Attribute before, Attribute after) {
        if (before.set().isOpen() && after.set().isOpen()) {
            return new CommonValues(
                    after.declaration(),
                    null,
                    Stream.of(before, after)
                            .flatMap(side -> side.set().named().stream())
                            .distinct()
                            .sorted()
                            .toList());
        }
        List<String> members = (after.set().isOpen() ? before : after)
                .set().named().stream()
                        .filter(name ->
                                before.set().find(name) != null && after.set().find(name) != null)
                        .toList();
        if (members.isEmpty()) {
            throw new BadValue("has none of the members that it had", "");
        }
        return new CommonValues(
                Declaration.of(
                        after.name(), Types.SET, members, after.declaration().place()),
                null,
                List.of());
    }
}
