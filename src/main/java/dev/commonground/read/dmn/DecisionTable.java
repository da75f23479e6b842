package dev.commonground.read.dmn;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.ReadLimits;
import dev.commonground.source.Cell;
import dev.commonground.source.HitPolicy;
import dev.commonground.source.Place;
import dev.commonground.source.Position;
import dev.commonground.source.SourceFile;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenTable;
import dev.commonground.text.Phrases;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one {@code decisionTable}. */
final class DecisionTable {
    private static final Pattern OPERATOR = Pattern.compile("[(\\[+*<>=\"]| [-/] | (and|or) ");

    private final Model model;
    private final Model.Found found;
    private final Element table;
    private final List<Element> rules;
    private final SourceFile source;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<WrittenTable.Column> columns = new ArrayList<>();

    DecisionTable(Model model, Model.Found found) {
        this.model = model;
        this.found = found;
        table = found.table();
        rules = table.all("rule");
        long[] starts = rules.stream()
                .mapToLong(rule -> key(rule.line(), rule.column()))
                .toArray();
        String name = found.name();
        source = model.file.source().table(name, model.file.entry(), (line, column) -> {
            int at = Arrays.binarySearch(starts, key(line, column));
            int row = at >= 0 ? at + 1 : -at - 1;
            return row == 0 ? name : name + ", row " + row;
        });
    }

    private static long key(int line, int column) {
        return ((long) line << Integer.SIZE) + column;
    }

    private Place at(Position position) {
        return position.in(source);
    }

    /** Adds the header of each column to a list, whether it is left out or not. */
    WrittenTable read(String id, List<String> headers) {
        HitPolicy policy = hitPolicy();
        List<Element> inputs = table.all("input");
        List<Element> outputs = table.all("output");
        checkShape(inputs.size(), outputs.size());
        for (int at = 0; at < inputs.size(); at++) {
            headers.add(input(inputs.get(at), entries("inputEntry", at)));
        }
        int firstOutput = columns.size();
        for (int at = 0; at < outputs.size(); at++) {
            headers.add(output(outputs.get(at), outputs.size() == 1, entries("outputEntry", at), policy));
        }
        List<Clause> results = clauses.subList(firstOutput, clauses.size());
        if (results.isEmpty()) {
            throw model.problems.refuse(at(table), "the table has no output", "add one, or take it out of `ignore`.");
        }
        WrittenTable.Obstacle obstacle = obstacle(policy, results);
        if (obstacle != null) {
            model.problems.add(Finding.of(
                            InputChecks.TABLE_READING,
                            obstacle.place(),
                            "the table is checked, but cannot be merged: " + obstacle.cause())
                    .fix("to merge the other tables, name them with `decisions` in an entry of `tables`."));
        }
        return new WrittenTable(
                id,
                at(table),
                WrittenTable.Format.DMN,
                policy,
                columns,
                rows(obstacle != null && obstacle.hidesOutputs() ? HitPolicy.COLLECT : policy, results),
                model.file.entry(),
                obstacle);
    }

    private HitPolicy hitPolicy() {
        String named = table.get("hitPolicy").isEmpty()
                ? "UNIQUE"
                : table.get("hitPolicy").toUpperCase(Locale.ROOT);
        String aggregation = named.equals("COLLECT") ? table.get("aggregation").toUpperCase(Locale.ROOT) : "";
        if (!named.matches("UNIQUE|ANY|FIRST|PRIORITY|COLLECT|(RULE|OUTPUT)[ _]ORDER")
                || !aggregation.matches("|SUM|COUNT|MIN|MAX")) {
            throw model.problems.refuse(
                    at(table),
                    "`" + Phrases.shortened((named + " " + aggregation).strip()) + "` is not a hit policy",
                    "write UNIQUE, ANY, FIRST, PRIORITY, RULE ORDER, OUTPUT ORDER or COLLECT, the last perhaps with SUM, COUNT, MIN or MAX.");
        }
        return HitPolicy.valueOf(aggregation.isEmpty() ? named.replace(' ', '_') : aggregation);
    }

    private void checkShape(int inputs, int outputs) {
        ReadLimits.checkArea(0, inputs + outputs, model.problems);
        for (Element rule : rules) {
            if (rule.all("inputEntry").size() != inputs
                    || rule.all("outputEntry").size() != outputs) {
                throw model.problems.refuse(
                        at(rule),
                        "the row does not have one cell for each of the table's " + Phrases.count(inputs, "input")
                                + " and " + Phrases.count(outputs, "output"),
                        "add or remove cells until it has.");
            }
        }
    }

    private List<Element> entries(String tag, int at) {
        return Lists.mappedView(rules, rule -> rule.all(tag).get(at));
    }

    private String input(Element input, List<Element> entries) {
        Element expression = input.first("inputExpression");
        String text = Stream.of(input.textAt("inputExpression", "text"), input.get("inputVariable"), input.get("label"))
                .map(Element::spaced)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElseThrow(() -> model.problems.refuse(
                        at(input), "an input has no expression", "give it the name of the fact that it tests."));
        Scope.Variable variable = found.scope().find(model.unaliased(text));
        if (!variable.isKnown() && OPERATOR.matcher(text).find()) {
            model.problems.add(Finding.of(
                            InputChecks.TABLE_READING,
                            at(input),
                            "`" + Phrases.shortened(text)
                                    + "` is not worked out: it is the name of an input, whose value callers give")
                    .needingNoFix());
        }
        FeelType stated = model.types.of(expression).or(model.types.of(input));
        Clause clause = new Clause(
                variable.attribute(), false, stated.or(variable.type()), input.textAt("inputValues", "text"));
        entries.forEach(clause::add);
        return add(clause, variable.attribute(), input, false, clause.type());
    }

