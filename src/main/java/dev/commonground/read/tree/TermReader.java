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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads conditions in all their forms. A term that is refused is left out, and the others are still read. */
public final class TermReader {
    private final FileProblems problems;
    private final NameReader names;
    private final RecentTerms recent;
    private final ConstraintReader constraints;

    public TermReader(FileProblems problems, RecentTerms recent) {
        this.recent = recent;
        this.problems = problems;
        this.names = new NameReader(problems);
        this.constraints = new ConstraintReader(problems);
    }

    /** Reads conditions that may be left out, or be <code>{}</code>. A key with nothing after it is refused, as a likely mistake. */
    public Terms optional(@Nullable TreeNode node, String key) {
        if (node != null && (node.isNull() || (node.isList() && node.items().isEmpty()))) {
            throw problems.refuse(
                    node,
                    "`" + key + "` is left empty",
                    "fill in its conditions. If there are none on purpose, write `" + key + ": {}`.");
        }
        return node == null ? Terms.NONE : read(node, key.equals("given"));
    }

    public Terms required(TreeNode node, String key) {
        if (node.isNull() || ((node.isList() || node.isMap()) && node.items().isEmpty())) {
            throw problems.refuse(
                    node, "`" + key + "` is left empty", "fill it in, such as `" + key + ": {name: value}`.");
        }
        return read(node, false);
    }

    /** Reads {@code unless}: maps of conditions, of which none may hold. */
    public List<Terms> unless(TreeNode node, String key) {
        if (node.isList() && node.items().size() > 1 && node.items().stream().allMatch(TreeNode::isText)) {
            throw problems.refuse(
                    node,
                    "this `" + key + "` could mean all of these conditions, or any of them",
                    "if any of them should stop the rule, write `[{one: true}, {other: true}]`. If only all together should, write `{one: true, other: true}`.");
        }
        return options(node, key);
    }

    private List<Terms> options(TreeNode node, String key) {
        return (node.isList() && !node.isEmptyList() ? node.items() : List.of(node))
                .stream().map(item -> required(item, key)).toList();
    }

    /** Among facts, an empty list is an empty set. */
    private Terms read(TreeNode node, boolean areFacts) {
        int size = node.isMap() ? node.entries() : node.asList().size();
        Terms.Builder terms = new Terms.Builder(size);
        Set<String> keys = new HashSet<>();

        for (int i = 0; i < size; i++) {
            TreeNode item = node.isMap() ? node : node.asList().get(i);
            int entry = node.isMap() ? i : 0;
            if (!node.isMap() && item.isMap() && item.entries() != 1) {
                problems.add(
                        Finding.invalid(
                                problems.at(item),
                                "an item of a list of conditions must be one condition",
                                "all conditions must hold, so write them as one map. For alternatives, list them under `anyOf`."));
                continue;
            }
            TreeNode name = item.isMap() ? item.key(entry) : item;
            TreeNode value = item.isMap() ? item.value(entry) : item;
            try {
                Term term = !item.isMap()
                        ? flag(item)
                        : areFacts && value.isEmptyList()
                                ? new Term(names.name(name, "an attribute"), new Constraint.Values(List.of(), false))
                                : term(name, value);
                if (!keys.add(term.key()) && (node.isMap() || !term.isNamedAnyOf())) {
                    throw problems.refuse(
                            name,
                            "`" + term.attribute()
                                    + "` is named twice, in conditions that repeat or exclude each other",
                            term.isNamedAnyOf()
                                    ? "write the conditions as a list, with one `anyOf` in each item."
                                    : "keep one. For any of several values, write `" + term.attribute()
                                            + ": [one, other]`.");
                }
                terms.add(
                        term,
                        name,
                        value,
                        !value.isText() && term.constraint() instanceof Constraint.Values
                                ? placesOfValues(value)
                                : List.of());
            } catch (AlreadyReported reported) {
                // The file has an error already. The rest of the rule is read only to find further errors.
            }
        }
        return terms.build();
    }

    private List<Place> placesOfValues(TreeNode value) {
        TreeNode listed = value;
        while (listed.isMap() || (listed.isList() && listed.items().size() == 1)) {
            listed = listed.isMap() ? listed.value(0) : listed.items().get(0);
        }
        return (listed.isList() ? listed.items() : List.of(listed))
                .stream().map(problems::at).toList();
    }

    private Term flag(TreeNode node) {
        return Term.flag(names.name(node, "a condition"));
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

    /** Whether a node's text alone determines its term, so that the term can be cached. With a comma it depends on the quotes too. */
    private static boolean isSimple(TreeNode node) {
        return node.kind() == TreeNode.Kind.PLAIN
                || (node.kind() == TreeNode.Kind.QUOTED && node.text().indexOf(',') < 0);
    }

    private Term readTerm(TreeNode name, TreeNode value) {
        String attribute = names.name(name, "an attribute");
        if (!value.isText()
                && Names.fold(attribute).equals(Names.fold(Term.ANY_OF))
                && (nests(value) || (value.isList() && value.items().stream().anyMatch(TreeNode::isMap)))) {
            return new Term(attribute, choice(value));
        }
        if (!value.isText() && nests(value)) {

            String advice = NewcomerHints.forAttribute(name.text());
            if (advice != null) {
                throw problems.refuse(name, "conditions cannot be nested in " + name.describe(), advice);
            }
        }
        return new Term(attribute, constraints.read(name, value));
    }

    private Constraint choice(TreeNode value) {
        if (value.isMap()) {
            throw problems.refuse(
                    value,
                    "`anyOf` takes a list, and not a map",
                    "give each alternative an item of its own, such as `anyOf: [{env: prod}, {hotfix: true}]`.");
        }
        return new Constraint.Choice(options(value, Term.ANY_OF), false);
    }

    /** Whether the value of a key such as {@code anyOf} holds conditions. If not, the key is an attribute that has that name. */
    private static boolean nests(TreeNode value) {
        return value.isMap()
                ? !ConstraintReader.isConstraint(value)
                : value.items().stream()
                        .anyMatch(item -> item.isList() || (item.isMap() && !ConstraintReader.isConstraint(item)));
    }
}
