package dev.commonground.read.table;

import dev.commonground.source.Cell;
import dev.commonground.source.Declaration;
import dev.commonground.source.Place;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.value.BadValue;
import dev.commonground.value.BooleanType;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Infers the type and the values of an undeclared attribute from its cells. */
final class InferredColumn {
    private static final Pattern WHOLE_NUMBERS = Pattern.compile("-?\\d{1,9}(\\.00?)?(, -?\\d{1,9})*+");

    private final List<ColumnUse> uses;
    private final Set<CellText> tested = new LinkedHashSet<>();

    /** The words in the cells, by folded spelling, in order of first appearance. */
    private final Map<String, String> words = new LinkedHashMap<>();

    private final Set<String> texts = new LinkedHashSet<>();
    private boolean takesAnyValue;
    private boolean isConcluded;

    InferredColumn(List<ColumnUse> uses) {
        this.uses = uses;
        for (ColumnUse use : uses) {
            isConcluded |= use.column().concludes();
            Set<String> seen = new HashSet<>();
            for (Cell cell : use.cells()) {
                if (seen.add(cell.text()) && CellFaults.of(cell) == null) {
                    add(cell, use.column().concludes());
                }
            }
        }
    }

    private void add(Cell cell, boolean concludes) {
        CellText text = concludes ? new CellText(cell.text(), false) : CellText.of(cell.text());
        takesAnyValue |= !concludes && (cell.isBlank() || text.isNegated());
        if (cell.meaning() instanceof Cell.Exact exact) {
            texts.addAll(exact.values());
            exact.values().forEach(value -> words.put(value, value));
        } else if (!cell.isBlank() && (concludes || !text.isMap())) {
            texts.add(text.inner());
            if (!concludes) {
                tested.add(text);
            }
            (concludes ? List.of(text.inner()) : itemsOf(text))
                    .stream()
                            .filter(item -> concludes || !item.equals("*"))
                            .forEach(item -> words.putIfAbsent(Names.fold(item), item));
        }
    }

    private static List<String> itemsOf(CellText text) {
        try {
            return text.items();
        } catch (BadValue bad) {
            // The error is reported later, when the row becomes a rule and its place is known.
            return List.of();
        }
    }

    List<String> words() {
        return words.values().stream().distinct().toList();
    }

    Declaration declaration(String name, Place place) {
        ValueType type = type();
        boolean isCounted = type == Types.NUMBER
                && !isConcluded
                && !takesAnyValue
                && texts.stream().allMatch(text -> WHOLE_NUMBERS.matcher(text).matches());
        if (!isCounted) {
            return Declaration.of(name, type, type == Types.LIST ? listed() : List.of(), place);
        }
        List<String> numbers = words().stream()
                .map(Types.INTEGER::parse)
                .sorted()
                .map(Types.INTEGER::print)
                .toList();
        return Declaration.of(name, Types.INTEGER, List.of(), place)
                .with(new Declaration.Order(false, null, numbers.get(0), numbers.get(numbers.size() - 1)));
    }

    /** The values of a listed attribute. A column of only {@code yes} is a boolean, and so can be {@code no} too. */
    private List<String> listed() {
        List<String> listed = new ArrayList<>(words());
        if (isYesOrNo()) {
            Stream.of("yes", "no").filter(word -> !words.containsKey(word)).forEach(listed::add);
        }
        return listed;
    }

    private boolean isYesOrNo() {
        return Set.of("yes", "no").containsAll(words.keySet());
    }

    private boolean areMostly(Predicate<String> kind) {
        return texts.size() > 2 && 2 * texts.stream().filter(kind).count() >= texts.size();
    }

    /** A word in a column of mostly numbers, which keeps the column from being read as numbers; or null. */
    Optional<String> strayWord() {
        return areMostly(CellNumbers::fill) && !type().hasOrder()
                ? texts.stream().filter(text -> !CellNumbers.fill(text)).findFirst()
                : Optional.empty();
    }

    private ValueType type() {
        List<String> ranges = tested.stream()
                .filter(CellText::looksLikeARange)
                .map(CellText::inner)
                .toList();
        if (words.isEmpty()) {
            return Types.TEXT;
        } else if (texts.stream().allMatch(CellDates::fill)
                || ranges.stream().anyMatch(CellDates::fill)
                || areMostly(CellDates::fill)) {
            return Types.DATE;
        } else if (texts.stream().allMatch(CellNumbers::fill)
                || !ranges.isEmpty()
                || areMostly(text -> text.contains(".") && CellNumbers.fill(text))) {
            return Types.NUMBER;
        } else if (words().stream().allMatch(word -> BooleanType.VALUES.contains(Names.fold(word)))) {
            return Types.BOOLEAN;
        }
        boolean hasPatterns = tested.stream()
                .anyMatch(text -> text.inner().contains("*") && !text.inner().equals("*"));
        return hasPatterns
                        || (takesAnyValue
                                && !isConcluded
                                && !isYesOrNo()
                                && (words.size() == 1 || uses.stream().anyMatch(this::meansOtherValues)))
                ? Types.TEXT
                : Types.LIST;
    }

    /** Whether the attribute must have values that no cell names, because some row, such as {@code not(a, b)}, would otherwise match nothing. */
    private boolean meansOtherValues(ColumnUse use) {
        Map<List<String>, Set<String>> namedBeside = new HashMap<>();
        Set<List<String>> open = new HashSet<>();
        for (WrittenTable.Row row : use.table().rows()) {
            Cell cell = row.cells().get(use.index());
            List<String> others = IntStream.range(0, row.cells().size())
                    .filter(at ->
                            at != use.index() && !use.table().columns().get(at).concludes())
                    .mapToObj(at -> row.cells().get(at).isBlank()
                            ? ""
                            : Names.fold(row.cells().get(at).text()))
                    .toList();
            CellText text = CellText.of(cell.text());
            if (cell.isBlank() && others.stream().allMatch(String::isEmpty)) {
                return true;
            } else if (cell.isBlank() || text.isNegated()) {
                open.add(others);
            }
            if (!cell.isBlank()) {
                itemsOf(text)
                        .forEach(item -> namedBeside
                                .computeIfAbsent(others, unused -> new HashSet<>())
                                .add(Names.fold(item)));
            }
        }
        return open.stream()
                .anyMatch(others -> namedBeside.getOrDefault(others, Set.of()).containsAll(words.keySet()));
    }
}
