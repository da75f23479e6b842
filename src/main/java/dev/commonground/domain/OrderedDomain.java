package dev.commonground.domain;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.collect.Runs;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.RangeText;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import dev.commonground.value.OrderedType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of an attribute whose type has an order: each value that the policy names, and each stretch between two of those that
 * holds a value. Slot {@code 2i + 1} is the named value {@code i}, and the even slots are the stretches. Empty slots are no cells.
 */
public final class OrderedDomain<V> implements Domain {
    private static final int MOST_RANGES_SHOWN = 12;

    private final Declaration declaration;
    private final OrderedType<V> type;
    private final List<V> points;

    /** For each slot, and one past the last, how many cells lie before it. */
    private final int[] cellsBefore;

    private final int[] slotOfCell;

    /** Takes values of the declared type. Those outside the declared bounds are left out. */
    public static OrderedDomain<?> of(Declaration declaration, List<String> named) {
        return new OrderedDomain<>(declaration, declaration.type().order(), named);
    }

    private OrderedDomain(Declaration declaration, OrderedType<V> type, List<String> named) {
        this.declaration = declaration;
        this.type = type;
        Declaration.Order order = declaration.order();
        V min = order.min() == null ? null : type.parse(order.min());
        V max = order.max() == null ? null : type.parse(order.max());
        Stream<String> ends = Stream.concat(
                Stream.of(order.min(), order.max()).filter(Objects::nonNull),
                order.within().stream().flatMap(range -> range.bounds().stream()));
        points = Stream.concat(named.stream(), ends)
                .map(type::parse)
                .filter(value -> (min == null || type.compare(value, min) >= 0)
                        && (max == null || type.compare(value, max) <= 0))
                .sorted(type)
                .distinct()
                .toList();

        int lastSlot = 2 * points.size();
        BitSet allowed = new BitSet();
        if (order.within().isEmpty()) {
            allowed.set(min == null ? 0 : 1, max == null ? lastSlot + 1 : lastSlot);
        }
        order.within().forEach(range -> allowed.set(firstSlot(range), endSlot(range)));
        cellsBefore = new int[lastSlot + 2];
        IntList slots = new IntList();
        for (int slot = 0; slot <= lastSlot; slot++) {
            if (allowed.get(slot) && valueIn(slot) != null) {
                slots.add(slot);
            }
            cellsBefore[slot + 1] = slots.size();
        }
        slotOfCell = slots.toArray();
    }

    private @Nullable V valueIn(int slot) {
        int point = slot / 2;
        return slot % 2 == 1
                ? points.get(point)
                : type.between(
                        point == 0 ? null : points.get(point - 1), point == points.size() ? null : points.get(point));
    }

    @Override
    public int size() {
        return slotOfCell.length;
    }

    private int slotOf(V value) {
        int found = Collections.binarySearch(points, value, type);
        return found >= 0 ? 2 * found + 1 : 2 * (-found - 1);
    }

    private Constraint.Literal literal(V value) {
        return new Constraint.Literal(type.print(value), type.isNumber());
    }

    @Override
    public Point locate(String text) {
        V value = type.parse(text);
        int slot = slotOf(value);
        if (cellsBefore[slot] == cellsBefore[slot + 1]) {
            throw new BadValue(
                    "`" + type.print(value) + "` is outside the bounds of `" + declaration.name() + "`",
                    "write a value " + bounds() + ".");
        }
        return new Point(cellsBefore[slot], literal(value));
    }

    /** Such as {@code from 0 up to 10}; empty if none are declared. */
    public String bounds() {
        Declaration.Order order = declaration.order();
        if (!order.within().isEmpty()) {
            return "within " + Phrases.some(Lists.map(order.within(), RangeText::brief), MOST_RANGES_SHOWN, ", ");
        }
        return ((order.min() == null ? "" : "from " + order.min())
                        + (order.max() == null ? "" : " up to " + order.max()))
                .strip();
    }

    /** The cells of a range whose bounds the policy names. */
    public Runs between(Constraint.Range range) {
        return Runs.of(cellsBefore[firstSlot(range)], cellsBefore[endSlot(range)]);
    }

    private int firstSlot(Constraint.Range range) {
        Constraint.Bound low = range.low();
        return low == null ? 0 : slotOfBound(low) + (low.isIncluded() ? 0 : 1);
    }

    private int endSlot(Constraint.Range range) {
        Constraint.Bound high = range.high();
        return high == null ? 2 * points.size() + 1 : slotOfBound(high) + (high.isIncluded() ? 1 : 0);
    }

    private int slotOfBound(Constraint.Bound bound) {
        return slotOf(type.parse(bound.value().text()));
    }

    @Override
    public int pick(int from, int to) {
        return slotOfCell[from] == 0 ? to - 1 : from;
    }

    @Override
    public Constraint.Literal sample(int cell) {
        return literal(requireNonNull(valueIn(slotOfCell[cell])));
    }

    @Override
    public Constraint describe(Runs cells) {
        List<Constraint> parts = new ArrayList<>();
        for (int run = 0; run < cells.count(); run++) {
            parts.add(range(slotOfCell[cells.start(run)], slotOfCell[cells.end(run) - 1]));
        }
        return parts.size() == 1 ? parts.get(0) : new Constraint.Any(parts);
    }

    private Constraint range(int first, int last) {
        if (first == last && first % 2 == 1) {
            return literal(points.get(first / 2));
        }
        Constraint.Bound low = first == 0 ? null : bound(points.get((first - 1) / 2), first % 2 == 1);
        Constraint.Bound high = last == 2 * points.size() ? null : bound(points.get(last / 2), last % 2 == 1);
        if (low != null || high != null) {
            return new Constraint.Range(low, high);
        }
        // A range needs a bound, so "any value" is the two sides of one.
        V some = requireNonNull(type.between(null, null));
        return new Constraint.Any(
                List.of(new Constraint.Range(null, bound(some, false)), new Constraint.Range(bound(some, true), null)));
    }

    private Constraint.Bound bound(V value, boolean isIncluded) {
        return new Constraint.Bound(literal(value), isIncluded);
    }

    /** The values that the policy names, in order. */
    public List<String> points() {
        return Lists.map(points, type::print);
    }
}
