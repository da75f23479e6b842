package dev.commonground.load;

import dev.commonground.bind.AtomBinder;
import dev.commonground.bind.ConditionBinder;
import dev.commonground.bind.EachBinder;
import dev.commonground.bind.FileBinding;
import dev.commonground.bind.TermBinder;
import dev.commonground.bind.Uses;
import dev.commonground.bind.VocabularyBinder;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.DocumentRules;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Strategy;
import dev.commonground.policy.Vocabulary;
import dev.commonground.read.tree.ExpectationReader;
import dev.commonground.read.tree.KnownKeys;
import dev.commonground.read.tree.NameReader;
import dev.commonground.read.tree.TermReader;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.source.Place;
import dev.commonground.source.RuleLayout;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenEach;
import dev.commonground.source.WrittenGate;
import dev.commonground.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The items of a merged policy's {@code rules}, {@code dropped} and {@code gates}. They are read one by one, and bound once the vocabulary is known. */
final class MergedItems {
    private static final KnownKeys.Shape RULE = new KnownKeys.Shape(
            "a merged rule",
            List.of(
                    "id",
                    "team",
                    "description",
                    "when",
                    "except",
                    "unless",
                    "then",
                    "final",
                    "table",
                    "list",
                    "rank",
                    "yieldsTo",
                    "sharedWith",
                    "source",
                    "reason",
                    "by"));
    private static final KnownKeys.Shape ENTRY =
            new KnownKeys.Shape("an entry of `unless`", List.of("when", "except", "by"));

    private static final KnownKeys.Shape GATE = new KnownKeys.Shape(
            "a merged gate", List.of("id", "team", "description", "when", "except", "expect", "severity", "source"));

    private record TeamsGate(String team, WrittenGate gate) {}

    private record Conditions(Terms when, List<Terms> except, Place place) {}

    private record Entry(Conditions conditions, String by) {}

    private record Item(
            RuleHeader header,
            Conditions conditions,
            List<Entry> unless,
            Terms then,
            List<String> sharedWith,
            MergedRules.@Nullable Reason reason,
            List<String> by) {}

    private final FileProblems problems;
    private final NameReader names;
    private final TermReader terms;
    private final List<Item> items = new ArrayList<>();
    private final List<TeamsGate> gates = new ArrayList<>();
    private final Map<String, SourceFile> sources = new HashMap<>();

    MergedItems(FileProblems problems, TermReader terms) {
        this.problems = problems;
        this.names = new NameReader(problems);
        this.terms = terms;
    }

    int size() {
        return items.size() + gates.size();
    }

    void addGate(TreeNode node) {
        KnownKeys fields = new KnownKeys(node, GATE, problems);
        gates.add(new TeamsGate(
                names.text(fields.require("team"), "a team"),
                new ExpectationReader(problems, terms).gate(fields, place(fields.get("source"), node), "except")));
    }

    void add(TreeNode node, boolean isDropped) {
        FileProblems.attempt(() -> items.add(item(new KnownKeys(node, RULE, problems), node, isDropped)));
    }

    private Item item(KnownKeys fields, TreeNode node, boolean isDropped) {
        List<Entry> unless = new ArrayList<>(0);
        RuleHeader header = header(fields, node);
        for (TreeNode item : fields.list("unless")) {
            KnownKeys entry = new KnownKeys(item, ENTRY, problems);
            entry.require("when");
            unless.add(new Entry(conditions(entry, item), names.text(entry.require("by"), "an id")));
        }
        return new Item(
                header,
                conditions(fields, node),
                unless,
                isDropped && fields.get("then") == null ? Terms.NONE : terms.required(fields.require("then"), "then"),
                ids(fields.list("sharedWith")),
                isDropped ? constant(MergedRules.Reason.class, fields.require("reason")) : null,
                ids(fields.list("by")));
    }

    private RuleHeader header(KnownKeys fields, TreeNode node) {
        String id = names.text(fields.require("id"), "an id");
        TreeNode team = fields.get("team");
        TreeNode finality = fields.get("final");
        Place place = place(fields.get("source"), node);
        List<RuleHeader.Yield> yields = ids(fields.list("yieldsTo")).stream()
                .map(target -> target.endsWith("/*")
                        ? new RuleHeader.Yield(target.substring(0, target.length() - 2), true, place)
                        : new RuleHeader.Yield(target, false, place))
                .toList();
        return new RuleHeader(
                id,
                team == null ? id.substring(0, Math.max(0, id.indexOf('/'))) : names.text(team, "a team"),
                names.description(fields.get("description")),
                place,
                RuleLayout.NONE,
                finality != null && names.truth(finality, "final"),
                yields,
                List.of(),
                RuleHeader.Form.PLAIN,
                fields.get("list") == null && fields.get("rank") == null
                        ? null
                        : new RuleHeader.Rank(
                                names.text(fields.require("list"), "a name"), count(fields.require("rank")), place),
                fields.get("table") == null
                        ? null
                        : new RuleHeader.Row(
                                names.text(fields.require("table"), "an id"), false, RuleHeader.Role.RULE));
    }

