package dev.commonground.bind;

import dev.commonground.collect.Lists;
import dev.commonground.collect.Runs;
import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.domain.Domain;
import dev.commonground.domain.Glob;
import dev.commonground.domain.OrderedDomain;
import dev.commonground.domain.TextDomain;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.RangeText;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns one term's constraint on an attribute that is no set into the values that meet it. */
final class ValueBinder {
    /** Some values, and the constraint in the declared spelling. */
    private record Bound(Runs values, Constraint written) {}

    private final Attribute attribute;
    private final Declaration declaration;
    private final TermErrors places;
    private boolean hasRange;

    ValueBinder(Attribute attribute, TermErrors places) {
        this.attribute = attribute;
        this.declaration = attribute.declaration();
        this.places = places;
    }

    Condition bind(Constraint constraint) {
        Bound bound = bound(constraint);
        if (bound.values().isEmpty()) {
            throw places.refuseName(
                    "the condition on `" + attribute.name() + "` excludes every value",
                    constraint instanceof Constraint.All
                            ? "correct or remove one of its parts."
                            : "leave a value out of its `not`.");
        }
        Condition condition = attribute.isAnyOf(bound.values());
        return attribute.isListed() && !hasRange ? condition : condition.writtenAs(bound.written());
    }

    private Bound bound(Constraint constraint) {
        if (constraint instanceof Constraint.Values listed) {
            Bound any = any(places.each(listed.values(), this::item));
            return listed.isNegated() ? not(any) : any;
        } else if (constraint instanceof Constraint.Exists test) {
            if (!attribute.isOptional()) {
                throw places.refuseName(
                        "`" + attribute.name() + "` is not optional, so it is never absent",
                        "declare it with `optional: true`, in "
                                + declaration.place().brief()
                                + ", or remove `exists`. As it is, a fact that is not given is "
                                + (declaration.supply().hasFallback() ? "its default." : "unknown."));
            }
            return new Bound(test.exists() ? attribute.presentValues() : Runs.of(attribute.absent()), test);
        } else if (constraint instanceof Constraint.Range range) {
            return places.at(0, () -> range(range));
        } else if (constraint instanceof Constraint.Matches asTyped) {
            if (declaration.type() != Types.TEXT) {
                throw places.refuseAsTyped(attribute);
            }
            return places.at(0, () -> item(asTyped.pattern()));
        } else if (constraint instanceof Constraint.Any any) {
            return any(any.parts().stream().map(this::bound).toList());
        } else if (constraint instanceof Constraint.All all) {
            List<Bound> parts = all.parts().stream().map(this::bound).toList();
            return new Bound(
                    parts.stream().map(Bound::values).reduce(Runs::and).orElseThrow(),
                    new Constraint.All(parts.stream().map(Bound::written).toList()));
        } else if (constraint instanceof Constraint.Not not) {
            return not(bound(not.part()));
        }
        throw places.refuseName(
                "`" + attribute.name() + "` is " + declaration.type().withArticle() + ", and only a set takes `"
                        + ((Constraint.Members) constraint).test().key() + "`",
                "write a value, or a list of values of which any will do.");
    }

    private static Bound any(List<Bound> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Bound(
                        Runs.union(Lists.map(parts, Bound::values)),
                        new Constraint.Any(parts.stream().map(Bound::written).toList()));
    }

    private Bound not(Bound part) {
        return new Bound(part.values().complement(attribute.size()), new Constraint.Not(part.written()));
    }

    private Bound item(String text) {
        if (attribute.isListed()
                && (!declaration.order().isOrdered() || attribute.names().find(text) >= 0)) {
            return listed(text);
        }
        if (!attribute.isListed() && attribute.domain() instanceof TextDomain texts) {
            Glob glob = Glob.parse(text);
            if (!texts.knows(glob)) {
                throw new AlreadyReported();
            }
            return new Bound(texts.matching(glob), new Constraint.Matches(glob.pattern()));
        }
        List<String> parts = attribute.isListed() ? List.of(text) : RangeText.plain(declaration.type(), text);
        if (parts.isEmpty()) {
            throw new BadValue("no value of `" + attribute.name() + "` meets `" + text + "`", "correct the range.");
        }
        return any(Lists.map(parts, this::valueOrRange));
    }

    private Bound valueOrRange(String text) {
        Constraint.Range range = RangeText.parse(text);
        if (range != null) {
            return range(range);
        }
        if (attribute.isListed()) {
            return listed(text);
        }
        try {
            Domain.Point point = attribute.domain().locate(text);
            return new Bound(Runs.of(point.cell()), point.value());
        } catch (BadValue bad) {
            throw new BadValue(
                    bad.title(),
                    Objects.requireNonNullElse(NewcomerHints.forQuantity(declaration, text), bad.advice()));
        }
    }

    private Bound listed(String text) {
        int value = places.value(attribute, text);
        return new Bound(
                Runs.of(value), new Constraint.Literal(attribute.names().get(value), false));
    }

    private Bound range(Constraint.Range typed) {
        if (!declaration.type().hasOrder() && !declaration.order().isOrdered()) {
            throw new BadValue(
                    "`" + attribute.name() + "` is " + declaration.type().withArticle()
                            + " with no order, so it has no ranges",
                    declaration.type() == Types.LIST
                            ? NewcomerHints.forRangeOfList(declaration)
                            : "write a value, or a list of values.");
        }
        hasRange = true;
        Constraint.Range range = new Constraint.Range(spelled(typed.low()), spelled(typed.high()));
        Runs values = attribute.isListed() ? positions(range) : ((OrderedDomain<?>) attribute.domain()).between(range);
        if (values.isEmpty()) {
            String bounds =
                    attribute.isListed() ? attribute.names().some() : ((OrderedDomain<?>) attribute.domain()).bounds();
            throw new BadValue(
                    "no value of `" + attribute.name() + "` meets `" + Phrases.shortened(RangeText.of(range)) + "`",
                    "correct the range" + (range.bounds().size() > 1 ? ", with its lower end first" : "") + ". `"
                            + attribute.name() + "` is " + declaration.type().withArticle()
                            + (bounds.isEmpty() ? "" : attribute.isListed() ? ": " : " ") + bounds + ".");
        }
        return new Bound(values, range);
    }

    private Constraint.@Nullable Bound spelled(Constraint.@Nullable Bound bound) {
        if (bound == null) {
            return null;
        }
        String text = bound.value().text();
        return new Constraint.Bound(
                attribute.isListed()
                        ? (Constraint.Literal) listed(text).written()
                        : Constraint.Literal.of(declaration.type(), text),
                bound.isIncluded());
    }

    private Runs positions(Constraint.Range range) {
        Constraint.Bound low = range.low();
        Constraint.Bound high = range.high();
        return Runs.of(
                low == null ? 0 : attribute.names().find(low.value().text()) + (low.isIncluded() ? 0 : 1),
                high == null
                        ? attribute.absent()
                        : attribute.names().find(high.value().text()) + (high.isIncluded() ? 1 : 0));
    }
}
