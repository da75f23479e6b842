package dev.commonground.bind;

import dev.commonground.collect.Runs;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Constraint;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.text.YamlText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks up the names in one file's terms. */
public final class TermBinder {

    private final Vocabulary vocabulary;
    private final FileProblems problems;

    private final UnknownNames unknown;

    /** @param isExcused says of a folded name whether its declaration may be in something that was refused */
    public TermBinder(Vocabulary vocabulary, FileProblems problems, Predicate<String> isExcused) {
        this.vocabulary = vocabulary;
        this.problems = problems;
        this.unknown = new UnknownNames(vocabulary, problems, isExcused);
    }

    /** The members of a group of {@code exclusive}. */
    public Conjunction members(Terms terms) {
        List<Condition> conditions = new ArrayList<>(terms.size());
        for (int i = 0; i < terms.size(); i++) {
            Condition condition = bind(terms, i);
            if (condition != null) {
                conditions.add(condition);
            }
        }
        return Conjunction.of(conditions);
    }

    /** Conditions that can all hold. */
    Conjunction conditions(Terms terms) {
        Conjunction conditions = members(terms);
        List<Condition> clash = vocabulary.clashIn(conditions);
        if (!clash.isEmpty()) {
            problems.refuse(
                    terms.namePlace(0, problems.source()),
                    "`" + clash.get(0) + "` and `" + clash.get(1) + "` exclude each other, by an entry of `exclusive`",
                    "remove one of the two, or correct `exclusive`.");
        }
        return conditions;
    }

    /** Conclusions or facts: conditions with one value each. */
    public Conjunction atoms(Terms terms, String key) {
        Conjunction atoms = conditions(terms);
        boolean areAtoms = true;
        for (int i = 0; i < atoms.size(); i++) {
            areAtoms &= atoms.get(i).isAtom();
        }
        for (int i = 0; !areAtoms && i < terms.size(); i++) {
            Attribute attribute = vocabulary.find(terms.get(i).attribute());
            Condition condition = attribute == null ? null : atoms.on(attribute.index());
            if (condition != null && !condition.isAtom()) {
                problems.refuse(
                        terms.namePlace(i, problems.source()),
                        "`" + key + "` needs one value for `"
                                + condition.attribute().name() + "`, not several",
                        "choose one value.");
                return Conjunction.ALWAYS;
            }
        }
        return atoms;
    }

    private @Nullable Condition bind(Terms terms, int position) {
        Term term = terms.get(position);
        Attribute attribute = vocabulary.find(term.key());
        if (attribute == null) {
            unknown.attribute(term, terms.namePlace(position, problems.source()));
            return null;
        }
        if (term.constraint() instanceof Constraint.Truth truth) {
            if (attribute.isBoolean()) {
                return attribute.is(truth.value() ? 1 : 0);
            }
            problems.refuse(
                    terms.namePlace(position, problems.source()),
                    "`" + attribute.name() + "` is not boolean, so it needs a value",
                    "write `{" + YamlText.text(attribute.name()) + ": <value>}`, with one of: "
                            + attribute.names().some() + ".");
            return null;
        }
        int only = !term.isNegated() && term.values().size() == 1
                ? attribute.names().find(term.values().get(0))
                : -1;
        return only >= 0 ? attribute.is(only) : bindValues(attribute, terms, position);
    }

    private @Nullable Condition bindValues(Attribute attribute, Terms terms, int position) {
        Term term = terms.get(position);
        BitSet values = new BitSet();
        boolean allKnown = true;
        for (int i = 0; i < term.values().size(); i++) {
            int value = attribute.names().find(term.values().get(i));
            if (value < 0) {
                allKnown = false;
                unknown.value(attribute, term.values().get(i), terms.valuePlace(position, i, problems.source()));
            } else {
                values.set(value);
            }
        }
        if (!allKnown) {
            return null;
        }
        Condition condition =
                term.isNegated() ? attribute.isAnyOf(Runs.of(values)).negated() : attribute.isAnyOf(Runs.of(values));
        if (condition == null) {
            problems.refuse(
                    terms.namePlace(position, problems.source()),
                    "the condition on `" + attribute.name() + "` excludes every value",
                    "leave a value out of its `not`.");
        }
        return condition;
    }
}
