package dev.commonground.export;

import dev.commonground.bind.TermBinder;
import dev.commonground.bind.VocabularyBinder;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Strategy;
import dev.commonground.policy.Vocabulary;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.json.JsonTreeReader;
import dev.commonground.read.tree.DocumentHandler;
import dev.commonground.read.tree.FormatVersion;
import dev.commonground.read.tree.KnownKeys;
import dev.commonground.read.tree.NameReader;
import dev.commonground.read.tree.ParsedFileBuilder;
import dev.commonground.read.tree.RecentTerms;
import dev.commonground.read.tree.TermReader;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.read.tree.VocabularyReader;
import dev.commonground.read.yaml.YamlTreeReader;
import dev.commonground.source.Place;
import dev.commonground.source.RuleLayout;
import dev.commonground.source.SourceFile;
import dev.commonground.source.Terms;
import dev.commonground.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loads a merged policy. */
public final class MergedReader implements DocumentHandler {
    private static final KnownKeys.Shape DOCUMENT = new KnownKeys.Shape(
            "a merged policy",
            List.of("format", "strategy", "attributes", "descriptions", "exclusive", "rules", "dropped"));
    private static final KnownKeys.Shape RULE = new KnownKeys.Shape(
            "a merged rule",
            List.of(
                    "id",
                    "team",
                    "description",
                    "when",
                    "unless",
                    "then",
                    "final",
                    "sharedWith",
                    "source",
                    "reason",
                    "by"));
    private static final KnownKeys.Shape ENTRY = new KnownKeys.Shape("an entry of `unless`", List.of("when", "by"));

    /** The merged policy, or else the errors. */
    public record Loading(@Nullable MergedRules merged, List<Finding> errors) {}

    private record Entry(Terms when, String by) {}

    private record Item(
            RuleHeader header,
            Terms when,
            List<Entry> unless,
            Terms then,
            List<String> sharedWith,
            MergedRules.@Nullable Reason reason,
            List<String> by) {}

    private final ParsedFileBuilder parsed;
    private final FileProblems problems;
    private final NameReader names;
    private final TermReader terms;
    private final List<Item> items = new ArrayList<>();
    private final Map<String, SourceFile> sources = new HashMap<>();
    private @Nullable Strategy strategy;

    private MergedReader(SourceFile source) {
        problems = new FileProblems(source);
        parsed = new ParsedFileBuilder(problems);
        names = new NameReader(problems);
        terms = new TermReader(problems, new RecentTerms());
    }

    public static Loading load(InputFile file) {
        MergedReader reader = new MergedReader(file.source());
        try {
            if (!JsonTreeReader.beginsLikeJson(file)) {
                return loadYaml(file);
            }
            JsonTreeReader.read(file, reader.problems, reader);
        } catch (IOException e) {
            reader.problems.unreadable(e);
        }
        if (reader.strategy == null && !reader.errors().isEmpty()) {
            // YAML may begin like JSON.
            Loading asYaml = loadYaml(file);
            if (asYaml.merged() != null) {
                return asYaml;
            }
        }
        return reader.finish();
    }

    private static Loading loadYaml(InputFile file) {
        MergedReader reader = new MergedReader(file.source());
        try {
            YamlTreeReader.read(file, ReadLimits.MERGED, reader.problems, reader);
        } catch (LinkageError e) {
            reader.problems.refuse(
                    reader.problems.at(1, 1),
                    "loading YAML needs SnakeYAML (org.yaml:snakeyaml) 1.30 or later, and `merged-policy.json` needs none",
                    "load the JSON.");
        }
        return reader.finish();
    }

    private Loading finish() {
        MergedRules merged = errors().isEmpty() ? bind() : null;
        return new Loading(errors().isEmpty() ? merged : null, errors());
    }

    /** A merge writes {@code [text]} for an attribute of that one value, and means it. */
    private List<Finding> errors() {
        return problems.all().stream()
                .filter(finding -> !finding.check().equals(InputChecks.AMBIGUOUS))
                .toList();
    }

    @Override
    public @Nullable Consumer<TreeNode> streamOf(String foldedKey) {
        return foldedKey.equals("rules") || foldedKey.equals("dropped") ? node -> add(node, foldedKey) : null;
    }