    private Conditions conditions(KnownKeys fields, TreeNode node) {
        TreeNode except = fields.get("except");
        return new Conditions(
                terms.optional(fields.get("when"), "when"),
                except == null ? List.of() : terms.unless(except, "except"),
                problems.at(node));
    }

    int count(TreeNode node) {
        if (!node.text().matches("[0-9]{1,9}")) {
            throw problems.refuse(
                    node, "expected a whole number, but found " + node.describe(), "merge the teams' files again.");
        }
        return Integer.parseInt(node.text());
    }

    private List<String> ids(List<TreeNode> nodes) {
        return nodes.isEmpty()
                ? List.of()
                : nodes.stream().map(node -> names.text(node, "an id")).toList();
    }

    private Place place(@Nullable TreeNode source, TreeNode rule) {
        String text = source == null ? "" : source.text();
        int colon = text.lastIndexOf(':');
        if (colon < 0 || !text.substring(colon + 1).matches("[0-9]{1,9}")) {
            return problems.at(rule);
        }
        return new Place(
                sources.computeIfAbsent(text.substring(0, colon), SourceFile::named),
                Integer.parseInt(text.substring(colon + 1)),
                1);
    }

    <E extends Enum<E>> E constant(Class<E> type, TreeNode node) {
        E constant = Names.find(type, node.text());
        if (constant == null) {
            throw problems.refuse(
                    node, node.describe() + " is not one of " + Names.all(type), "merge the teams' files again.");
        }
        return constant;
    }

    MergedRules bind(Strategy strategy, FileBinding vocabularyPart, List<WrittenEach> each) {
        Vocabulary vocabulary = VocabularyBinder.join(List.of(vocabularyPart), name -> false, this::addUses);
        TermBinder binder = new TermBinder(vocabulary, problems, name -> false);
        ConditionBinder conditions = ConditionBinder.forMergedPolicy(binder);
        Function<Conditions, ConditionBinder.Bound> bound =
                written -> conditions.bind(written.when(), written.except(), written.place());
        List<Rule> rules = new ArrayList<>();
        List<MergedRules.Dropped> dropped = new ArrayList<>();
        for (Item item : items) {
            ConditionBinder.Bound when = bound.apply(item.conditions());
            RuleHeader header = item.header().withForm(when.form());
            List<Rule.Unless> unless = item.unless().stream()
                    .flatMap(entry -> bound.apply(entry.conditions()).alternatives().stream()
                            .map(one -> new Rule.Unless(one, entry.by())))
                    .toList();
            MergedRules.Reason reason = item.reason();
            for (Condition conclusion : new AtomBinder(binder).conclusions(item.then())) {
                for (Conjunction alternative : when.alternatives()) {
                    Rule rule = new Rule(header, alternative, unless, conclusion, item.sharedWith());
                    if (reason == null) {
                        rules.add(rule);
                    } else {
                        dropped.add(new MergedRules.Dropped(rule, reason, item.by()));
                    }
                }
            }
        }
        EachBinder entries = new EachBinder(place -> problems);
        each.forEach(entries::add);
        DocumentRules documents = new DocumentRules(
                entries.bind(vocabulary, false),
                Lists.map(
                        gates,
                        read -> conditions.gate(
                                read.gate(), read.gate().demand().id(), read.team())));
        return new MergedRules(strategy, vocabulary, rules, dropped, documents);
    }

    private void addUses(Uses uses) {
        gates.forEach(read -> uses.add(read.gate().demand(), problems.source()));
        for (Item item : items) {
            uses.add(item.then(), Uses.Role.CONCLUSION, problems.source());
            Stream.concat(Stream.of(item.conditions()), item.unless().stream().map(Entry::conditions))
                    .flatMap(conditions -> Stream.concat(Stream.of(conditions.when()), conditions.except().stream()))
                    .forEach(part -> uses.add(part, Uses.Role.CONDITION, problems.source()));
        }
    }
}
