package dev.commonground.read.table;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.ReadFile;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.RangeText;
import dev.commonground.source.SourceFile;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The declarations by which tables are read. A policy file's declaration wins; any other is inferred from all columns of that name. */
final class TableVocabulary {
    private final Map<String, Declaration> byKey = new HashMap<>();
    private final Map<SourceFile, List<Declaration>> madeFor = new HashMap<>();
    private final Function<WrittenTable, FileProblems> problemsOf;

    TableVocabulary(List<ReadFile> files, List<WrittenTable> tables, Function<WrittenTable, FileProblems> problemsOf) {
        this.problemsOf = problemsOf;
        files.forEach(file -> file.content()
                .declarations()
                .forEach(declared -> byKey.putIfAbsent(Names.fold(declared.name()), declared)));
        Map<String, List<ColumnUse>> columns = new LinkedHashMap<>();
        for (WrittenTable table : tables) {
            if (table.declares()) {
                for (int index = 0; index < table.columns().size(); index++) {
                    WrittenTable.Column column = table.columns().get(index);
                    if (!column.concludes() || !table.hidesOutputs()) {
                        columns.computeIfAbsent(Names.fold(column.attribute()), unused -> new ArrayList<>())
                                .add(new ColumnUse(table, index));
                    }
                }
            }
        }
        columns.forEach((key, uses) -> {
            Declaration declared = byKey.get(key);
            if (declared == null) {
                declared = made(uses);
                byKey.put(key, declared);
                madeFor.computeIfAbsent(declared.place().source(), unused -> new ArrayList<>())
                        .add(declared);
            }
            for (ColumnUse use : uses) {
                checkAgreement(use, declared, uses);
            }
        });
    }

    @Nullable
    Declaration find(String name) {
        return byKey.get(Names.fold(name));
    }

    List<String> names() {
        return byKey.values().stream().map(Declaration::name).sorted().toList();
    }

    /** The inferred declarations that are placed at a column of this table. */
    List<Declaration> madeFor(WrittenTable table) {
        return madeFor.getOrDefault(table.source(), List.of());
    }

    private Declaration made(List<ColumnUse> uses) {
        List<WrittenTable.Column> columns = uses.stream().map(ColumnUse::column).toList();
        WrittenTable.Column home = columns.stream()
                .filter(WrittenTable.Column::concludes)
                .findFirst()
                .orElse(columns.get(0));
        List<ValueType> types = Stream.concat(Stream.of(home), columns.stream())
                .map(WrittenTable.Column::type)
                .filter(Objects::nonNull)
                .toList();
        if (types.isEmpty()) {
            InferredColumn inferred = new InferredColumn(uses);
            Declaration declaration = inferred.declaration(home.attribute(), home.place());
            noteDoubts(uses, inferred, declaration.type().hasOrder());
            return declaration;
        }
        ValueType type = types.get(0) == Types.NUMBER && types.contains(Types.INTEGER) ? Types.INTEGER : types.get(0);
        List<String> stated = columns.stream()
                .filter(column -> column.type() != null && column.type().wider() == type.wider())
                .flatMap(column -> column.values().stream())
                .distinct()
                .toList();
        boolean isListed = type == Types.SET || (type == Types.TEXT && (home.concludes() || !stated.isEmpty()));
        List<String> values = !isListed
                ? List.of()
                : Stream.concat(stated.stream(), new InferredColumn(uses).words().stream())
                        .distinct()
                        .toList();
        return Declaration.of(
                        home.attribute(),
                        type == Types.TEXT && !values.isEmpty() ? Types.LIST : type,
                        values,
                        home.place())
                .with(type.hasOrder() ? bounds(type, stated) : Declaration.Order.NONE);
    }

