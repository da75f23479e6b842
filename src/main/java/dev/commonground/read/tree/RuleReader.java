package dev.commonground.read.tree;

import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.source.RuleLayout;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenRule;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the items of {@code rules}. */
final class RuleReader {
    private static final KnownKeys.Shape RULE = new KnownKeys.Shape(
            "a rule", List.of("id", "when", "unless", "then", "description", "final", "yieldsTo", "accept"));

    private static final KnownKeys.Shape ACCEPTANCE =
            new KnownKeys.Shape("an entry of `accept`", List.of("with", "reason"));

    private static final Pattern SWALLOWED_KEY =
            Pattern.compile("(?i)(?<!\\S)(?:(when|unless):(?!\\S)|(final):\\h+(?:true|yes|on)\\b)");

    private final FileProblems problems;
    private final NameReader names;
    private final TermReader terms;

    RuleReader(FileProblems problems, TermReader terms) {
        this.problems = problems;
        this.names = new NameReader(problems);
        this.terms = terms;
    }

    /** A rule with mistakes keeps what could be read of it, so that its names are checked too. Its id may be empty. */
    WrittenRule rule(TreeNode node) {
        refuseIdAsKey(node);
        KnownKeys fields = new KnownKeys(node, RULE, problems);
        String id =
                Objects.requireNonNullElse(FileProblems.attempt(() -> names.name(fields.require("id"), "the id")), "");
        Terms when = orNone(() -> terms.optional(fields.get("when"), "when"));
        List<Terms> unless = fields.get("unless") == null
                ? null
                : FileProblems.attempt(() -> terms.unless(fields.require("unless"), "unless"));
        Terms then = orNone(() -> terms.required(fields.require("then"), "then"));
        checkDescription(fields);
        WrittenRule shared = shared(node, fields, fields.get("when") != null);
        return new WrittenRule(
                id,
                shared.description(),
                shared.place(),
                shared.layout(),
                when,
                unless == null ? List.of() : unless,
                then,
                shared.isFinal(),
                shared.yields(),
                shared.accepts());
    }

    private static Terms orNone(Supplier<Terms> reading) {
        return Objects.requireNonNullElse(FileProblems.attempt(reading), Terms.NONE);
    }

    /** Reads the keys that a rule has in common with an entry of {@code tables}. */
    WrittenRule shared(TreeNode node, KnownKeys fields, boolean hasWhen) {
        TreeNode finality = fields.get("final");
        boolean isFinal =
                finality != null && Objects.equals(FileProblems.attempt(() -> names.truth(finality, "final")), true);
        List<WrittenRule.Reference> yields = references(fields.list("yieldsTo"), "a rule to yield to");
        if (isFinal && !yields.isEmpty()) {
            problems.refuse(
                    yields.get(0).place(),
                    "a final rule cannot have `yieldsTo`",
                    "remove either `final` or `yieldsTo`.");
        }
        return new WrittenRule(
                "",
                names.description(fields.get("description")),
                problems.at(node),
                new RuleLayout(
                        node.kind() == TreeNode.Kind.BRACES,
                        hasWhen,
                        fields.get("yieldsTo") != null,
                        fields.get("accept") != null),
                Terms.NONE,
                List.of(),
                Terms.NONE,
                isFinal,
                yields,
                acceptances(fields.list("accept")));
    }

    private void refuseIdAsKey(TreeNode node) {
        boolean isNamed = node.isMap()
                && node.entries() > 0
                && RULE.find(node.key(0).text()) < 0
                && node.value(0).has("then");
        if (isNamed) {
            throw problems.refuse(
                    node,
                    "rules are a list, and not a map from their names",
                    "begin each rule with `- id:`, such as `- id: "
                            + Phrases.shortened(node.key(0).text()) + "`, and align its other keys with `id`.");
        }
    }

    /** A {@code when} that is indented too far becomes part of the description above it, which would leave the rule without conditions. */
    private void checkDescription(KnownKeys fields) {
        TreeNode description = fields.get("description");
        if (description == null || description.kind() != TreeNode.Kind.BLOCK) {
            return;
        }
        for (Matcher match = SWALLOWED_KEY.matcher(description.text()); match.find(); ) {
            String key = Names.fold(match.group(1) != null ? match.group(1) : match.group(2));
            if (fields.get(key) == null) {
                // Release 1 had no `unless`, so a description that passed then may hold the word.
                problems.add(Finding.of(
                                key.equals("unless") ? InputChecks.AMBIGUOUS : InputChecks.INVALID,
                                problems.at(description),
                                "`" + key + ":` is indented so far that it is part of the description")
                        .fix("align it with `description`. If it is meant as text, reword it."));
            }
        }
    }

    private List<WrittenRule.Reference> references(List<TreeNode> items, String what) {

        List<WrittenRule.Reference> references = new ArrayList<>();
        for (TreeNode item : items) {
            FileProblems.attempt(
                    () -> references.add(new WrittenRule.Reference(names.name(item, what), problems.at(item))));
        }
        return references;
    }

    private List<WrittenRule.Acceptance> acceptances(List<TreeNode> maps) {

        List<WrittenRule.Acceptance> accepted = new ArrayList<>();
        for (TreeNode map : maps) {
            if (!map.isMap()) {
                problems.refuse(
                        map, "`accept` needs a check and a reason", "write `accept: {redundant: <your reason>}`.");
            }
            if (map.isMap()) {
                for (int entry = 0; entry < map.entries(); entry++) {
                    TreeNode key = map.key(entry);
                    TreeNode value = map.value(entry);
                    FileProblems.attempt(() -> accepted.add(acceptance(key, value)));
                }
            }
        }
        return accepted;
    }

    private WrittenRule.Acceptance acceptance(TreeNode key, TreeNode value) {
        String check = names.name(key, "the name of a check");
        KnownKeys fields = value.isMap() ? new KnownKeys(value, ACCEPTANCE, problems) : null;
        TreeNode reason = fields == null ? value : fields.require("reason");
        TreeNode with = fields == null ? null : fields.get("with");
        if (with != null && with.asList().isEmpty()) {
            throw problems.refuse(
                    with, "`with` is left empty", "list the rules against which the finding is accepted.");
        }
        return new WrittenRule.Acceptance(
                check,
                reason.isNull() ? "" : Names.trim(names.text(reason, "a reason")),
                with == null ? List.of() : references(with.asList(), "a rule"),
                problems.at(key));
    }
}
