package dev.commonground.read.dmn;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.read.InputFile;
import dev.commonground.read.table.ColumnNames;
import dev.commonground.source.TableEntry;
import dev.commonground.source.WrittenRule;
import dev.commonground.source.WrittenTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the tables of a model, and what each one's result is called. */
final class Model {
    private static final Set<String> NO_LOGIC = Set.of(
            "description",
            "question",
            "allowedAnswers",
            "variable",
            "informationRequirement",
            "knowledgeRequirement",
            "authorityRequirement",
            "supportedObjective",
            "impactedPerformanceIndicator",
            "decisionMaker",
            "decisionOwner",
            "usingProcess",
            "usingTask",
            "formalParameter");

    /** A table, the name and type of its result, and the variables that it sees. */
    record Found(Element table, String name, FeelType type, Scope scope, boolean isDecision) {}

    final InputFile file;
    final ItemDefinitions types;
    final FileProblems problems;
    private final Element root;
    private final List<Found> found = new ArrayList<>();

    /** Camunda 8 calls a decision's result by the decision's id. */
    private final Map<String, String> aliases = new HashMap<>();

    Model(InputFile file, Element root, ItemDefinitions types, FileProblems problems) {
        this.file = file;
        this.root = root;
        this.types = types;
        this.problems = problems;
    }

    boolean isCamunda() {
        return ModelXml.isCamunda(root);
    }

    String unaliased(String expression) {
        return aliases.getOrDefault(expression, expression);
    }

    private static String nameOf(Element owner) {
        return owner.name().isEmpty() ? owner.get("id") : owner.name();
    }

    List<WrittenTable> tables() {
        Scope global = new Scope(null, "", new HashMap<>(), true);
        List<Element> owners = root.children().stream()
                .filter(child -> child.tag().equals("decision") || child.tag().equals("businessKnowledgeModel"))
                .toList();
        Stream.concat(root.all("inputData").stream(), owners.stream())
                .forEach(owner -> global.variables().put(nameOf(owner), types.of(owner.first("variable"))));
        if (isCamunda()) {
            owners.forEach(owner -> addAliases(owner, global));
        }
        List<Element> chosen = chosen(owners);
        for (Element owner : chosen) {
            boolean isDecision = owner.tag().equals("decision");
            logicOf(owner)
                    .forEach(logic -> search(
                            logic,
                            nameOf(owner),
                            isDecision ? types.of(owner.first("variable")) : FeelType.ANY,
                            global,
                            isDecision && logic.tag().equals("decisionTable")));
        }
        List<WrittenTable> tables = read();
        Set<String> inputs = tables.stream()
                .flatMap(table -> table.columns().stream())
                .map(WrittenTable.Column::header)
                .collect(Collectors.toSet());
        for (Element owner : root.all("decision")) {
            String name = nameOf(owner);
            if (found.stream().noneMatch(table -> table.name().equals(name))
                    && (chosen.contains(owner)
                            || inputs.stream().anyMatch(input -> input.equals(name) || input.startsWith(name + ".")))) {
                problems.add(Finding.of(
                                InputChecks.TABLE_READING,
                                problems.at(owner),
                                "the decision `" + name + "` is "
                                        + (chosen.contains(owner) ? "not a table" : "not among the `decisions`")
                                        + ", so it is not checked; a table that tests it takes it as an input")
                        .needingNoFix());
            }
        }
        return tables;
    }

    private List<WrittenTable> read() {
        TableEntry entry = file.entry();
        if (entry != null && found.isEmpty()) {
            throw problems.refuse(
                    entry.place(),
                    entry.file().text() + " has no decision table"
                            + (entry.decisions().isEmpty() ? "" : " among these `decisions`"),
                    "correct this entry of `tables`, or remove it.");
        }
        List<WrittenTable> tables = new ArrayList<>();
        List<String> headers = new ArrayList<>();
        for (Found table : found) {
            String id = entry == null ? table.name() : found.size() == 1 ? entry.id() : entry.id() + "." + table.name();
            FileProblems.attempt(() -> tables.add(new DecisionTable(this, table).read(id, headers)));
        }
        if (entry != null && tables.size() == found.size()) {
            ColumnNames.check(entry, headers.stream().distinct().toList(), problems);
        }
        return tables;
    }

    private List<Element> chosen(List<Element> owners) {
        TableEntry entry = file.entry();
        if (entry == null || entry.decisions().isEmpty()) {
            return owners;
        }
        BiPredicate<WrittenRule.Reference, Element> names =
                (named, owner) -> named.names(nameOf(owner)) || named.names(owner.get("id"));
        for (WrittenRule.Reference named : entry.decisions()) {
            if (owners.stream().noneMatch(owner -> names.test(named, owner))) {
                problems.add(ColumnNames.unknown(named, "a decision", entry, Lists.map(owners, Model::nameOf)));
                throw new AlreadyReported();
            }
        }
        return owners.stream()
                .filter(owner -> entry.decisions().stream().anyMatch(named -> names.test(named, owner)))
                .toList();
    }

    private void addAliases(Element owner, Scope global) {
        Element table = owner.first("decisionTable");
        List<Element> outputs = table == null ? List.of() : table.all("output");
        for (Element output : outputs) {
            if (!output.name().isEmpty()) {
                aliases.put(owner.get("id") + (outputs.size() == 1 ? "" : "." + output.name()), output.name());
                global.variables().put(output.name(), types.of(output));
            }
        }
    }

    private static List<Element> logicOf(Element owner) {
        return owner.children().stream()
                .filter(child -> !NO_LOGIC.contains(child.tag()))
                .toList();
    }

    private void search(Element logic, String name, FeelType type, Scope scope, boolean isDecision) {
        switch (logic.tag()) {
            case "decisionTable" -> found.add(new Found(logic, name, type, scope, isDecision));
            case "context" -> searchContext(logic, name, type, scope);
            case "encapsulatedLogic", "functionDefinition" -> {
                Scope inner = new Scope(
                        scope, name + ".", new HashMap<>(), logic.tag().equals("encapsulatedLogic"));
                logic.all("formalParameter")
                        .forEach(parameter -> inner.variables().put(parameter.name(), types.of(parameter)));
                logicOf(logic).forEach(body -> search(body, name, FeelType.ANY, inner, false));
            }
            default -> {
                // Within a list, a loop, a call or a branch, a table gives only part of the result, and its variables
                // are unknown.
                List<Element> parts = logicOf(logic);
                for (int at = 0; at < parts.size(); at++) {
                    String part = name + "." + parts.get(at).tag().replace("decisionTable", "table") + (at + 1);
                    search(parts.get(at), part, FeelType.ANY, new Scope(null, part + ".", Map.of(), true), false);
                }
            }
        }
    }

    /** An entry sees those before it, and the one with no name is the context's result. */
    private void searchContext(Element context, String name, FeelType type, Scope outer) {
        Map<String, FeelType> earlier = new HashMap<>();
        for (Element entry : context.all("contextEntry")) {
            Element variable = entry.first("variable");
            Scope scope = new Scope(outer, name + ".", Map.copyOf(earlier), false);
            logicOf(entry)
                    .forEach(logic -> search(
                            logic,
                            variable == null ? name : name + "." + variable.name(),
                            variable == null ? type : types.of(variable),
                            scope,
                            false));
            if (variable != null) {
                earlier.put(variable.name(), types.of(variable));
            }
        }
    }
}
