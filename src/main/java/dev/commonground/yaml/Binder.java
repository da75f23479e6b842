package dev.commonground.yaml;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Check;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Names;
import dev.commonground.policy.Place;
import dev.commonground.policy.Snippets;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks up the names in one file's terms. */
final class Binder {
    /** Each suggestion reads the whole vocabulary. */
    private static final int MOST_SUGGESTIONS = 50;

    private final Vocabulary vocabulary;
    private final Problems problems;
    private final Predicate<String> isExcused;
    private final Map<String, String> unknown = new HashMap<>();

    /** @param isExcused says of a folded name whether its declaration may be in something that was refused */
    Binder(Vocabulary vocabulary, Problems problems, Predicate<String> isExcused) {
        this.vocabulary = vocabulary;
        this.problems = problems;
        this.isExcused = isExcused;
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
            reportAttribute(term, terms.namePlace(position, problems));
            return null;
        }
        if (term.form == Term.Form.FLAG && !attribute.isBoolean()) {
            problems.refuse(
                    terms.namePlace(position, problems),
                    "`" + attribute.name() + "` is not boolean, so it needs a value",
                    "write, for example, `" + Snippets.conditions(List.of(attribute.is(0))) + "`.");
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
                reportValue(attribute, term.values.get(i), terms.valuePlace(position, i, problems));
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

    private void reportAttribute(Term term, Place place) {
        if (isExcused.test(term.key)) {
            return;
        }
        String title = unknown.computeIfAbsent(
                term.attribute,
                name -> unknown.size() < MOST_SUGGESTIONS
                        ? vocabulary.noSuchAttribute(name)
                        : "`" + name + "` is not a declared attribute");
        Finding.Builder finding = Finding.of(Check.UNKNOWN_NAME, place, title);
        if (term.key.equals("not") || term.key.startsWith("!") || Names.isNegation(term.key)) {
            finding.detail("To negate, write `name: false`, `name: {not: value}`, or `not name` in a list.");
        }
        boolean isBoolean = term.values.stream().allMatch(value -> Names.truth(value) != null);
        problems.add(finding.fix(
                "correct the name, or declare it in any policy file:",
                "attributes:",
                "  " + Snippets.declaration(new Attribute.Declaration(term.attribute, term.values, isBoolean, ""))));
    }

    private void reportValue(Attribute attribute, String value, Place place) {
        Finding.Builder finding = Finding.of(Check.UNKNOWN_NAME, place, attribute.noSuchValue(value));
        if (Names.isNegation(value) && attribute.find(value.substring(4)) >= 0) {
            problems.add(finding.fix(
                    "for any other value, write `{not: " + Snippets.text(Names.trim(value.substring(4))) + "}`."));
        } else if (attribute.isBoolean()) {
            problems.add(finding.fix("`" + attribute.name() + "` is boolean: write true or false."));
        } else {
            List<String> values = new ArrayList<>(attribute.values());
            values.add(value);
            problems.add(finding.fix(
                    "correct the value, or add it wherever `" + attribute.name() + "` is declared:",
                    Snippets.declaration(new Attribute.Declaration(attribute.name(), values, false, ""))));
        }
    }
}
