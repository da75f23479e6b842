package dev.commonground.yaml;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Snippets;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks up the names in one file's terms. */
final class TermBinder {

    private final Vocabulary vocabulary;
    private final FileProblems problems;

    private final UnknownNames unknown;

    /** @param isExcused says of a folded name whether its declaration may be in something that was refused */
    TermBinder(Vocabulary vocabulary, FileProblems problems, Predicate<String> isExcused) {
        this.vocabulary = vocabulary;
        this.problems = problems;
        this.unknown = new UnknownNames(vocabulary, problems, isExcused);
    }

    /** The members of a group of {@code exclusive}. */
    Conjunction members(Terms terms) {
        List<Condition> conditions = new ArrayList<>(terms.size());
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.bound == null) {
                term.bound = bind(terms, i);
            }
            if (term.bound != null) {
                conditions.add(term.bound);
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
                    terms.namePlace(0, problems),
                    "`" + clash.get(0) + "` and `" + clash.get(1) + "` exclude each other, by an entry of `exclusive`",
                    "remove one of the two, or correct `exclusive`.");
        }
        return conditions;
    }

    /** Conclusions or facts: conditions with one value each. */
    Conjunction atoms(Terms terms, String key) {
        Conjunction atoms = conditions(terms);
        for (int i = 0; i < terms.size(); i++) {
            Condition condition = terms.get(i).bound;
            if (condition != null && !condition.isAtom()) {
                problems.refuse(
                        terms.namePlace(i, problems),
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
        Attribute attribute = vocabulary.find(term.key);
        if (attribute == null) {
            unknown.attribute(term, terms.namePlace(position, problems));
            return null;
        }
        if (term.form == Term.Form.FLAG && !attribute.isBoolean()) {
            problems.refuse(
                    terms.namePlace(position, problems),
                    "`" + attribute.name() + "` is not boolean, so it needs a value",
                    "write `{" + Snippets.text(attribute.name()) + ": <value>}`, with one of: "
                            + Phrases.values(attribute) + ".");
            return null;
        }
        int only = term.form != Term.Form.NONE_OF && term.values.size() == 1 ? attribute.find(term.values.get(0)) : -1;
        return only >= 0 ? attribute.is(only) : bindValues(attribute, terms, position);
    }

    private @Nullable Condition bindValues(Attribute attribute, Terms terms, int position) {
        Term term = terms.get(position);
        BitSet values = new BitSet();
        boolean allKnown = true;
        for (int i = 0; i < term.values.size(); i++) {
            int value = attribute.find(term.values.get(i));
            if (value < 0) {
                allKnown = false;
                unknown.value(attribute, term.values.get(i), terms.valuePlace(position, i, problems));
            } else {
                values.set(value);
            }
        }
        if (!allKnown) {
            return null;
        }
        Condition condition =
                term.form == Term.Form.NONE_OF ? attribute.isAnyOf(values).negated() : attribute.isAnyOf(values);
        if (condition == null) {
            problems.refuse(
                    terms.namePlace(position, problems),
                    "the condition on `" + attribute.name() + "` excludes every value",
                    "leave a value out of its `not`.");
        }
        return condition;
    }
}
