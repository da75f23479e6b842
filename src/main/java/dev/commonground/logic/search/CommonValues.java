package dev.commonground.logic.search;

import dev.commonground.domain.Domain;
import dev.commonground.domain.Glob;
import dev.commonground.domain.NumberLine;
import dev.commonground.domain.Texts;
import dev.commonground.policy.Attribute;
import dev.commonground.source.BadValue;
import dev.commonground.source.Declaration;
import dev.commonground.source.Type;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What two declarations of an input have in common: a declaration, cut wherever either side's rules cut it. */
record CommonValues(Declaration declaration, @Nullable Domain domain, List<String> members) {

    /** For an input that only one side has. */
    static CommonValues of(Attribute only) {
        return new CommonValues(
                only.declaration(),
                only.isListed() ? null : only.domain(),
                only.isMember() ? only.set().named() : List.of());
    }

    /**
     * It may have values that one side lacks.
     *
     * @throws BadValue if the two cannot be compared
     */
    static CommonValues of(Attribute before, Attribute after) {
        Type one = before.declaration().type();
        Type other = after.declaration().type();
        if (one == Type.SET && other == Type.SET) {
            return ofSets(before, after);
        } else if (one != Type.SET && other != Type.SET && (before.isListed() || after.isListed())) {
            // A boolean takes `yes` and `no`, so the spelling of a list serves both.
            return of(other == Type.LIST || (one != Type.LIST && after.isListed()) ? after : before);
        } else if (one == Type.TEXT && other == Type.TEXT) {
            Set<Glob> patterns = new LinkedHashSet<>(((Texts) before.domain()).patterns());
            return patterns.addAll(((Texts) after.domain()).patterns())
                    ? new CommonValues(after.declaration(), new Texts(patterns), List.of())
                    : of(before);
        } else if (one.isQuantity() && other.isQuantity() && (one == Type.DATE) == (other == Type.DATE)) {
            return ofQuantities(before, after, one == Type.INTEGER ? one : other);
        }
        throw new BadValue("was " + one.withArticle() + ", and is now " + other.withArticle(), "");
    }

    private static Declaration unbounded(Attribute attribute, Type type, List<String> values) {
        return new Declaration(
                attribute.name(),
                type,
                values,
                Declaration.Order.NONE,
                Declaration.Contract.NONE,
                "",
                "",
                attribute.declaration().place());
    }

    private static CommonValues ofQuantities(Attribute before, Attribute after, Type type) {
        List<BigDecimal> points = Stream.of(before, after)
                .flatMap(side -> ((NumberLine) side.domain()).points().stream())
                .flatMap(point -> type == Type.INTEGER && point.scale() > 0
                        ? Stream.of(point.setScale(0, RoundingMode.FLOOR), point.setScale(0, RoundingMode.CEILING))
                        : Stream.of(point))
                .toList();
        Declaration declaration = unbounded(after, type, List.of());
        return new CommonValues(declaration, new NumberLine(declaration, points), List.of());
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
        return new CommonValues(unbounded(after, Type.SET, members), null, List.of());
    }
}
