package dev.commonground.read.table;

import static java.util.Objects.requireNonNull;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.ReadFile;
import dev.commonground.source.Cell;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.RuleLayout;
import dev.commonground.source.SourceFile;
import dev.commonground.source.TableEntry;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenRule;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import dev.commonground.value.BadValue;
import dev.commonground.value.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns each table into a document with a rule for each row, once all declarations are known. */
public final class TableRules {
    private final WrittenTable table;
    private final FileProblems problems;
    private final List<Declaration> declarations;
    private final List<ColumnTerms> columns = new ArrayList<>();
    private final List<CellFaults.Limited> errors = new ArrayList<>();

    /** The one conclusion of each row of a table whose outputs cannot be represented. */
    private final Term matches;

    private TableRules(WrittenTable table, FileProblems problems, List<Declaration> made) {
        this.table = table;
        this.problems = problems;
        declarations = new ArrayList<>(made);
        matches = new Term(table.matchName(), new Constraint.Truth(true));
        if (table.hidesOutputs()) {
            declarations.add(Declaration.of(matches.attribute(), Types.BOOLEAN, List.of(), table.place()));
        }
    }

    /** The files, followed by one for each of their tables. */
    public static List<ReadFile> addTo(List<ReadFile> files) {
        List<WrittenTable> tables = new ArrayList<>();
        for (ReadFile file : files) {
            tables.addAll(file.tables());
        }
        if (tables.isEmpty()) {
            return files;
        }
        Map<SourceFile, FileProblems> problems = new HashMap<>();
        Function<WrittenTable, FileProblems> problemsOf =
                table -> problems.computeIfAbsent(table.source(), FileProblems::new);
        TableVocabulary vocabulary = new TableVocabulary(files, tables, problemsOf);
        Map<Place, ParsedFile.Document> owners = new HashMap<>();
        files.forEach(file -> file.content()
                .documents()
                .forEach(document -> document.tables().forEach(entry -> owners.put(entry.place(), document))));
        Predicate<String> isExcused = name -> files.stream()
                .map(file -> file.content().losses())
                .anyMatch(losses ->
                        losses.mayHideDeclarations() || losses.refusedNames().contains(Names.fold(name)));
        List<ReadFile> all = new ArrayList<>(files);
        for (WrittenTable table : tables) {
            TableRules rules = new TableRules(table, problemsOf.apply(table), vocabulary.madeFor(table));
            TableEntry entry = table.entry();
            all.add(rules.file(
                    rules.findColumns(vocabulary, isExcused) && rules.problems.isWhole(),
                    entry == null ? null : owners.get(entry.place())));
        }
        return all;
    }

    private boolean isRead(int index) {
        return !table.columns().get(index).concludes() || !table.hidesOutputs();
    }

    private boolean findColumns(TableVocabulary vocabulary, Predicate<String> isExcused) {
        CellNumbers numbers = new CellNumbers(table.format());
        boolean areKnown = true;
        for (int index = 0; index < table.columns().size(); index++) {
            WrittenTable.Column column = table.columns().get(index);
            Declaration declared = vocabulary.find(isRead(index) ? column.attribute() : "");
            if (declared != null && declared.type().isNumber()) {
                new ColumnUse(table, index)
                        .cells().stream()
                                .filter(cell -> cell.meaning() == null)
                                .map(Cell::text)
                                .distinct()
                                .forEach(text -> numbers.learn(CellText.of(text).inner(), column.concludes()));
            } else if (declared == null && isRead(index)) {
                areKnown = false;
                if (!isExcused.test(column.attribute())) {
                    problems.add(
                            Finding.of(
                                            InputChecks.UNKNOWN_NAME,
                                            column.place(),
                                            "the column `" + Phrases.shortened(column.attribute())
                                                    + "` is not a declared attribute"
                                                    + Spelling.didYouMean(column.attribute(), vocabulary.names()))
                                    .fix(
                                            "declare it under `attributes`. Or, in the table's entry of `tables`, give it an attribute's name under `columns`, or list it under `ignore`."));
                }
            }
            columns.add(new ColumnTerms(
                    column,
                    declared != null
                            ? declared
                            : Declaration.of(column.attribute(), Types.LIST, List.of(), column.place()),
                    numbers));
            errors.add(new CellFaults.Limited(table, problems));
        }
        return areKnown;
    }

    private ReadFile file(boolean canBeRead, ParsedFile.@Nullable Document owner) {
        List<WrittenRule> rules =
                canBeRead ? table.rows().stream().map(this::rule).toList() : List.of();
        for (int index = 0; index < errors.size(); index++) {
            errors.get(index).close(table.columns().get(index));
        }
        ParsedFile.Document document = new ParsedFile.Document(
                owner == null ? table.source().defaultTeam() : owner.team(),
                owner != null && owner.namesTeam(),
                owner == null ? table.place() : owner.place(),
                null,
                List.of(),
                List.of(),
                rules,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                table);
        return new ReadFile(
                new ParsedFile(
                        declarations, List.of(), List.of(document), new ParsedFile.Losses(Set.of(), false, !canBeRead)),
                problems);
    }

    private WrittenRule rule(WrittenTable.Row row) {
        TableEntry entry = table.entry();
        WrittenRule shared = entry == null ? null : entry.shared();
        return new WrittenRule(
                table.id() + "." + row.name(),
                shared == null ? "" : shared.description(),
                row.place(),
                shared == null ? RuleLayout.NONE : shared.layout(),
                terms(row, false),
                List.of(),
                terms(row, true),
                shared != null && shared.isFinal(),
                shared == null ? List.of() : shared.yields(),
                shared == null ? List.of() : shared.accepts());
    }

    private Terms terms(WrittenTable.Row row, boolean areConclusions) {
        Map<String, Term> terms = new LinkedHashMap<>();
        Map<String, Cell> places = new HashMap<>();
        if (areConclusions && table.hidesOutputs()) {
            terms.put(matches.key(), matches);
            places.put(
                    matches.key(), new Cell("", row.place().line(), row.place().column(), null));
        }
        for (int index = 0; index < columns.size(); index++) {
            Cell cell = row.cells().get(index);
            if (table.columns().get(index).concludes() == areConclusions
                    && isRead(index)
                    && !cell.isBlank()
                    && CellFaults.of(cell) == null) {
                try {
                    Term term = columns.get(index).of(cell);
                    // DMN lets two columns test one input.
                    terms.merge(
                            term.key(),
                            term,
                            (one, other) -> new Term(
                                    one.attribute(),
                                    new Constraint.All(List.of(one.constraint(), other.constraint()))));
                    places.putIfAbsent(term.key(), cell);
                } catch (BadValue bad) {
                    errors.get(index).add(cell, bad.title(), bad.advice());
                }
            }
        }
        Terms.Builder built = new Terms.Builder(terms.size());
        terms.forEach((key, term) ->
                built.add(term, requireNonNull(places.get(key)), requireNonNull(places.get(key)), List.of()));
        return built.build();
    }
}
