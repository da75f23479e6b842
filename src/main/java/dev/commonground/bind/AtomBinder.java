package dev.commonground.bind;

import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.domain.Glob;
import dev.commonground.domain.TextDomain;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.Constraint;
import dev.commonground.source.RangeText;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.text.Phrases;
import dev.commonground.text.YamlText;
import dev.commonground.value.BadValue;
import dev.commonground.value.ValueType;
import java.util.ArrayList;
import java.util.List;

/** Binds the terms that must each come to one condition: conclusions, facts and groups. A refused term is left out. */
public final class AtomBinder {
    private final TermBinder binder;

    public AtomBinder(TermBinder binder) {
        this.binder = binder;
    }

    public Conjunction conclusions(Terms terms) {
        return binder.withoutClash(atoms(terms, false), terms);
    }

    Conjunction facts(Terms terms) {
        return binder.withoutClash(binder.vocabulary.withFallbacks(atoms(terms, true)), terms);
    }

    private Conjunction atoms(Terms terms, boolean areFacts) {
        List<Condition> atoms = new ArrayList<>(terms.size());
        for (int position = 0; position < terms.size(); position++) {
            try {
                Attribute attribute = binder.attribute(terms, position);
                if (areFacts && isNotGiven(attribute, terms.get(position))) {
                    continue;
                }
                if (attribute.isMember()) {
                    SetBinder set = new SetBinder(attribute, binder.places(terms, position));
                    atoms.addAll(
                            areFacts
                                    ? set.fact(terms.get(position).constraint())
                                    : set.conclusions(terms.get(position).constraint()));
                } else {
                    atoms.add(atom(attribute, terms, position, areFacts ? "given" : "then"));
                }
            } catch (AlreadyReported reported) {
                // The file has an error now, so the rest is bound only to find more.
            }
        }
        return distinct(atoms, terms);
    }

    /** Whether a fact says that an attribute with a default, or an optional one, is not given. */
    private static boolean isNotGiven(Attribute attribute, Term fact) {
        boolean isNull = fact.constraint() instanceof Constraint.Values listed
                && !listed.isNegated()
                && List.of(List.of("null"), List.of("~")).contains(listed.values())
                && !attribute.declaration().values().containsAll(listed.values());
        return (isNull && attribute.declaration().supply().hasFallback())
                || (attribute.isOptional() && fact.constraint().equals(new Constraint.Exists(false)));
    }

    /** Refuses a repeated attribute. The reader has let a repeated {@code anyOf} pass, not knowing that it is an attribute here. */
    private Conjunction distinct(List<Condition> conditions, Terms terms) {
        Conjunction all = Conjunction.of(conditions);
        for (int i = 1; i < all.size(); i++) {
            if (all.get(i).attributeIndex() == all.get(i - 1).attributeIndex()) {
                binder.places(terms, 0)
                        .refuseName("`" + all.get(i).attribute().name() + "` is named twice", "keep one.");
                return Conjunction.ALWAYS;
            }
        }
        return all;
    }

    private Condition atom(Attribute attribute, Terms terms, int position, String key) {
        Term term = terms.get(position);
        boolean isListed = term.constraint() instanceof Constraint.Values;
        if (isListed && term.values().isEmpty()) {
            throw binder.places(terms, position)
                    .refuseName(
                            "the condition on `" + attribute.name() + "` is left empty",
                            "give it a value, or remove it.");
        }
        Condition atom = null;
        if (attribute.isListed()) {
            atom = binder.condition(attribute, terms, position);
        } else if (isListed && !term.isNegated() && term.values().size() == 1) {
            atom = binder.places(terms, position)
                    .at(0, () -> literal(attribute, term.values().get(0), key.equals("then")));
        }
        if (atom == null || !atom.isAtom()) {
            throw binder.places(terms, position)
                    .refuseName(
                            "`" + key + "` needs one value for `" + attribute.name() + "`, not several",
                            "choose one value.");
        }
        return attribute.isListed() ? attribute.is(atom.value()) : atom;
    }

    private static Condition literal(Attribute attribute, String text, boolean isConclusion) {
        if (NewcomerHints.isBlank(text)) {
            throw new BadValue(
                    "`" + text + "` is a blank to fill in", "put a value of `" + attribute.name() + "` in its place.");
        }
        ValueType type = attribute.declaration().type();
        if (type.hasOrder()
                && (RangeText.parse(text) != null
                        || !type.order().asRanges(text).equals(List.of(text)))) {
            throw new BadValue(
                    "`" + Phrases.shortened(text) + "` is a range, where `" + attribute.name() + "` needs one value",
                    "choose one value.");
        }
        if (isConclusion
                && attribute.domain() instanceof TextDomain texts
                && !texts.knows(Glob.parse(Glob.escape(text)))) {
            throw new AlreadyReported();
        }
        return attribute.at(text);
    }

    /** The members of a group of {@code exclusive}. */
    Conjunction group(Terms terms, Uses uses) {
        List<Condition> members = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            int position = i;
            FileProblems.attempt(() -> {
                Attribute attribute = binder.attribute(terms, position);
                return members.add(
                        attribute.isMember()
                                ? member(attribute, terms, position, uses)
                                : binder.condition(attribute, terms, position));
            });
        }
        return distinct(members, terms);
    }

    private Condition member(Attribute set, Terms terms, int position, Uses uses) {
        TermErrors places = binder.places(terms, position);
        for (Uses.Use use : uses.of(set.declaration())) {
            if (use.role() == Uses.Role.CONCLUSION) {
                throw places.refuseName(
                        "`exclusive` cannot hold the set `" + set.name() + "`, because a rule concludes it, in "
                                + use.place().brief(),
                        "write a rule that opposes the member, with `then: {" + YamlText.text(set.name())
                                + ": {hasNone: [...]}}`.");
            }
        }
        if (new SetBinder(set, places)
                                .condition(terms.get(position).constraint())
                                .formula()
                        instanceof Formula.Joined joined
                && joined.parts().size() == 1
                && joined.parts().get(0) instanceof Formula.Is is
                && is.condition().allows(1)) {
            return is.condition();
        }
        throw places.refuseName(
                "a group of `exclusive` can ask the set `" + set.name() + "` for just one member",
                "write a group for each member.");
    }
}