    private String output(Element output, boolean isOnly, List<Element> entries, HitPolicy policy) {
        String own = output.name().isEmpty() ? Element.spaced(output.get("label")) : output.name();
        if (!isOnly && own.isEmpty()) {
            own = "output " + (table.all("output").indexOf(output) + 1);
        }
        String name = model.isCamunda() && found.isDecision() && !output.name().isEmpty()
                ? own
                : isOnly ? found.name() : found.name() + "." + own;
        FeelType result = policy == HitPolicy.COUNT || policy == HitPolicy.SUM
                ? FeelType.ANY
                : isOnly ? found.type() : found.type().components().apply(own);
        Clause clause =
                new Clause(name, true, model.types.of(output).or(result), output.textAt("outputValues", "text"));
        entries.forEach(clause::add);
        Element otherwise = output.first("defaultOutputEntry");
        if (otherwise != null) {
            clause.add(otherwise);
        }
        return add(clause, name, output, true, policy == HitPolicy.COLLECT ? Types.SET : clause.type());
    }

    /** The value of a computed output is unknown. So it must not be taken for the attribute of that name, which other rules test. */
    private String add(Clause clause, String header, Element element, boolean concludes, @Nullable ValueType type) {
        TableEntry entry = model.file.entry();
        if (entry == null || !entry.ignores(header)) {
            String attribute = entry == null ? header : entry.attributeOf(header);
            boolean listsValues = type != Types.BOOLEAN && (type != Types.SET || clause.hasPriorities());
            clauses.add(clause);
            columns.add(
                    clause.computed != null
                            ? new WrittenTable.Column(
                                    header, "formula for " + attribute, true, at(element), Types.TEXT, List.of())
                            : new WrittenTable.Column(
                                    header,
                                    attribute,
                                    concludes,
                                    at(element),
                                    type,
                                    listsValues ? clause.values() : List.of()));
        }
        return header;
    }

    private WrittenTable.@Nullable Obstacle obstacle(HitPolicy policy, List<Clause> outputs) {
        Cell computed = outputs.stream()
                .map(output -> output.computed)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Cell otherwise = outputs.stream()
                .map(this::defaultOf)
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .orElse(null);
        ValueType first = outputs.get(0).type();
        if (policy == HitPolicy.SUM
                || policy == HitPolicy.COUNT
                || policy == HitPolicy.RULE_ORDER
                || policy == HitPolicy.OUTPUT_ORDER) {
            return new WrittenTable.Obstacle(
                    at(table), "under " + policy.words() + " the result is made of all the rows that match", true);
        } else if (computed != null) {
            return new WrittenTable.Obstacle(
                    at(computed),
                    "`" + Phrases.shortened(computed.text()) + "` is not a fixed value",
                    policy.collects() || policy == HitPolicy.PRIORITY);
        } else if (policy == HitPolicy.COLLECT && otherwise != null) {
            return new WrittenTable.Obstacle(at(otherwise), "COLLECT gives a set, which has no default", true);
        } else if (policy == HitPolicy.PRIORITY && outputs.stream().noneMatch(Clause::hasPriorities)) {
            throw model.problems.refuse(
                    at(table),
                    "the hit policy is PRIORITY, but no output lists its values",
                    "give an output its `outputValues`, from the one that wins down; or choose FIRST.");
        } else if (policy.collects()
                && policy != HitPolicy.COLLECT
                && (outputs.size() > 1 || (first != null && !first.hasOrder()))) {
            throw model.problems.refuse(
                    at(table),
                    policy.words() + " needs one output, of numbers or dates",
                    "correct the outputs, or choose PRIORITY.");
        }
        return null;
    }

    private Cell defaultOf(Clause clause) {
        return clause.cells.size() > rules.size()
                ? clause.cells.get(rules.size())
                : new Cell("", table.line(), table.column(), Cell.Exact.NOTHING);
    }

    private List<WrittenTable.Row> rows(HitPolicy policy, List<Clause> outputs) {
        int[] ranks = Ranks.of(policy, outputs, rules.size());
        List<WrittenTable.Row> rows = new ArrayList<>();
        for (int at = 0; at < rules.size(); at++) {
            int row = at;
            rows.add(new WrittenTable.Row(
                    String.valueOf(row + 1),
                    at(rules.get(row)),
                    ranks[row],
                    false,
                    clauses.stream().map(clause -> clause.cells.get(row)).toList()));
        }
        List<Cell> otherwise = clauses.stream().map(this::defaultOf).toList();
        otherwise.stream()
                .filter(cell -> !cell.isBlank())
                .findFirst()
                .ifPresent(first ->
                        rows.add(new WrittenTable.Row("default", at(first), rules.size() + 1, true, otherwise)));
        return rows;
    }
}
