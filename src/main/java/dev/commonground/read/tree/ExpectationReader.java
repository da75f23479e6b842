package dev.commonground.read.tree;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.source.Place;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenExample;
import dev.commonground.source.WrittenGate;
import dev.commonground.source.WrittenGuarantee;
import dev.commonground.source.WrittenRule;
import dev.commonground.text.Names;
import dev.commonground.text.Null;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads what teams expect of the merged policy: the items of {@code examples}, {@code guarantees} and {@code gates}. */
public final class ExpectationReader {
    private static final KnownKeys.Shape EXAMPLE =
            new KnownKeys.Shape("an example", List.of("given", "document", "expect", "violates", "description"));
    private static final KnownKeys.Shape GUARANTEE =
            new KnownKeys.Shape("a guarantee", List.of("id", "when", "unless", "expect", "description"));
    private static final KnownKeys.Shape GATE =
            new KnownKeys.Shape("a gate", List.of("id", "when", "unless", "expect", "severity", "description"));

    private final FileProblems problems;
    private final NameReader names;
    private final TermReader terms;

    public ExpectationReader(FileProblems problems, TermReader terms) {
        this.problems = problems;
        this.names = new NameReader(problems);
        this.terms = terms;
    }

    WrittenExample example(TreeNode node) {
        KnownKeys fields = new KnownKeys(node, EXAMPLE, problems);
        Terms given = FileProblems.attempt(() -> terms.optional(fields.get("given"), "given"));
        TreeNode document = fields.get("document");
        TreeNode violates = fields.get("violates");
        if (document != null && (fields.get("given") != null || !document.isMap())) {
            throw problems.refuse(
                    document,
                    "`document` takes a map, in place of `given`",
                    "write the document's keys below it, and remove any `given`.");
        }
        if (violates != null && (document == null || violates.isNull())) {
            throw problems.refuse(
                    violates,
                    "`violates` lists the gates that a `document` does not pass",
                    "add a `document`. If it passes all gates, write `violates: []`.");
        }
        return new WrittenExample(
                names.description(fields.get("description")),
                problems.at(node),
                given == null ? Terms.NONE : given,
                document == null ? null : plain(document),
                violates != null && fields.get("expect") == null
                        ? Terms.NONE
                        : terms.required(fields.require("expect"), "expect"),
                violates == null
                        ? null
                        : Lists.map(
                                violates.asList(),
                                item -> new WrittenRule.Reference(names.name(item, "a gate"), problems.at(item))));
    }

    /** A node as maps, lists and texts. */
    private Object plain(TreeNode node) {
        if (node.isList()) {
            return Lists.map(node.items(), this::plain);
        } else if (!node.isMap()) {
            return node.isNull() ? Null.VALUE : node.text();
        }
        Map<String, Object> map = new LinkedHashMap<>();
        for (int entry = 0; entry < node.entries(); entry++) {
            TreeNode key = node.key(entry);
            if (map.put(key.text(), plain(node.value(entry))) != null) {
                throw problems.refuse(key, "the key " + key.describe() + " is repeated", "keep one of the two.");
            }
        }
        return Collections.unmodifiableMap(map);
    }

    WrittenGuarantee guarantee(TreeNode node) {
        return demand(new KnownKeys(node, GUARANTEE, problems), problems.at(node), "unless");
    }

    WrittenGate gate(TreeNode node) {
        return gate(new KnownKeys(node, GATE, problems), problems.at(node), "unless");
    }

    /** Takes the name of the key {@code unless}, which is {@code except} in a merged policy. */
    public WrittenGate gate(KnownKeys fields, Place place, String unlessKey) {
        TreeNode severity = fields.get("severity");
        String word = severity == null ? "error" : Names.fold(names.text(severity, "error or warning"));
        if (severity != null && !word.equals("error") && !word.equals("warning")) {
            throw problems.refuse(
                    severity,
                    "the `severity` of a gate cannot be " + severity.describe(),
                    "write `error` or `warning`.");
        }
        return new WrittenGate(demand(fields, place, unlessKey), word.equals("warning"));
    }

    private WrittenGuarantee demand(KnownKeys fields, Place place, String unlessKey) {
        return new WrittenGuarantee(
                names.name(fields.require("id"), "the id"),
                names.description(fields.get("description")),
                place,
                terms.optional(fields.get("when"), "when"),
                fields.get(unlessKey) == null ? List.of() : terms.unless(fields.require(unlessKey), unlessKey),
                terms.required(fields.require("expect"), "expect"));
    }
}
