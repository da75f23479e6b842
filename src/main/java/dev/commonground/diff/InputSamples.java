package dev.commonground.diff;

import static java.util.Objects.requireNonNull;

import dev.commonground.domain.Domain;
import dev.commonground.domain.Glob;
import dev.commonground.domain.NumberLine;
import dev.commonground.domain.Texts;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.MemberSet;
import dev.commonground.source.BadValue;
import dev.commonground.source.Declaration;
import dev.commonground.source.Quantities;
import dev.commonground.source.Type;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values of the earlier side's inputs that stand for all: one of each kind that either side tells from the others. */
final class InputSamples {
    /** A value as a caller gives it, and as the earlier side reads it. For a set, it is one member. */
    record Sample(Condition atom, String text) {}

    private InputSamples() {}

    static List<Sample> of(Attribute earlier, @Nullable Attribute later) {
        if (earlier.isMember()) {
            return members(earlier.set(), later);
        } else if (earlier.isListed()) {
            return IntStream.range(0, earlier.size())
                    .mapToObj(earlier::is)
                    .map(atom -> new Sample(atom, atom.asFact().valueText()))
                    .toList();
        }
        List<String> texts = earlier.domain() instanceof NumberLine line
                ? quantities(earlier.declaration(), line, later)
                : texts((Texts) earlier.domain(), later);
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

    private static List<String> quantities(Declaration declared, NumberLine line, @Nullable Attribute later) {
        Type type = declared.type();
        List<BigDecimal> points = new ArrayList<>(line.points());
        if (later != null && later.isListed()) {
            later.declaration().values().stream()
                    .flatMap(value -> ifValid(() -> Quantities.parse(type, value)))
                    .forEach(points::add);
        } else if (later != null && later.domain() instanceof NumberLine other) {
            other.points()
                    .forEach(point -> points.addAll(
                            type == Type.NUMBER
                                    ? List.of(point)
                                    : List.of(
                                            point.setScale(0, RoundingMode.FLOOR),
                                            point.setScale(0, RoundingMode.CEILING))));
        }
        List<String> samples = samplesOf(new NumberLine(declared, points));
        if (type != Type.NUMBER || later == null || later.declaration().type() != Type.INTEGER) {
            return samples;
        }
        // A stretch whose sample is whole has fractions too.
        int decimals = points.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max) + 1;
        return samples.stream()
                .flatMap(sample -> Stream.of(
                        sample,
                        Quantities.parse(type, sample)
                                .add(BigDecimal.ONE.movePointLeft(decimals))
                                .toPlainString()))
                .toList();
    }

    private static List<String> texts(Texts texts, @Nullable Attribute later) {
        Set<Glob> patterns = new LinkedHashSet<>(texts.patterns());
        if (later != null && later.isListed()) {
            later.declaration().values().stream()
                    .flatMap(value -> ifValid(() -> Glob.parse(Glob.escape(value))))
                    .forEach(patterns::add);
        } else if (later != null && later.domain() instanceof Texts other) {
            patterns.addAll(other.patterns());
        }
        return samplesOf(new Texts(patterns));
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
