package dev.commonground.diff;

import static java.util.Objects.requireNonNull;

import dev.commonground.domain.Domain;
import dev.commonground.domain.Glob;
import dev.commonground.domain.OrderedDomain;
import dev.commonground.domain.TextDomain;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.MemberSet;
import dev.commonground.source.Declaration;
import dev.commonground.text.Null;
import dev.commonground.value.BadValue;
import dev.commonground.value.OrderedType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sample values for the earlier side's inputs: one for each class of values that either side treats differently from the others. */
final class InputSamples {
    /** A value as a caller gives it, and as the earlier side reads it. For a set, it is one member. */
    record Sample(Condition atom, String text) {
        Object given() {
            return atom.attribute().isOptional() && atom.allows(atom.attribute().absent()) ? Null.VALUE : text;
        }
    }

    private InputSamples() {}

    static List<Sample> of(Attribute earlier, @Nullable Attribute later) {
        Stream<Sample> absent =
                earlier.isOptional() ? Stream.of(new Sample(earlier.is(earlier.absent()), "")) : Stream.empty();
        return Stream.concat(present(earlier, later).stream(), absent).toList();
    }

    private static List<Sample> present(Attribute earlier, @Nullable Attribute later) {
        if (earlier.isMember()) {
            return members(earlier.set(), later);
        } else if (earlier.isListed()) {
            return IntStream.range(0, earlier.absent())
                    .mapToObj(earlier::is)
                    .map(atom -> new Sample(atom, atom.asFact().valueText()))
                    .toList();
        }
        List<String> texts = earlier.domain() instanceof OrderedDomain<?> line
                ? ordered(earlier.declaration(), line, later)
                : texts((TextDomain) earlier.domain(), later);
        return texts.stream()
                .flatMap(text -> ifValid(() -> new Sample(earlier.at(text), text)))
                .toList();
    }

    private static List<Sample> members(MemberSet set, @Nullable Attribute later) {
        Set<String> names = new LinkedHashSet<>(set.named());
        if (set.isOpen()) {
            names.addAll(later != null && later.isMember() ? later.set().named() : List.of());
            names.add(Stream.iterate("other", name -> name + "2")
                    .filter(name -> !names.contains(name))
                    .findFirst()
                    .orElseThrow());
        }
        return names.stream()
                .map(name -> new Sample(requireNonNull(set.find(name)).is(1), name))
                .toList();
    }

    private static List<String> ordered(Declaration declared, OrderedDomain<?> line, @Nullable Attribute later) {
        List<String> points = new ArrayList<>(line.points());
        if (later != null) {
            List<String> named = later.isListed()
                    ? later.declaration().values()
                    : later.domain() instanceof OrderedDomain<?> other ? other.points() : List.of();
            named.stream()
                    .flatMap(value -> ifValid(() -> declared.type().order().neighbours(value)))
                    .forEach(points::addAll);
        }
        List<String> samples = samplesOf(OrderedDomain.of(declared, points));
        if (later == null
                || later.declaration().type() == declared.type()
                || later.declaration().type().wider() != declared.type()) {
            return samples;
        }
        // The later type is narrower, such as integer after number, and may hold every sample so far. So add a value
        // between two of its own.
        OrderedType<?> narrower = later.declaration().type().order();
        samples.forEach(
                sample -> narrower.neighbours(sample).forEach(near -> points.addAll(withTheNext(narrower, near))));
        return samplesOf(OrderedDomain.of(declared, points));
    }

    private static <V> List<String> withTheNext(OrderedType<V> type, String value) {
        V next = type.between(type.parse(value), null);
        return next == null ? List.of(value) : List.of(value, type.print(next));
    }

    private static List<String> texts(TextDomain texts, @Nullable Attribute later) {
        Set<Glob> patterns = new LinkedHashSet<>(texts.patterns());
        if (later != null && later.isListed()) {
            later.declaration().values().stream()
                    .flatMap(value -> ifValid(() -> Glob.parse(Glob.escape(value))))
                    .forEach(patterns::add);
        } else if (later != null && later.domain() instanceof TextDomain other) {
            patterns.addAll(other.patterns());
        }
        return samplesOf(new TextDomain(patterns));
    }

    private static List<String> samplesOf(Domain domain) {
        return IntStream.range(0, domain.size())
                .mapToObj(cell -> domain.sample(cell).text())
                .toList();
    }

    private static <T> Stream<T> ifValid(Supplier<T> value) {
        try {
            return Stream.of(value.get());
        } catch (BadValue notOfThatType) {
            return Stream.empty();
        }
    }
}
