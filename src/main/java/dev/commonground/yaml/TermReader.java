package dev.commonground.yaml;

import dev.commonground.policy.Finding;
import dev.commonground.policy.Names;
import dev.commonground.policy.Place;
import dev.commonground.yaml.Term.Form;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads conditions in all their forms. A term that is refused is left out, and the others are still read. */
final class TermReader {

    private static final int MOST_SCANNED = 32;

    private final FileProblems problems;
    private final NameReader names;
    private final RecentTerms recent;

    TermReader(FileProblems problems, RecentTerms recent) {
        this.recent = recent;
        this.problems = problems;
        this.names = new NameReader(problems);
    }

    /** Conditions that may be left out, or be {@code {}} on purpose, but never empty by accident. */
    Terms optional(@Nullable TreeNode node, String key) {
        if (node != null && (node.isNull() || (node.isList() && node.items().isEmpty()))) {
            throw problems.refuse(
                    node,
                    "`" + key + "` is left empty",
                    "fill in its conditions. If there are none on purpose, write `" + key + ": {}`.");
        }
        return node == null ? Terms.NONE : read(node);
    }

    Terms required(TreeNode node, String key) {
        if (node.isNull() || ((node.isList() || node.isMap()) && node.items().isEmpty())) {
            throw problems.refuse(
                    node, "`" + key + "` is left empty", "fill it in, such as `" + key + ": {name: value}`.");
        }
        return read(node);
    }

    private Terms read(TreeNode node) {
        int size = node.isMap() ? node.entries() : node.asList().size();
        Terms terms = new Terms(size);
        Set<String> keys = size > MOST_SCANNED ? new HashSet<>() : null;
        int count = 0;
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
                if (keys != null ? !keys.add(term.key) : mentions(terms, count, term)) {
                    throw problems.refuse(
                            name,
                            "`" + term.attribute + "` is named twice, in conditions that repeat or exclude each other",
                            "keep one. For any of several values, write `" + term.attribute + ": [one, other]`.");
                }
                terms.set(count++, term, name, value);
            } catch (AlreadyReported reported) {
                // The file has an error now, so the rule is read on only to find more.
            }
        }
        return terms.first(count);
    }

    private static boolean mentions(Terms terms, int count, Term term) {
        for (int i = 0; i < count; i++) {
            if (terms.get(i).key.hashCode() == term.key.hashCode()
                    && terms.get(i).key.equals(term.key)) {
                return true;
            }
        }
        return false;
    }

    private Term flag(TreeNode node) {
        String text = names.name(node, "a condition");
        boolean negated = Names.isNegation(text);
        return new Term(
                negated ? Names.trim(text.substring(4)) : text,
                Form.FLAG,
                List.of(negated ? "false" : "true"),
                List.of());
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
        refuseOperator(name, value);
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

        Form form = negated ? Form.NONE_OF : Form.ANY_OF;
        if (listed.isText() && !negated) {
            return new Term(attribute, form, List.of(names.name(listed, "a value")), List.of());
        }
        List<String> values = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        for (TreeNode item : listed.isList() ? listed.items() : List.of(listed)) {
            values.add(names.name(item, "a value"));
            places.add(problems.at(item));
        }
        return new Term(attribute, form, values, places);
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
