package dev.commonground.bind;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.AlreadyReported;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Expectation;
import dev.commonground.policy.Gate;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Constraint;
import dev.commonground.source.Place;
import dev.commonground.source.Term;
import dev.commonground.source.Terms;
import dev.commonground.source.WrittenGate;
import dev.commonground.source.WrittenGuarantee;
import dev.commonground.text.Phrases;
import dev.commonground.value.BadValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds conditions that may have alternatives, and multiplies those out. A refused term is left out. */
public final class ConditionBinder {
    /** At least one alternative, and how the whole was written. */
    public record Bound(List<Conjunction> alternatives, RuleHeader.Form form) {}

    private static final Bound REFUSED = new Bound(List.of(Conjunction.ALWAYS), RuleHeader.Form.PLAIN);

    /** A formula, and its terms in the declared spelling. */
    private record Part(Formula formula, List<Term> written) {}

    private final TermBinder binder;
    private final Alternatives alternatives;
    private final boolean refusesClashes;
    private boolean hasRefused;

    ConditionBinder(TermBinder binder, Alternatives alternatives) {
        this(binder, alternatives, true);
    }

    private ConditionBinder(TermBinder binder, Alternatives alternatives, boolean refusesClashes) {
        this.binder = binder;
        this.alternatives = alternatives;
        this.refusesClashes = refusesClashes;
    }

    /** A binder with no limit on the total size, which takes conditions that {@code exclusive} rules out. Whatever a merge has written must load. */
    public static ConditionBinder forMergedPolicy(TermBinder binder) {
        return new ConditionBinder(binder, new Alternatives(Integer.MAX_VALUE), false);
    }

    /**
     * The conditions of one rule.
     *
     * @param place where to say what is wrong with the whole
     */
    public Bound bind(Terms when, List<Terms> unless, Place place) {
        Conjunction plain = unless.isEmpty() ? plain(when) : null;
        if (plain != null) {
            return new Bound(List.of(refusesClashes ? binder.withoutClash(plain, when) : plain), RuleHeader.Form.PLAIN);
        }
        hasRefused = false;
        List<Part> parts = new ArrayList<>(List.of(all(when)));
        if (!unless.isEmpty()) {
            parts.add(choice("unless", unless.stream().map(this::all).toList(), true));
        }
        return hasRefused ? REFUSED : multiplied(joined(parts), place);
    }

    /** Takes the guarantee's full id. */
    public Guarantee guarantee(WrittenGuarantee written, String id, String team) {
        Bound when = bind(written.when(), written.unless(), written.place());
        return new Guarantee(
                id,
                team,
                written.description(),
                written.place(),
                when.alternatives(),
                when.form().conditions().isEmpty()
                        ? when.alternatives().get(0).written()
                        : when.form().conditions(),
                expectations(written.expect()));
    }

    /** Takes the gate's full id. */
    public Gate gate(WrittenGate written, String id, String team) {
        return new Gate(guarantee(written.demand(), id, team), written.isWarning() ? Severity.WARNING : Severity.ERROR);
    }

    /** One expectation for each term of an {@code expect}. */
    List<Expectation> expectations(Terms terms) {
        Conjunction plain = plain(terms);
        if (plain != null) {
            return binder.withoutClash(plain, terms).asList().stream()
                    .map(condition -> new Expectation(condition.written(), List.of(Conjunction.of(List.of(condition)))))
                    .toList();
        }
        List<Expectation> expectations = new ArrayList<>();
        for (int position = 0; position < terms.size(); position++) {
            hasRefused = false;
            Part part = term(terms, position);
            if (!hasRefused) {
                expectations.add(new Expectation(
                        part.written().get(0),
                        multiplied(part, terms.namePlace(position, binder.problems.source()))
                                .alternatives()));
            }
        }
        return expectations;
    }

