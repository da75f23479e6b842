package dev.commonground.read.tree;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Constraint;
import dev.commonground.source.Declaration;
import dev.commonground.source.RangeText;
import dev.commonground.source.Wins;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import dev.commonground.text.Spelling;
import dev.commonground.text.YamlText;
import dev.commonground.value.BadValue;
import dev.commonground.value.BooleanType;
import dev.commonground.value.Types;
import dev.commonground.value.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads what stands after the name of an attribute. */
final class DeclarationReader {
    private static final KnownKeys.Shape DECLARATION = new KnownKeys.Shape(
            "a declaration",
            List.of(
                    "type",
                    "values",
                    "min",
                    "max",
                    "within",
                    "ordered",
                    "wins",
                    "required",
                    "input",
                    "decidedBy",
                    "from",
                    "default",
                    "optional",
                    "description"));

    private final FileProblems problems;
    private final NameReader names;

    DeclarationReader(FileProblems problems) {
        this.problems = problems;
        this.names = new NameReader(problems);
    }

    Declaration read(TreeNode key, String name, TreeNode node) {
        if (!node.isMap()) {
            ValueType type = node.isText() ? Types.named(node.text()) : null;
            return type == null
                    ? Declaration.of(name, Types.LIST, values(key, name, node), problems.at(key))
                    : new Declaration(
                            name,
                            type,
                            valuesOf(type),
                            Declaration.Order.NONE,
                            Declaration.Contract.NONE,
                            Declaration.Supply.NONE,
                            type == Types.BOOLEAN ? "" : Names.trim(node.text()),
                            "",
                            problems.at(key));
        }
        KnownKeys fields = new KnownKeys(node, DECLARATION, problems);
        ValueType type = type(fields);
        TreeNode listed = fields.get("type") == null && type == Types.BOOLEAN ? null : fields.get("values");
        if (listed != null && type != Types.LIST && type != Types.SET) {
            throw problems.refuse(
                    listed,
                    "`" + name + "` is " + type.withArticle() + ", which lists no `values`",
                    "remove either `type` or `values`.");
        }
        List<String> values = listed == null ? valuesOf(type) : values(key, name, listed);
        Declaration.Supply supply = new SupplyReader(problems).read(name, type, values, fields);
        return new Declaration(
                name,
                type,
                values,
                order(name, type, fields),
                contract(name, fields, supply),
                supply,
                "",
                names.description(fields.get("description")),
                problems.at(key));
    }

    private static List<String> valuesOf(ValueType type) {
        return type == Types.BOOLEAN ? BooleanType.VALUES : List.of();
    }

    private ValueType type(KnownKeys fields) {
        TreeNode named = fields.get("type");
        if (named == null) {
            TreeNode values = fields.get("min") != null || fields.get("max") != null || fields.get("within") != null
                    ? fields.require("type")
                    : fields.require("values");
            return values.isText() && Names.fold(values.text()).equals("boolean") ? Types.BOOLEAN : Types.LIST;
        }
        String word = Names.fold(names.name(named, "a type"));
        ValueType type = Types.named(word);
        if (type == null) {
            String meant = NewcomerHints.typeFor(word);
            throw problems.refuse(
                    named,
                    named.describe() + " is not a type"
                            + (meant == null
                                    ? Spelling.didYouMean(word, Types.WORDS)
                                    : "; did you mean `" + meant + "`?"),
                    "write one of: " + String.join(", ", Types.WORDS) + ". For a list of values, write only `values`.");
        }
        return type;
    }

    private Declaration.Order order(String name, ValueType type, KnownKeys fields) {
        TreeNode wins = fields.get("wins");
        TreeNode ordered = fields.get("ordered");
        boolean isOrdered = ordered == null ? wins != null : names.truth(ordered, "ordered");
        if (isOrdered && (type == Types.TEXT || type == Types.SET)) {
            throw problems.refuse(
                    requireNonNull(wins != null ? wins : ordered),
                    "`" + name + "` is " + type.withArticle() + ", whose values have no order",
                    "remove `" + (wins != null ? "wins" : "ordered")
                            + "`, or list its values from the lowest up, with no `type`.");
        }
        if (ordered != null && !isOrdered && (wins != null || type.hasOrder())) {
            throw problems.refuse(
                    ordered,
                    "`" + name + "` is in order, by its " + (wins != null ? "`wins`" : "type"),
                    "remove `ordered`.");
        }
        String min = bound(name, type, fields.get("min"));
        String max = bound(name, type, fields.get("max"));
        if (min != null && max != null && type.order().compareTexts(min, max) > 0) {
            throw problems.refuse(
                    fields.require("min"), "the `min` of `" + name + "` is above its `max`", "correct one of the two.");
        }
        return new Declaration.Order(
                isOrdered && type == Types.LIST,
                wins == null ? null : names.wins(wins, Wins.OF_AN_ATTRIBUTE),
                min,
                max,
                within(name, type, fields));
    }