    @Override
    public void document(TreeNode root) {
        if (root.isNull() || !FormatVersion.isReadable(root, problems, 0)) {
            return;
        }
        if (strategy != null) {
            throw problems.refuse(root, "a merged policy is one document", "merge the teams' files again.");
        }
        if (IntStream.range(0, root.isMap() ? root.entries() : 0)
                .noneMatch(entry -> root.key(entry).text().equals("strategy"))) {
            problems.keepFirst(0);
            return;
        }
        KnownKeys fields = new KnownKeys(root, DOCUMENT, problems);
        strategy = constant(Strategy.class, fields.require("strategy"));
        new VocabularyReader(parsed, terms).read(fields);
        fields.list("descriptions").forEach(this::describe);
        // `dropped` is written last, so a file that was cut short lacks it.
        for (String key : List.of("rules", "dropped")) {
            fields.require(key).asList().forEach(node -> add(node, key));
        }
    }

    private void describe(TreeNode map) {
        Map<String, String> texts = new HashMap<>();
        for (int entry = 0; map.isMap() && entry < map.entries(); entry++) {
            texts.put(map.key(entry).text(), names.description(map.value(entry)));
        }
        parsed.describe(texts);
    }

    private void add(TreeNode node, String list) {
        FileProblems.attempt(() -> items.add(item(new KnownKeys(node, RULE, problems), node, list.equals("dropped"))));
    }

    private Item item(KnownKeys fields, TreeNode node, boolean isDropped) {
        String id = names.text(fields.require("id"), "an id");
        TreeNode team = fields.get("team");
        TreeNode finality = fields.get("final");
        RuleHeader header = new RuleHeader(
                id,
                team == null ? id.substring(0, Math.max(0, id.indexOf('/'))) : names.text(team, "a team"),
                names.description(fields.get("description")),
                place(fields.get("source"), node),
                RuleLayout.NONE,
                finality != null && names.truth(finality, "final"),
                List.of(),
                List.of(),
                RuleHeader.Form.PLAIN,
                null);
        List<Entry> unless = new ArrayList<>(0);
        for (TreeNode item : fields.list("unless")) {
            KnownKeys entry = new KnownKeys(item, ENTRY, problems);
            unless.add(
                    new Entry(terms.required(entry.require("when"), "when"), names.text(entry.require("by"), "an id")));
        }
        return new Item(
                header,
                terms.optional(fields.get("when"), "when"),
                unless,
                isDropped && fields.get("then") == null ? Terms.NONE : terms.required(fields.require("then"), "then"),
                ids(fields.list("sharedWith")),
                isDropped ? constant(MergedRules.Reason.class, fields.require("reason")) : null,
                ids(fields.list("by")));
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

    private <E extends Enum<E>> E constant(Class<E> type, TreeNode node) {
        E constant = Names.find(type, node.text());
        if (constant == null) {
            throw problems.refuse(
                    node, node.describe() + " is not one of " + Names.all(type), "merge the teams' files again.");
        }
        return constant;
    }

    private @Nullable MergedRules bind() {
        if (strategy == null) {
            problems.refuse(
                    problems.at(1, 1),
                    "this is not a merged policy",
                    "load the `merged-policy.yaml` or `merged-policy.json` that `merge` writes.");
            return null;
        }
        Vocabulary vocabulary = VocabularyBinder.join(List.of(parsed.build()), name -> false);
        TermBinder binder = new TermBinder(vocabulary, problems, name -> false);
        List<Rule> rules = new ArrayList<>();
        List<MergedRules.Dropped> dropped = new ArrayList<>();
        for (Item item : items) {
            Conjunction when = binder.members(item.when());
            List<Rule.Unless> unless = item.unless().stream()
                    .map(entry -> new Rule.Unless(binder.members(entry.when()), entry.by()))
                    .toList();
            for (Condition conclusion : binder.atoms(item.then(), "then")) {
                Rule rule = new Rule(item.header(), when, unless, conclusion, item.sharedWith());
                MergedRules.Reason reason = item.reason();
                if (reason == null) {
                    rules.add(rule);
                } else {
                    dropped.add(new MergedRules.Dropped(rule, reason, item.by()));
                }
            }
        }
        return new MergedRules(strategy, vocabulary, rules, dropped, true);
    }
}
