package dev.commonground.load;

import dev.commonground.bind.FileBinding;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Strategy;
import dev.commonground.read.InputFile;
import dev.commonground.read.ReadLimits;
import dev.commonground.read.json.JsonTreeReader;
import dev.commonground.read.tree.DocumentHandler;
import dev.commonground.read.tree.FormatVersion;
import dev.commonground.read.tree.KnownKeys;
import dev.commonground.read.tree.NameReader;
import dev.commonground.read.tree.ParsedFileBuilder;
import dev.commonground.read.tree.RecentTerms;
import dev.commonground.read.tree.SupplyReader;
import dev.commonground.read.tree.TermReader;
import dev.commonground.read.tree.TreeNode;
import dev.commonground.read.tree.VocabularyReader;
import dev.commonground.read.yaml.YamlTreeReader;
import dev.commonground.source.SourceFile;
import dev.commonground.source.WrittenEach;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loads a merged policy. */
public final class MergedReader implements DocumentHandler {
    private static final int NEWEST_FORMAT = 3;
    private static final KnownKeys.Shape DOCUMENT = new KnownKeys.Shape(
            "a merged policy",
            List.of(
                    "format",
                    "strategy",
                    "attributes",
                    "descriptions",
                    "exclusive",
                    "each",
                    "gates",
                    "rules",
                    "dropped",
                    "end"));
    private static final KnownKeys.Shape END = new KnownKeys.Shape("the `end` of a merged policy", List.of("items"));

    /** The merged policy, or else the errors. */
    public record Loading(@Nullable MergedRules merged, List<Finding> errors) {}

    private final ParsedFileBuilder parsed;
    private final FileProblems problems;
    private final NameReader names;
    private final TermReader terms;
    private final MergedItems items;

    private List<WrittenEach> each = List.of();
    private @Nullable Strategy strategy;

    private MergedReader(SourceFile source) {
        problems = new FileProblems(source);
        parsed = new ParsedFileBuilder(problems);
        names = new NameReader(problems);
        terms = new TermReader(problems, new RecentTerms());
        items = new MergedItems(problems, terms);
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

    /**
     * Leaves out two warnings for authors that do not apply to what a merge wrote: {@code [text]} is then a list of one value, and a
     * pattern is meant as it stands.
     */
    private List<Finding> errors() {
        return problems.all().stream()
                .filter(finding -> !finding.check().equals(InputChecks.AMBIGUOUS)
                        && !finding.check().equals(InputChecks.PLAIN_TEXT))
                .toList();
    }

    @Override
    public @Nullable Consumer<TreeNode> streamOf(String foldedKey) {
        return foldedKey.equals("rules") || foldedKey.equals("dropped")
                ? node -> items.add(node, foldedKey.equals("dropped"))
                : null;
    }

    @Override
    public void document(TreeNode root) {
        if (root.isNull() || !FormatVersion.isReadable(root, NEWEST_FORMAT, problems, 0)) {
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
        strategy = items.constant(Strategy.class, fields.require("strategy"));
        new VocabularyReader(parsed, terms).read(fields);
        fields.list("descriptions").forEach(this::describe);
        each = new SupplyReader(problems).each(fields.get("each"));
        fields.list("gates").forEach(items::addGate);
        // `dropped` is written last, so a file that was cut short lacks it.
        for (String key : List.of("rules", "dropped")) {
            fields.require(key).asList().forEach(node -> items.add(node, key.equals("dropped")));
        }
        TreeNode format = fields.get("format");
        if (format != null && !Names.trim(format.text()).equals("1")) {
            checkEnd(fields);
        }
    }

    private void describe(TreeNode map) {
        Map<String, String> texts = new HashMap<>();
        if (map.isMap()) {
            for (int entry = 0; entry < map.entries(); entry++) {
                texts.put(map.key(entry).text(), names.description(map.value(entry)));
            }
        }
        parsed.describe(texts);
    }

    /** From format 2 on, a file ends with the number of its rules and gates, which shows whether the file is whole. */
    private void checkEnd(KnownKeys fields) {
        TreeNode end = fields.get("end");
        if (end == null || !end.isMap()) {
            throw problems.refuse(
                    problems.at(1, 1),
                    "the file was cut short: it lacks its `end`",
                    "fetch it again, or merge the teams' files again.");
        }
        if (items.count(new KnownKeys(end, END, problems).require("items")) != items.size() && problems.isWhole()) {
            throw problems.refuse(
                    end,
                    "the file has " + Phrases.count(items.size(), "rule") + ", which is not what its `end` says",
                    "fetch it again, or merge the teams' files again.");
        }
    }

    private @Nullable MergedRules bind() {
        if (strategy == null) {
            problems.refuse(
                    problems.at(1, 1),
                    "this is not a merged policy",
                    "load the `merged-policy.yaml` or `merged-policy.json` that `merge` writes.");
            return null;
        }
        return items.bind(strategy, new FileBinding(parsed.build(), problems), each);
    }
}
