package dev.commonground.read.tree;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.diagnostic.Finding;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Constraint;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads conditions in all their forms. A term that is refused is left out, and the others are still read. */
public final class TermReader {

    private static final int MOST_SCANNED = 32;

    private final FileProblems problems;
    private final NameReader names;
    private final RecentTerms recent;

    public TermReader(FileProblems problems, RecentTerms recent) {
        this.recent = recent;
        this.problems = problems;
        this.names = new NameReader(problems);
    }

    /** Conditions that may be left out, or be {@code {}} on purpose, but never empty by accident. */
    public Terms optional(@Nullable TreeNode node, String key) {
        if (node != null && (node.isNull() || (node.isList() && node.items().isEmpty()))) {
            throw problems.refuse(
                    node,
                    "`" + key + "` is left empty",
                    "fill in its conditions. If there are none on purpose, write `" + key + ": {}`.");
        }
        return node == null ? Terms.NONE : read(node);
    }

    public Terms required(TreeNode node, String key) {
        if (node.isNull() || ((node.isList() || node.isMap()) && node.items().isEmpty())) {
            throw problems.refuse(
                    node, "`" + key + "` is left empty", "fill it in, such as `" + key + ": {name: value}`.");
        }
        return read(node);
    }

    private Terms read(TreeNode node) {
        int size = node.isMap() ? node.entries() : node.asList().size();
        Terms.Builder terms = new Terms.Builder(size);
        Set<String> keys = size > MOST_SCANNED ? new HashSet<>() : null;

        for (int i = 0; i < size; i++) {
            TreeNode item = node.isMap() ? node : node.asList().get(i);
            int entry = node.isMap() ? i : 0;
            if (!node.isMap() && item.isMap() && item.entries() != 1) {
                problems.add(Finding.invalid(
                        problems.at(item),
                        "an item of a list of conditions must be one condition",
                        "all conditions must hold, so write them as one map. For alternatives, write several rules."));
                continue;
            }
            TreeNode name = item.isMap() ? item.key(entry) : item;
            TreeNode value = item.isMap() ? item.value(entry) : item;
            try {
                Term term = item.isMap() ? term(name, value) : flag(item);
                if (keys != null ? !keys.add(term.key()) : terms.mentions(term)) {
                    throw problems.refuse(
                            name,
                            "`" + term.attribute()
                                    + "` is named twice, in conditions that repeat or exclude each other",
                            "keep one. For any of several values, write `" + term.attribute() + ": [one, other]`.");
                }
                terms.add(term, name, value, value.isText() ? List.of() : placesOfValues(value));
            } catch (AlreadyReported reported) {
                // The file has an error now, so the rule is read on only to find more.
            }
        }
        return terms.build();
    }

    private List<Place> placesOfValues(TreeNode value) {
        TreeNode listed = value.isMap() ? value.value(0) : value;
        return (listed.isList() ? listed.items() : List.of(listed))
                .stream().map(problems::at).toList();
    }

    private Term flag(TreeNode node) {
        String text = names.name(node, "a condition");
        boolean negated = Names.isNegation(text);
        return new Term(negated ? Names.trim(text.substring(4)) : text, new Constraint.Truth(!negated));
    }

    private Term term(TreeNode name, TreeNode value) {
        if (!isSimple(name) || !isSimple(value)) {
            return readTerm(name, value);
        }
        Term term = recent.find(name.text(), value.text());
        if (term == null) {
            term = readTerm(name, value);
            recent.add(term);
        }
        return term;
    }

    /** Whether the text alone says what a node means. A comma is refused without quotes, and not with them. */
    private static boolean isSimple(TreeNode node) {
        return node.kind() == TreeNode.Kind.PLAIN
                || (node.kind() == TreeNode.Kind.QUOTED && node.text().indexOf(',') < 0);
    }

    private Term readTerm(TreeNode name, TreeNode value) {
        String attribute = names.name(name, "an attribute");
        if (!value.isText()) {
            refuseOperator(name, value);
        }
        boolean negated = value.isMap();
        if (negated && (value.entries() != 1 || !Names.fold(value.key(0).text()).equals("not"))) {
            throw problems.refuse(
                    value.entries() == 1 ? value.key(0) : value,
                    "the condition on `" + attribute + "` is a map, but not `{not: ...}`",
                    NewcomerHints.forOperator(
                            value.entries() == 0 ? "" : value.key(0).text()));
        }
        TreeNode listed = negated ? value.value(0) : value;
        if (listed.isBlank() || (listed.isList() && listed.items().isEmpty())) {
            throw problems.refuse(
                    name,
                    "the condition on `" + attribute + "` is left empty",
                    attribute.contains(":") ? "put a space after the colon." : "give it a value, or remove it.");
        }

        List<String> values = new ArrayList<>(1);
        for (TreeNode item : listed.isList() ? listed.items() : List.of(listed)) {
            values.add(names.name(item, "a value"));
        }
        return new Term(attribute, new Constraint.Values(List.copyOf(values), negated));
    }

    /** An attribute may be called {@code or}, but then no conditions are nested in it. */
    private void refuseOperator(TreeNode name, TreeNode value) {
        boolean nests = value.isMap()
                ? value.entries() != 1 || !Names.fold(value.key(0).text()).equals("not")
                : value.items().stream().anyMatch(item -> item.isMap() || item.isList());
        String advice = nests ? NewcomerHints.forAttribute(name.text()) : null;
        if (advice != null) {
            throw problems.refuse(name, "conditions cannot be nested in " + name.describe(), advice);
        }
    }
}
