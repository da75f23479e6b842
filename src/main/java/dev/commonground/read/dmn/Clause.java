package dev.commonground.read.dmn;

import static java.util.Objects.requireNonNull;

import dev.commonground.source.Cell;
import dev.commonground.source.RangeText;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One input or output of a table: its type, its values, and its cells. */
final class Clause {
    final List<Cell> cells = new ArrayList<>();

    /** The first cell of an output that is no fixed value. */
    @Nullable
    Cell computed;

    private final String name;
    private final boolean isOutput;
    private final FeelType declared;
    private final Map<String, Cell.Meaning> known = new HashMap<>();
    private Feel.@Nullable Tests allowed;
    private @Nullable BadValue unreadableValues;
    private @Nullable ValueType type;

    /** @param values the FEEL of its {@code inputValues} or {@code outputValues} */
    Clause(String name, boolean isOutput, FeelType declared, String values) {
        this.name = name;
        this.isOutput = isOutput;
        this.declared = declared;
        type = declared.base();
        String stated = Feel.isAny(values) ? declared.allowed() : values;
        try {
            allowed = Feel.isAny(stated) ? null : checked(Feel.parse(stated), stated);
            type = type == null && allowed != null ? allowed.type() : type;
        } catch (BadValue bad) {
            unreadableValues = bad;
        }
    }

    private Feel.Tests checked(Feel.Tests tests, String stated) {
        ValueType found = tests.type();
        if (tests.isNegated() || !fits(found)) {
            throw new BadValue(
                    "`" + Phrases.shortened(Cell.oneLine(stated)) + "` does not list values of its type",
                    "list the values or ranges that it may have.");
        }
        if (found != null && found.hasOrder()) {
            tests.items().forEach(item -> RangeText.nonEmpty(type == null ? found : type, item));
        }
        return tests;
    }

    private boolean fits(@Nullable ValueType found) {
        return found == null || type == null || found == type || (found == Types.NUMBER && type == Types.INTEGER);
    }

    @Nullable
    ValueType type() {
        return type;
    }

    List<String> values() {
        return allowed == null ? List.of() : allowed.items().stream().distinct().toList();
    }

    /** Whether it lists its values one by one, which gives them a priority. */
    boolean hasPriorities() {
        return allowed != null && !allowed.hasRange() && !allowed.items().isEmpty();
    }

    /** The lower wins. A cell with no value comes where {@code null} is listed, or else last. */
    int priorityOf(int row) {
        Feel.Tests listed = requireNonNull(allowed);
        String value = valueAt(row);
        int found = value == null ? -1 : listed.items().indexOf(value);
        return found >= 0
                ? 2 * found + 1
                : 2 * (listed.nullAt() < 0 ? listed.items().size() : listed.nullAt());
    }

    /** For an output; null if the cell has none, or cannot be read. */
    @Nullable
    String valueAt(int row) {
        return cells.get(row).meaning() instanceof Cell.Exact exact
                        && !exact.values().isEmpty()
                ? exact.values().get(0)
                : null;
    }

    void add(Element entry) {
        String text = entry.textAt("text");
        Cell cell = Cell.typed(text, entry.line(), entry.column());
        String language = entry.get("expressionLanguage");
        boolean isForeign = !language.isEmpty() && !Names.fold(language).contains("feel");
        if (Feel.isAny(text)) {
            cells.add(cell.meaning(Cell.Exact.NOTHING));
        } else if (isForeign && !isOutput) {
            cells.add(cell.meaning(new Cell.Fault(
                    "the cell is written in " + Phrases.shortened(language) + ", and only FEEL can be checked",
                    "write it in FEEL.")));
        } else {
            cells.add(cell.meaning(
                    known.computeIfAbsent(text, unused -> isOutput ? result(text, cell) : condition(text))));
        }
    }

    private Cell.Meaning condition(String text) {
        try {
            Feel.Tests tests = Feel.parse(text);
            String beyond = declared.isCollection() ? "it is a list" : declared.beyond();
            if (tests.nullAt() >= 0) {
                return new Cell.Fault(
                        "`null` cannot be checked: a fact that is not given is unknown, and no rule can test for that",
                        "have callers give a value of its own for that case, and test for it.");
            } else if (!beyond.isEmpty()) {
                return new Cell.Fault(
                        "`" + name + "` cannot be tested: " + beyond,
                        "give it the type string, number, boolean or date. A model that it imports must lie in the same folder.");
            }
            return fitted(tests, text);
        } catch (BadValue bad) {
            return new Cell.Fault(bad.title(), bad.advice());
        }
    }

    private Cell.Meaning result(String text, Cell cell) {
        Feel.Tests tests = oneValue(text);
        if (tests != null && !(declared.base() == null && declared.beyond().contains("imported"))) {
            return fitted(tests, text);
        }
        computed = computed == null ? cell : computed;
        return Cell.Exact.of(cell.text());
    }

    private static Feel.@Nullable Tests oneValue(String text) {
        try {
            // Camunda 7 also takes single quotes.
            Feel.Tests tests = Feel.parse(text.replaceFirst("^'([^'\"\\\\]*)'$", "\"$1\""));
            return tests.isOneValue() ? tests : null;
        } catch (BadValue more) {
            return null;
        }
    }

    private Cell.Meaning fitted(Feel.Tests tests, String text) {
        String shown = "`" + Phrases.shortened(Cell.oneLine(text)) + "`";
        if (unreadableValues != null) {
            return new Cell.Fault(
                    "the allowed values of `" + name + "` cannot be read: " + unreadableValues.title(),
                    unreadableValues.advice());
        } else if (!fits(tests.type())) {
            return new Cell.Fault(
                    shown + " is " + requireNonNull(tests.type()).withArticle() + ", but `" + name + "` is "
                            + requireNonNull(type).withArticle(),
                    "correct the cell, or the type of its column.");
        }
        type = type == null ? tests.type() : type;
        if (type == Types.TEXT && allowed != null) {
            for (String item : tests.items()) {
                if (!values().contains(item)) {
                    return new Cell.Fault(
                            "`" + Phrases.shortened(item) + "` is not an allowed value of `" + name + "`"
                                    + Spelling.didYouMean(item, values()),
                            "correct the cell, or add the value to those of its column: "
                                    + Phrases.shortened(String.join(", ", values())) + ".");
                }
            }
        }
        return new Cell.Exact(tests.items(), tests.isNegated());
    }
}