    /** The terms as one conjunction. Null if they have an {@code anyOf} or test a set, and so may have alternatives. */
    private @Nullable Conjunction plain(Terms terms) {
        List<Condition> conditions = new ArrayList<>(terms.size());
        for (int position = 0; position < terms.size(); position++) {
            if (terms.get(position).isNamedAnyOf()) {
                return null;
            }
            try {
                Attribute attribute = binder.attribute(terms, position);
                if (attribute.isMember()) {
                    return null;
                }
                conditions.add(binder.condition(attribute, terms, position));
            } catch (AlreadyReported reported) {
                // The file has an error now, so the rest is bound only to find more.
            }
        }
        return Conjunction.of(conditions);
    }

    private Bound multiplied(Part whole, Place place) {
        try {
            List<Conjunction> all = alternatives.of(whole.formula());
            if (all.stream()
                    .noneMatch(one ->
                            !refusesClashes || binder.vocabulary.clashIn(one).isEmpty())) {
                throw new BadValue(
                        "these conditions can never hold together: "
                                + Phrases.shortened(Phrases.some(whole.written(), Integer.MAX_VALUE, " and ")),
                        all.isEmpty()
                                ? "correct or remove one of them."
                                : "correct or remove one of them, or correct `exclusive`"
                                        + binder.placesOfGroupsBetween(binder.vocabulary.clashIn(all.get(0))) + ".");
            }
            boolean isOneConjunction =
                    all.size() == 1 && whole.written().stream().noneMatch(this::leavesAChoice);
            return new Bound(
                    all, isOneConjunction ? RuleHeader.Form.PLAIN : new RuleHeader.Form(whole.written(), all.size()));
        } catch (BadValue bad) {
            binder.problems.refuse(place, bad.title(), bad.advice());
            return REFUSED;
        } catch (AlreadyReported reported) {
            return REFUSED;
        }
    }

    private boolean leavesAChoice(Term term) {
        return term.constraint() instanceof Constraint.Choice
                || requireNonNull(binder.vocabulary.find(term.key())).isMember();
    }

    private Part all(Terms terms) {
        return joined(IntStream.range(0, terms.size())
                .mapToObj(position -> term(terms, position))
                .toList());
    }

    private static Part joined(List<Part> parts) {
        return new Part(
                new Formula.Joined(Lists.map(parts, Part::formula), true),
                parts.stream().flatMap(part -> part.written().stream()).toList());
    }

    private Part term(Terms terms, int position) {
        Term term = terms.get(position);
        try {
            if (term.isNamedAnyOf() && binder.vocabulary.find(term.key()) == null) {
                if (term.constraint() instanceof Constraint.Choice choice) {
                    return choice(
                            Term.ANY_OF,
                            choice.options().stream().map(this::all).toList(),
                            false);
                }
                if (term.constraint() instanceof Constraint.Values names && !names.isNegated()) {
                    return choice(
                            Term.ANY_OF,
                            names.values().stream()
                                    .map(name -> flag(Term.flag(name), terms, position))
                                    .toList(),
                            false);
                }
            }
            Attribute attribute = binder.attribute(terms, position);
            if (attribute.isMember()) {
                SetBinder.Bound set =
                        new SetBinder(attribute, binder.places(terms, position)).condition(term.constraint());
                return new Part(set.formula(), List.of(new Term(attribute.name(), set.written())));
            }
            return part(binder.condition(attribute, terms, position));
        } catch (AlreadyReported reported) {
            hasRefused = true;
            return joined(List.of());
        }
    }

    private Part flag(Term flag, Terms terms, int position) {
        return part(binder.attribute(flag, terms, position).is(((Constraint.Truth) flag.constraint()).value() ? 1 : 0));
    }

    private static Part part(Condition condition) {
        return new Part(new Formula.Is(condition), List.of(condition.written()));
    }

    private static Part choice(String key, List<Part> options, boolean isNegated) {
        Formula any = new Formula.Joined(Lists.map(options, Part::formula), false);
        return new Part(
                isNegated ? new Formula.Not(any) : any,
                List.of(new Term(
                        key,
                        new Constraint.Choice(
                                options.stream()
                                        .map(option -> Terms.of(option.written()))
                                        .toList(),
                                isNegated))));
    }
}
