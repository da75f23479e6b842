package dev.commonground.source;

import dev.commonground.collect.Lists;
import dev.commonground.text.YamlText;
import dev.commonground.value.ValueType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A condition as it would stand in a cell of a table. */
public final class CellWords {
    private final ValueType type;
    private final boolean isFeel;

    private CellWords(ValueType type, boolean isFeel) {
        this.type = type;
        this.isFeel = isFeel;
    }

    public static String of(Constraint constraint, ValueType type, WrittenTable.Format format) {
        CellWords words = new CellWords(type, format == WrittenTable.Format.DMN);
        String listed = words.items(constraint);
        String others = words.negated(constraint);
        return listed != null
                ? listed
                : others != null ? "not(" + others + ")" : YamlText.flow(TermData.of(constraint));
    }

    /** Such as {@code a, b, 3..5}. Null if the constraint is no choice among values and ranges. */
    private @Nullable String items(Constraint constraint) {
        if (constraint instanceof Constraint.Truth truth) {
            return String.valueOf(truth.value());
        } else if (constraint instanceof Constraint.Literal literal) {
            return value(literal.text());
        } else if (constraint instanceof Constraint.Matches matches) {
            return value(isFeel ? matches.pattern().replace("\\*", "*") : matches.pattern());
        } else if (constraint instanceof Constraint.Values listed) {
            return listed.isNegated() ? null : joined(Lists.map(listed.values(), this::value));
        } else if (constraint instanceof Constraint.Range range) {
            String text = RangeText.of(new Constraint.Range(bound(range.low()), bound(range.high())));
            return isFeel && "<>[(".indexOf(text.charAt(0)) < 0 ? "[" + text + "]" : text;
        }
        return constraint instanceof Constraint.Any any
                ? joined(any.parts().stream().map(this::items).toList())
                : null;
    }

    /** For a constraint such as "neither a nor b", the text {@code a, b}. Null for any other. */
    private @Nullable String negated(Constraint constraint) {
        if (constraint instanceof Constraint.Values listed && listed.isNegated()) {
            return items(new Constraint.Values(listed.values(), false));
        } else if (constraint instanceof Constraint.All all) {
            return joined(all.parts().stream().map(this::negated).toList());
        }
        return constraint instanceof Constraint.Not not ? items(not.part()) : null;
    }

    private static @Nullable String joined(List<? extends @Nullable String> parts) {
        return parts.stream().anyMatch(Objects::isNull) ? null : String.join(", ", parts);
    }

    private Constraint.@Nullable Bound bound(Constraint.@Nullable Bound bound) {
        return bound == null
                ? null
                : new Constraint.Bound(
                        new Constraint.Literal(value(bound.value().text()), false), bound.isIncluded());
    }

    private String value(String text) {
        return isFeel ? type.inFeel(text) : text.contains(",") ? '"' + text + '"' : text;
    }
}
