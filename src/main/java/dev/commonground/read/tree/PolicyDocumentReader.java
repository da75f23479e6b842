package dev.commonground.read.tree;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.read.ReadFile;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TableEntry;
import dev.commonground.source.Wins;
import dev.commonground.source.WrittenEach;
import dev.commonground.source.WrittenExample;
import dev.commonground.source.WrittenGate;
import dev.commonground.source.WrittenGuarantee;
import dev.commonground.source.WrittenRule;
import dev.commonground.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the documents of one policy file into the written model, checking their form. */
public final class PolicyDocumentReader implements DocumentHandler {
    private static final KnownKeys.Shape DOCUMENT = new KnownKeys.Shape(
            "a policy file",
            List.of(
                    "format",
                    "team",
                    "wins",
                    "attributes",
                    "exclusive",
                    "rules",
                    "tables",
                    "examples",
                    "guarantees",
                    "each",
                    "gates"));

    private final String defaultTeam;
    private final ParsedFileBuilder parsed;
    private final FileProblems problems;
    private final RuleReader items;
    private final ExpectationReader expectations;
    private final VocabularyReader vocabulary;
    private final Set<String> keys = new HashSet<>();
    private List<WrittenRule> rules = new ArrayList<>();
    private int problemsBefore;

    public PolicyDocumentReader(String defaultTeam, FileProblems problems, RecentTerms recent) {
        this.defaultTeam = defaultTeam;
        this.problems = problems;
        parsed = new ParsedFileBuilder(problems);
        TermReader terms = new TermReader(problems, recent);
        items = new RuleReader(problems, terms);
        expectations = new ExpectationReader(problems, terms);
        vocabulary = new VocabularyReader(parsed, terms);
    }

    /** Ends the reading, given whether the file could be read to its end. */
    public ReadFile finish(boolean isWhole) {
        if (!isWhole) {
            parsed.mayHideRules = true;
            parsed.mayHideDeclarations |=
                    keys.contains("attributes") || (!keys.contains("rules") && !keys.contains("team"));
        }
        return new ReadFile(parsed.build(), problems);
    }

    @Override
    public @Nullable Consumer<TreeNode> streamOf(String foldedKey) {
        keys.add(foldedKey);
        return foldedKey.equals("rules") ? this::addRule : null;
    }

    private void addRule(TreeNode node) {
        int before = problems.count();
        try {
            WrittenRule rule = items.rule(node);
            rules.add(rule);
            problems.attribute(before, rule.id());
        } catch (AlreadyReported reported) {
            // The other rules are still read.
        }
    }

    @Override
    public void document(TreeNode root) {
        if (root.isNull()) {
            return;
        }
        if ((root.has("then") && !root.has("rules"))
                || (root.isList() && root.items().stream().anyMatch(item -> item.has("then")))) {
            parsed.mayHideRules = true;
            problems.refuse(
                    root,
                    "a rule stands at the top of the file",
                    "put the line `rules:` above the rules, and begin each with `- `.");
        } else if (isSomethingElse(root)) {
            problems.keepFirst(problemsBefore);
            TreeNode first = root.isMap() ? root.key(0) : root;
            problems.refuse(
                    problems.at(first),
                    "this does not look like a policy: it has "
                            + (root.isMap() ? "the key " + first.describe() : root.describe()) + " at the top",
                    "if it is something else, add `" + problems.source().path()
                            + "` to `excludes`. A policy has the keys: " + DOCUMENT.listed() + ".");
        } else if (FormatVersion.isReadable(root, ParsedFile.FORMAT, problems, problemsBefore)) {
            readPolicy(root);
        } else {
            parsed.mayHideRules = true;
            parsed.mayHideDeclarations = true;
        }
        rules = new ArrayList<>();
        keys.clear();
        problemsBefore = problems.count();
    }

    /** Whether the document is no policy at all. Other tools use the key {@code rules} too, so it counts only if one of its items reads as a rule. */
    private boolean isSomethingElse(TreeNode root) {
        if (!root.isMap()) {
            return root.kind() != TreeNode.Kind.BROKEN;
        }
        int foreign = 0;
        boolean hasOwnKey = rules.stream().anyMatch(rule -> rule.then().size() > 0);
        for (int entry = 0; entry < root.entries(); entry++) {
            TreeNode key = root.key(entry);
            String known = key.isText() ? Spelling.closest(key.text(), DOCUMENT.keys()) : "";
            foreign += known == null ? 1 : 0;
            hasOwnKey |= known != null && (!known.equals("rules") || rules.isEmpty()) && !known.equals("format");
        }
        return !hasOwnKey && foreign > 0;
    }

    private void readPolicy(TreeNode root) {
        KnownKeys fields = FileProblems.attempt(() -> new KnownKeys(root, DOCUMENT, problems));
        if (fields == null) {
            return;
        }
        for (int entry = 0; entry < root.entries(); entry++) {
            String key = root.key(entry).text();
            String meant = DOCUMENT.find(key) < 0 ? Spelling.closest(key, DOCUMENT.keys()) : null;
            parsed.mayHideDeclarations |= "attributes".equals(meant);
            parsed.mayHideRules |= meant != null;
        }
        int declarationsBefore = parsed.declarations.size();
        int groupsBefore = parsed.groups.size();
        vocabulary.read(fields);
        for (TreeNode node : fields.list("rules")) {
            addRule(node);
        }
        List<WrittenExample> examples = readAll(fields.list("examples"), expectations::example);
        List<WrittenGuarantee> guarantees = readAll(fields.list("guarantees"), expectations::guarantee);
        int before = problems.count();
        List<WrittenGate> gates = readAll(fields.list("gates"), expectations::gate);
        parsed.mayHideRules |= problems.count() > before;
        before = problems.count();
        List<WrittenEach> each = FileProblems.attempt(() -> new SupplyReader(problems).each(fields.get("each")));
        List<TableEntry> tables = readAll(fields.list("tables"), new TableEntryReader(problems, items)::read);
        parsed.mayHideRules |= problems.count() > before;
        parsed.mayHideDeclarations |= problems.count() > before;
        TreeNode named = fields.get("team");
        String team =
                named == null ? null : FileProblems.attempt(() -> new NameReader(problems).name(named, "the team"));
        parsed.documents.add(new ParsedFile.Document(
                team == null ? defaultTeam : team,
                team != null,
                problems.at(named == null ? root : named),
                order(fields.get("wins")),
                parsed.declarations.subList(declarationsBefore, parsed.declarations.size()),
                parsed.groups.subList(groupsBefore, parsed.groups.size()),
                rules,
                examples,
                guarantees,
                gates,
                each == null ? List.of() : each,
                tables,
                null));
    }

    /** Leaves out the items that are refused. */
    private static <T> List<T> readAll(List<TreeNode> nodes, Function<TreeNode, T> reader) {
        List<T> read = new ArrayList<>();
        nodes.forEach(node -> FileProblems.attempt(() -> read.add(reader.apply(node))));
        return read;
    }

    private ParsedFile.@Nullable Order order(@Nullable TreeNode wins) {
        return wins == null
                ? null
                : FileProblems.attempt(() ->
                        new ParsedFile.Order(new NameReader(problems).wins(wins, Wins.OF_A_FILE), problems.at(wins)));
    }
}
