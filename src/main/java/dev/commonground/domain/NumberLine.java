package dev.commonground.domain;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.collect.Runs;
import dev.commonground.source.BadValue;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.Quantities;
import dev.commonground.source.RangeText;
import dev.commonground.source.Type;
import dev.commonground.text.Phrases;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of an integer, a number or a date: each value that the policy names, and each stretch between two of them
 * that holds a value. Slot {@code 2i + 1} is the point {@code i}, and the even slots are the stretches around the points.
 */
public final class NumberLine implements Domain {
    private static final int MOST_RANGES_SHOWN = 12;

    private final Declaration declaration;
    private final Type type;
    private final @Nullable BigDecimal min;
    private final @Nullable BigDecimal max;
    private final BigDecimal[] points;

    /** For each slot, and one past the last, how many cells lie before it. */
    private final int[] cellsBefore;

    private final int[] slotOfCell;

    public NumberLine(Declaration declaration, List<BigDecimal> named) {
        this.declaration = declaration;
        type = declaration.type();
        min = declaration.order().min() == null && type == Type.DATE
                ? Quantities.FIRST_DAY
                : declaration.order().min();
        max = declaration.order().max() == null && type == Type.DATE
                ? Quantities.LAST_DAY
                : declaration.order().max();
        List<Constraint.Range> within = declaration.order().within();
        points = Stream.of(
                        named.stream(),
                        Stream.of(declaration.order().min(), declaration.order().max())
                                .filter(Objects::nonNull),
                        within.stream()
                                .flatMap(range -> range.bounds().stream())
                                .map(bound -> Quantities.parse(type, bound)))
                .flatMap(Function.identity())
                .filter(this::isInBounds)
                .sorted()
                .distinct()
                .toArray(BigDecimal[]::new);
        cellsBefore = new int[2 * points.length + 2];
        BitSet allowed = new BitSet();
        within.forEach(range -> allowed.set(firstSlot(range), endSlot(range)));
        IntList slots = new IntList();
        for (int slot = 0; slot <= 2 * points.length; slot++) {
            if ((within.isEmpty() || allowed.get(slot)) && (slot % 2 == 1 || holdsAValue(slot / 2))) {
                slots.add(slot);
            }
            cellsBefore[slot + 1] = slots.size();
        }
        slotOfCell = slots.toArray();
    }

    private boolean isInBounds(BigDecimal value) {
        return (min == null || value.compareTo(min) >= 0) && (max == null || value.compareTo(max) <= 0);
    }

    private boolean holdsAValue(int stretch) {
        if (stretch == 0) {
            return points.length == 0 || min == null || points[0].compareTo(min) > 0;
        }
        if (stretch == points.length) {
            return max == null || points[stretch - 1].compareTo(max) < 0;
        }
        return type == Type.NUMBER || points[stretch - 1].add(BigDecimal.ONE).compareTo(points[stretch]) < 0;
    }

    @Override
    public int size() {
        return slotOfCell.length;
    }

    private int slotOf(BigDecimal value) {
        int found = Arrays.binarySearch(points, value);
        return found >= 0 ? 2 * found + 1 : 2 * (-found - 1);
    }

    @Override
    public Point locate(String text) {
        BigDecimal value = Quantities.parse(type, text);
        Constraint.Literal literal = Quantities.literal(type, value);
        int slot = slotOf(value);
        if (!isInBounds(value) || cellsBefore[slot] == cellsBefore[slot + 1]) {
            throw new BadValue(
                    "`" + literal.text() + "` is outside the bounds of `" + declaration.name() + "`",
                    "write a value " + bounds() + ".");
        }
        return new Point(cellsBefore[slot], literal);
    }

    /** Such as {@code from 0 to 10}; empty if none are declared. */
    public String bounds() {
        if (!declaration.order().within().isEmpty()) {
            return "within "
                    + Phrases.some(Lists.map(declaration.order().within(), RangeText::brief), MOST_RANGES_SHOWN, ", ");
        }
        BigDecimal low = declaration.order().min();
        BigDecimal high = declaration.order().max();
        return ((low == null ? "" : "from " + Quantities.print(type, low))
                        + (high == null ? "" : " up to " + Quantities.print(type, high)))
                .strip();
    }

    /** The cells of a range whose bounds the policy names. */
    public Runs between(Constraint.Range range) {
        return Runs.of(cellsBefore[firstSlot(range)], cellsBefore[endSlot(range)]);
    }

    private int firstSlot(Constraint.Range range) {
        Constraint.Bound low = range.low();
        return low == null ? 0 : slotOf(low) + (low.isIncluded() ? 0 : 1);
    }

    private int endSlot(Constraint.Range range) {
        Constraint.Bound high = range.high();
        return high == null ? 2 * points.length + 1 : slotOf(high) + (high.isIncluded() ? 1 : 0);
    }

    private int slotOf(Constraint.Bound bound) {
        return slotOf(Quantities.parse(type, bound.value().text()));
    }

    @Override
    public int pick(int from, int to) {
        return slotOfCell[from] == 0 ? to - 1 : from;
    }

    @Override
    public Constraint.Literal sample(int cell) {
        int slot = slotOfCell[cell];
        return Quantities.literal(type, slot % 2 == 1 ? points[slot / 2] : within(slot / 2));
    }

    /** The value with the fewest decimals that is nearest to the stretch's lower end, or else to its upper one. */
    private BigDecimal within(int stretch) {
        if (stretch == 0) {
            return points.length == 0
                    ? BigDecimal.ZERO
                    : points[0].setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
        }
        for (int decimals = 0; ; decimals++) {
            BigDecimal next = points[stretch - 1]
                    .setScale(decimals, RoundingMode.FLOOR)
                    .add(BigDecimal.ONE.movePointLeft(decimals));
            if (stretch == points.length || next.compareTo(points[stretch]) < 0) {
                return next;
            }
        }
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
            return Quantities.literal(type, points[first / 2]);
        }
        Constraint.Bound low = first == 0 ? null : bound(points[(first - 1) / 2], first % 2 == 1);
        Constraint.Bound high = last == 2 * points.length ? null : bound(points[last / 2], last % 2 == 1);
        return low != null || high != null
                ? new Constraint.Range(low, high)
                : new Constraint.Any(List.of(
                        new Constraint.Range(null, bound(BigDecimal.ZERO, false)),
                        new Constraint.Range(bound(BigDecimal.ZERO, true), null)));
    }

    private Constraint.Bound bound(BigDecimal value, boolean isIncluded) {
        return new Constraint.Bound(Quantities.literal(type, value), isIncluded);
    }

    /** The values that the policy names, in order. */
    public List<BigDecimal> points() {
        return List.of(points);
    }
}
