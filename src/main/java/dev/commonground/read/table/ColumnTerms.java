package dev.commonground.read.table;

import dev.commonground.read.NewcomerHints;
import dev.commonground.read.yaml.YamlTerms;
import dev.commonground.source.Cell;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.RangeText;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.YamlText;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as conditions or conclusions. Equal cells share a term. */
final class ColumnTerms {
    private final WrittenTable.Column column;
    private final Declaration declaration;
    private final CellNumbers numbers;
    private final Map<String, Term> known = new HashMap<>();

    /** The first spelling of each value, if the values come from the cells. Cells that differ only in letter case are one value. */
    private final @Nullable Map<String, String> spellings;

    ColumnTerms(WrittenTable.Column column, Declaration declaration, CellNumbers numbers) {
        this.column = column;
        this.declaration = declaration;
        this.numbers = numbers;
        spellings =
                declaration.type() == Types.TEXT && declaration.place().source().part() != null
                        ? new HashMap<>()
                        : null;
    }

    /**
     * The term for a cell that is not blank.
     *
     * @throws BadValue if it cannot be read
     */
    Term of(Cell cell) {
        return known.computeIfAbsent(
                cell.meaning() == null ? cell.text() : "\n" + cell.text(),
                unused -> new Term(declaration.name(), constraint(cell)));
    }

    private Constraint constraint(Cell cell) {
        if (cell.meaning() instanceof Cell.Clock clock) {
            if (clock.type() != declaration.type()) {
                throw new BadValue(
                        clock.type() == Types.TIME ? "the cell holds a time of day" : "the date has a time of day",
                        "if that is meant, declare `" + declaration.name() + "` in a policy file with `type: "
                                + clock.type().word() + "`.");
            }
            return new Constraint.Values(List.of(clock.value()), false);
        }
        if (cell.meaning() instanceof Cell.Exact exact) {
            boolean takesPatterns = !column.concludes()
                    && (declaration.type() == Types.TEXT || declaration.type() == Types.SET)
                    && declaration.values().isEmpty();
            return new Constraint.Values(
                    exact.values().stream()
                            .map(value -> takesPatterns ? value.replace("*", "\\*") : value)
                            .toList(),
                    exact.isNegated());
        }
        boolean isOneValue = column.concludes() && declaration.type() != Types.SET;
        if (isDeclared(cell.text()) || (isOneValue && !declaration.type().hasOrder())) {
            return new Constraint.Values(List.of(cell.text()), false);
        }
        CellText text = isOneValue ? new CellText(cell.text(), false) : CellText.of(cell.text());
        if (text.isMap()) {
            Constraint map = fromYaml(text.inner());
            return text.isNegated() ? new Constraint.Not(map) : map;
        }
        return new Constraint.Values(
                isDeclared(text.inner())
                        ? List.of(text.inner())
                        : declaration.type().hasOrder() ? quantities(text) : words(text),
                text.isNegated());
    }

    /** Whether a cell is exactly a declared value. This matters only for a value such as {@code <5}, which could also be read as a comparison. */
    private boolean isDeclared(String text) {
        return text.chars().anyMatch(c -> ",([{\"!<≠".indexOf(c) >= 0)
                && declaration.values().stream()
                        .anyMatch(value -> Names.fold(value).equals(Names.fold(text)));
    }

    private List<String> words(CellText text) {
        return text.items().stream()
                .map(item -> spellings == null || item.contains("*")
                        ? item
                        : spellings.computeIfAbsent(Names.fold(item), unused -> item))
                .toList();
    }

    private List<String> quantities(CellText text) {
        if (!declaration.type().order().asRanges(text.inner()).equals(List.of(text.inner()))) {
            // The comma in Maven's [1.0,2.0) separates no items.
            return List.of(text.inner());
        }
        String plain = declaration.type() == Types.DATE
                ? CellDates.respelled(text.inner())
                : declaration.type().isNumber()
                        ? numbers.respelled(text.inner(), declaration.type(), column.concludes())
                        : text.inner();
        List<String> items = new CellText(
                        plain.replace("≤", "<=").replace("≥", ">=").replace(';', ','), false)
                .items().stream().map(item -> item.replaceFirst("^= ?", "")).toList();
        if (declaration.place().source().part() != null) {
            for (String item : items) {
                try {
                    RangeText.valueOrRange(declaration.type(), item);
                } catch (BadValue bad) {
                    throw new BadValue(
                            bad.title(),
                            Objects.requireNonNullElse(NewcomerHints.forQuantity(declaration, item), bad.advice())
                                    + " The type of `" + declaration.name()
                                    + "` is taken from its cells; for another, declare it in a policy file.");
                }
            }
        }
        return items;
    }

    private Constraint fromYaml(String map) {
        Terms read = YamlTerms.parse(
                YamlText.text(declaration.name()) + ": " + map, column.place().source());
        if (read == null) {
            throw new BadValue(
                    "`" + Phrases.shortened(map) + "` is not a condition",
                    "write it as after the name in a policy file, such as `{has: docs}` or `{atLeast: 7, below: 9}`.");
        }
        return read.get(0).constraint();
    }
}
