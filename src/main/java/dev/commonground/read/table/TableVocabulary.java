package dev.commonground.read.table;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.ReadFile;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.Quantities;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Type;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.math.BigDecimal;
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

/** The declarations that tables are read by. That of a policy file stands; any other is made of all the columns with its name. */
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

    /** The declarations that stand at a column of this table. */
    List<Declaration> madeFor(WrittenTable table) {
        return madeFor.getOrDefault(table.source(), List.of());
    }

    private Declaration made(List<ColumnUse> uses) {
        List<WrittenTable.Column> columns = uses.stream().map(ColumnUse::column).toList();
        WrittenTable.Column home = columns.stream()
                .filter(WrittenTable.Column::concludes)
                .findFirst()
                .orElse(columns.get(0));
        List<Type> types = Stream.concat(Stream.of(home), columns.stream())
                .map(WrittenTable.Column::type)
                .filter(Objects::nonNull)
                .toList();
        if (types.isEmpty()) {
            InferredColumn inferred = new InferredColumn(uses);
            Declaration declaration = inferred.declaration(home.attribute(), home.place());
            noteDoubts(uses, inferred, declaration.type().isQuantity());
            return declaration;
        }
        Type type = types.get(0) == Type.NUMBER && types.contains(Type.INTEGER) ? Type.INTEGER : types.get(0);
        List<String> stated = columns.stream()
                .filter(column -> column.type() != null && kindOf(column.type()) == kindOf(type))
                .flatMap(column -> column.values().stream())
                .distinct()
                .toList();
        boolean isListed = kindOf(type) == Type.SET || (type == Type.TEXT && (home.concludes() || !stated.isEmpty()));
        List<String> values = !isListed
                ? List.of()
                : Stream.concat(stated.stream(), new InferredColumn(uses).words().stream())
                        .distinct()
                        .toList();
        return new Declaration(
                home.attribute(),
                type == Type.TEXT && !values.isEmpty() ? Type.LIST : type,
                type == Type.BOOLEAN ? Declaration.BOOLEAN_VALUES : values,
                type.isQuantity() ? bounds(type, stated) : Declaration.Order.NONE,
                Declaration.Contract.NONE,
                "",
                "",
                home.place());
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

    /** The types that DMN does not tell apart are one. */
    private static Type kindOf(Type type) {
        return type == Type.LIST ? Type.TEXT : type == Type.INTEGER ? Type.NUMBER : type;
    }

    private static Declaration.Order bounds(Type type, List<String> stated) {
        List<Constraint.Range> ranges = stated.stream()
                .map(text -> Quantities.range(type == Type.INTEGER ? Type.NUMBER : type, text))
                .toList();
        Constraint.Range only = ranges.size() == 1 ? ranges.get(0) : null;
        if (only == null
                || Stream.of(only.low(), only.high()).anyMatch(bound -> bound != null && !bound.isIncluded())) {
            return new Declaration.Order(false, null, null, null, ranges);
        }
        return new Declaration.Order(false, null, valueOf(type, only.low()), valueOf(type, only.high()));
    }

    private static @Nullable BigDecimal valueOf(Type type, Constraint.@Nullable Bound bound) {
        return bound == null
                ? null
                : Quantities.parse(kindOf(type), bound.value().text());
    }

    private void checkAgreement(ColumnUse use, Declaration declared, List<ColumnUse> all) {
        WrittenTable.Column column = use.column();
        Type type = column.type();
        String title = null;
        if (type != null && kindOf(type) != kindOf(declared.type())) {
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
        // To DMN, these are two variables.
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
        if (!declared.type().isQuantity()) {
            return declared.values().isEmpty()
                    || declared.isBoolean()
                    || declared.values().stream()
                            .anyMatch(listed -> Names.fold(listed).equals(Names.fold(value)));
        }
        Constraint.Range range = Quantities.range(kindOf(declared.type()), value);
        BigDecimal low = valueOf(declared.type(), range.low());
        BigDecimal high = valueOf(declared.type(), range.high());
        BigDecimal min = declared.order().min();
        BigDecimal max = declared.order().max();
        if (declared.type() == Type.INTEGER
                && Stream.of(low, high).anyMatch(bound -> bound != null && bound.scale() > 0)) {
            return false;
        }
        // A policy file may bound a range on the side that the table leaves open.
        return (low == null || min == null || low.compareTo(min) >= 0)
                && (high == null || max == null || high.compareTo(max) <= 0);
    }
}