    private List<Constraint.Range> within(String name, ValueType type, KnownKeys fields) {
        TreeNode node = fields.get("within");
        if (node == null) {
            return List.of();
        }
        if (!type.hasOrder() || node.asList().isEmpty() || fields.get("min") != null || fields.get("max") != null) {
            throw problems.refuse(
                    node,
                    "`within` lists the values and ranges of "
                            + Phrases.anyOf(Lists.map(Types.ORDERED, ValueType::withArticle))
                            + ", in place of `min` and `max`",
                    "write, for example, `" + YamlText.text(name)
                            + ": {type: number, within: [0, \"(1..2]\"]}`, or remove `within`.");
        }
        return node.asList().stream()
                .flatMap(item -> {
                    try {
                        return Lists.map(
                                RangeText.plain(type, names.name(item, "a range")),
                                range -> RangeText.nonEmpty(type, range))
                                .stream();
                    } catch (BadValue bad) {
                        throw problems.refuse(item, bad.title(), bad.advice());
                    }
                })
                .toList();
    }

    private Declaration.Contract contract(String name, KnownKeys fields, Declaration.Supply supply) {
        TreeNode required = fields.get("required");
        TreeNode input = fields.get("input");
        TreeNode teams = fields.get("decidedBy");
        boolean isInput = input != null && names.truth(input, "input");
        if (teams != null && (isInput || teams.asList().isEmpty())) {
            throw problems.refuse(
                    teams,
                    isInput ? "`" + name + "` is an input, which no team decides" : "`decidedBy` is left empty",
                    isInput
                            ? "remove either `input` or `decidedBy`."
                            : "list the teams that may conclude `" + name + "`. If none may, write `input: true`.");
        }
        if (!supply.isNone() && (teams != null || (input != null && !isInput))) {
            throw problems.refuse(
                    requireNonNull(teams != null ? teams : input),
                    "`" + name + "` is an input, by its `" + supply.key() + "`",
                    "remove either `" + supply.key() + "` or `" + (teams != null ? "decidedBy" : "input")
                            + "`. To give a decision a default, write a rule with no `when`.");
        }
        Map<String, String> deciders = new TreeMap<>();
        fields.list("decidedBy").stream()
                .map(team -> names.name(team, "a team"))
                .forEach(team -> deciders.put(Names.fold(team), team));
        return new Declaration.Contract(
                required == null ? null : names.truth(required, "required"),
                isInput || !supply.isNone(),
                List.copyOf(deciders.values()));
    }

    private @Nullable String bound(String name, ValueType type, @Nullable TreeNode node) {
        if (node != null && !type.hasOrder()) {
            throw problems.refuse(
                    node,
                    "`" + name + "` is " + type.withArticle() + ", which has no `min` or `max`",
                    "remove the key, or write `type: "
                            + Phrases.anyOf(Lists.map(Types.ORDERED, ordered -> "`" + ordered.word() + "`"))
                                    .substring(1)
                            + ".");
        }
        try {
            return node == null ? null : type.order().respell(names.name(node, "a bound"));
        } catch (BadValue bad) {
            throw problems.refuse(requireNonNull(node), bad.title(), bad.advice());
        }
    }

    private List<String> values(TreeNode key, String name, TreeNode values) {
        if (values.asList().isEmpty()) {
            throw problems.refuse(
                    key, "`" + name + "` has no values", "list them, or write `" + YamlText.text(name) + ": boolean`.");
        }
        if (values.isText() && Spelling.closest(values.text(), List.of("boolean")) != null) {
            throw problems.refuse(
                    values,
                    values.describe() + " is not a type; did you mean `boolean`?",
                    "write `boolean`, or `[" + values.text() + "]` if that is the only value.");
        }
        TreeNode first = values.asList().get(0);
        if (values.isText()
                || (values.asList().size() == 1
                        && first.kind() == TreeNode.Kind.PLAIN
                        && NewcomerHints.isType(first.text()))) {
            problems.add(NewcomerHints.onlyValue(name, first.text(), problems.at(first)));
        }
        Map<String, String> spellings = new LinkedHashMap<>();
        for (TreeNode item : values.asList()) {
            String value = names.name(item, "a value");
            if (NewcomerHints.isBlank(value)) {
                throw problems.refuse(
                        item,
                        item.describe() + " is a blank to fill in",
                        "list the values of `" + name + "` in its place.");
            }
            String earlier = spellings.putIfAbsent(Names.exact(value), value);
            if (earlier != null) {
                throw names.repeated(item, value, earlier, "the value");
            }
        }
        return List.copyOf(spellings.values());
    }
}
