package dev.commonground.yaml;

import dev.commonground.policy.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one policy file into a draft, checking its form. */
final class DraftReader implements DocumentHandler {
    private static final KnownKeys.Shape DOCUMENT = new KnownKeys.Shape(
            "a policy file", List.of("format", "team", "attributes", "exclusive", "rules", "examples"));

    private final InputFile file;
    private final Draft draft;
    private final FileProblems problems;
    private final RuleReader items;
    private final VocabularyReader vocabulary;
    private final Set<String> keys = new HashSet<>();
    private List<Draft.RuleItem> rules = new ArrayList<>();
    private int problemsBefore;

    private DraftReader(InputFile file, RecentTerms recent) {
        this.file = file;
        draft = new Draft(file.source());
        problems = draft.problems;
        TermReader terms = new TermReader(problems, recent);
        items = new RuleReader(problems, terms);
        vocabulary = new VocabularyReader(draft, terms);
    }

    static Draft read(InputFile file, RecentTerms recent) {
        DraftReader reader = new DraftReader(file, recent);
        if (!NodeReader.read(file, ReadLimits.POLICY, reader.problems, reader)) {
            reader.draft.mayHideRules = true;
            reader.draft.mayHideDeclarations |= reader.keys.contains("attributes")
                    || (!reader.keys.contains("rules") && !reader.keys.contains("team"));
        }
        return reader.draft;
    }

    @Override
    public @Nullable Consumer<TreeNode> streamOf(String foldedKey) {
        keys.add(foldedKey);
        return foldedKey.equals("rules") ? this::addRule : null;
    }

    private void addRule(TreeNode node) {
        int before = problems.count();
        Draft.RuleItem rule = FileProblems.attempt(() -> items.rule(node));
        if (rule != null) {
            rules.add(rule);
            problems.attribute(before, rule.id());
        }
    }

    @Override
    public void document(TreeNode root) {
        if (root.isNull()) {
            return;
        }
        if ((root.has("then") && !root.has("rules"))
                || (root.isList() && root.items().stream().anyMatch(item -> item.has("then")))) {
            draft.mayHideRules = true;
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
                    "if it is something else, add `" + file.source().path() + "` to `excludes`. A policy has the keys: "
                            + DOCUMENT.listed() + ".");
        } else if (FormatVersion.isReadable(root, problems, problemsBefore)) {
            readPolicy(root);
        } else {
            draft.mayHideRules = true;
            draft.mayHideDeclarations = true;
        }
        rules = new ArrayList<>();
        keys.clear();
        problemsBefore = problems.count();
    }

    /** Other tools have {@code rules} too, so that key counts only if some item of it reads as a rule. */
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
            draft.mayHideDeclarations |= "attributes".equals(meant);
            draft.mayHideRules |= meant != null;
        }
        vocabulary.read(fields);
        fields.list("rules").forEach(this::addRule);
        List<Draft.ExampleItem> examples = new ArrayList<>();
        fields.list("examples").forEach(node -> FileProblems.attempt(() -> examples.add(items.example(node))));
        TreeNode named = fields.get("team");
        String team =
                named == null ? null : FileProblems.attempt(() -> new NameReader(problems).name(named, "the team"));
        draft.documents.add(new Draft.Document(
                team == null ? file.defaultTeam() : team,
                team != null,
                problems.at(named == null ? root : named),
                rules,
                examples));
    }
}