    private void noteDoubts(List<ColumnUse> uses, InferredColumn inferred, boolean isQuantity) {
        DoubtfulWords words = new DoubtfulWords(inferred);
        words.strayWordIn(uses.get(0)).ifPresent(problemsOf.apply(uses.get(0).table())::add);
        for (ColumnUse use : uses) {
            FileProblems problems = problemsOf.apply(use.table());
            Optional<Finding> ofTheColumn = DoubtfulColumns.noteOn(use, isQuantity);
            ofTheColumn.ifPresent(problems::add);
            if (ofTheColumn.isEmpty() && !isQuantity && !use.column().concludes()) {
                words.notesOn(use).forEach(problems::add);
            }
        }
    }

    private static Declaration.Order bounds(ValueType type, List<String> stated) {
        // A range that does not fit the type is reported when its column is checked.
        List<Constraint.Range> ranges = stated.stream()
                .filter(text -> fits(type, text))
                .map(text -> RangeText.valueOrRange(type, text))
                .toList();
        Constraint.Range only = ranges.size() == 1 ? ranges.get(0) : null;
        if (only == null
                || Stream.of(only.low(), only.high()).anyMatch(bound -> bound != null && !bound.isIncluded())) {
            return new Declaration.Order(false, null, null, null, ranges);
        }
        return new Declaration.Order(false, null, textOf(only.low()), textOf(only.high()));
    }

    private static boolean fits(ValueType type, String range) {
        try {
            RangeText.valueOrRange(type, range);
            return true;
        } catch (BadValue ofAWiderType) {
            return false;
        }
    }

    private static @Nullable String textOf(Constraint.@Nullable Bound bound) {
        return bound == null ? null : bound.value().text();
    }

    private void checkAgreement(ColumnUse use, Declaration declared, List<ColumnUse> all) {
        WrittenTable.Column column = use.column();
        ValueType type = column.type();
        String title = null;
        if (type != null && type.wider() != declared.type().wider()) {
            title = "`" + column.attribute() + "` is " + type.withArticle() + " here, but "
                    + declared.type().withArticle();
        } else if (type != null) {
            title = column.values().stream()
                    .filter(value -> !allows(declared, value))
                    .findFirst()
                    .map(value -> "`" + column.attribute() + "` may be `" + Phrases.shortened(value)
                            + "` here, but not as it is declared")
                    .orElse(null);
        }
        if (title != null) {
            problemsOf
                    .apply(use.table())
                    .add(
                            Finding.of(
                                            InputChecks.INVALID,
                                            column.place(),
                                            title + " in " + declared.place().shown())
                                    .label(declared.place(), "the other declaration")
                                    .detail("There: " + Phrases.shortened(declared.toYaml()))
                                    .fix(
                                            "make the two agree. If they are two things, give this one another name under `columns` in its entry of `tables`."));
        }
        // In DMN, names that differ in letter case are two variables.
        all.stream()
                .filter(other -> use.table().format() == WrittenTable.Format.DMN
                        && other.table()
                                .source()
                                .path()
                                .equals(use.table().source().path()))
                .findFirst()
                .map(first -> first.column().attribute())
                .filter(first -> !first.equals(column.attribute()))
                .ifPresent(first -> problemsOf
                        .apply(use.table())
                        .refuse(
                                column.place(),
                                "`" + column.attribute() + "` differs only in letter case from `" + first + "`",
                                "spell both alike, or give them different names."));
    }

    private static boolean allows(Declaration declared, String value) {
        if (!declared.type().hasOrder()) {
            return declared.values().isEmpty()
                    || declared.isBoolean()
                    || declared.values().stream()
                            .anyMatch(listed -> Names.fold(listed).equals(Names.fold(value)));
        }
        if (!fits(declared.type(), value)) {
            return false;
        }
        Constraint.Range range = RangeText.valueOrRange(declared.type(), value);
        // A policy file may bound a range on the side that the table leaves open.
        return isAtMost(declared, declared.order().min(), textOf(range.low()))
                && isAtMost(declared, textOf(range.high()), declared.order().max());
    }

    private static boolean isAtMost(Declaration declared, @Nullable String low, @Nullable String high) {
        return low == null || high == null || declared.type().order().compareTexts(low, high) <= 0;
    }
}
