package dev.commonground.bind;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import dev.commonground.source.Constraint;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.text.Phrases;
import dev.commonground.text.YamlText;
import java.util.List;
import java.util.function.Predicate;

/** Looks up the names in one file's terms, one term at a time. */
public final class TermBinder {
    final Vocabulary vocabulary;
    final FileProblems problems;
    private final UnknownNames unknown;

    /**
     * For one file.
     *
     * @param isExcused whether a folded name may be declared in a part that could not be read, and so is not reported as unknown
     */
    public TermBinder(Vocabulary vocabulary, FileProblems problems, Predicate<String> isExcused) {

        this.vocabulary = vocabulary;
        this.problems = problems;
        this.unknown = new UnknownNames(vocabulary, problems, isExcused);
    }

    TermErrors places(Terms terms, int position) {
        return new TermErrors(terms, position, problems, unknown);
    }

    /** The attribute of a term, which must be able to take a constraint of its form. */
    Attribute attribute(Terms terms, int position) {
        return attribute(terms.get(position), terms, position);
    }

    /** The same for a term that stands within another. */
    Attribute attribute(Term term, Terms terms, int position) {
        Attribute attribute = vocabulary.find(term.key());
        if (term.constraint() instanceof Constraint.Choice) {
            throw attribute == null
                    ? places(terms, position)
                            .refuseName(
                                    "`anyOf` cannot stand here",
                                    "use it in `when`, `unless` or `expect`, with a list of alternatives.")
                    : places(terms, position)
                            .refuseName(
                                    "`" + attribute.name()
                                            + "` is declared as an attribute, so it cannot list alternatives",
                                    "rename that attribute, in "
                                            + attribute.declaration().place().brief()
                                            + ", or write a rule for each alternative.");
        }
        if (attribute == null) {
            unknown.attribute(term, terms.namePlace(position, problems.source()));
            throw new AlreadyReported();
        }
        if (term.constraint() instanceof Constraint.Truth truth
                && !truth.value()
                && attribute.isBoolean()
                && attribute.isOptional()) {
            String name = YamlText.text(attribute.name());
            throw places(terms, position)
                    .refuseName(
                            "`not " + attribute.name() + "` could mean false, or also absent, since it is optional",
                            "write `{" + name + ": false}` for false alone, or `{" + name
                                    + ": {not: true}}` for both.");
        }
        if (term.constraint() instanceof Constraint.Truth && !attribute.isBoolean()) {
            throw places(terms, position)
                    .refuseName(
                            "`" + attribute.name() + "` is not boolean, so it needs a value",
                            "write `{" + YamlText.text(attribute.name()) + ": <value>}`, with "
                                    + (attribute.declaration().values().isEmpty()
                                            ? attribute.declaration().type().withArticle()
                                            : "one of: " + attribute.names().some())
                                    + ".");
        }
        return attribute;
    }

    /** The condition of a term on an attribute that is no set. */
    Condition condition(Attribute attribute, Terms terms, int position) {
        Constraint constraint = terms.get(position).constraint();
        if (constraint instanceof Constraint.Truth truth) {
            return attribute.is(truth.value() ? 1 : 0);
        }
        return new ValueBinder(attribute, places(terms, position)).bind(constraint);
    }

    /** Returns the conditions, and reports them if {@code exclusive} keeps them from ever holding together. */
    Conjunction withoutClash(Conjunction conditions, Terms terms) {
        List<Condition> clash = vocabulary.clashIn(conditions);
        if (!clash.isEmpty() && terms.size() > 0) {
            problems.refuse(
                    terms.namePlace(0, problems.source()),
                    "`" + clash.get(0) + "` and `" + clash.get(1) + "` exclude each other, by an entry of `exclusive`"
                            + placesOfGroupsBetween(clash),
                    "remove one of the two, or correct `exclusive`.");
        }
        return conditions;
    }

    /** Such as {@code " in release.yaml:3"}, since the group may be another team's. Empty if there is none. */
    String placesOfGroupsBetween(List<Condition> conditions) {
        List<String> places = vocabulary.groupsBetween(conditions).stream()
                .flatMap(group -> vocabulary.placesOf(group).stream())
                .map(Place::brief)
                .distinct()
                .toList();
        return places.isEmpty() ? "" : " in " + Phrases.names(places);
    }
}
