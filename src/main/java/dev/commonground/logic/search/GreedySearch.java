package dev.commonground.logic.search;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.Lists;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for facts on which some rules fire, without ever going back on a choice. A failure proves nothing. */
final class GreedySearch implements Search {
    private final IndexedRules rules;
    private final Dependencies dependencies;
    private final Witnesses witnesses;

    /** For each attribute that has been touched, 1 plus its chosen value, which is the first that is still allowed. */
    private final ClearableInts choice;

    private final @Nullable Condition[] required;

    /** For each attribute that matters, the values that it must not have. */
    private final @Nullable BitSet[] banned;

    private final ClearableInts usedGroups;
    private final List<Attribute> touched = new ArrayList<>();
    private @Nullable Witness longWitness;

    GreedySearch(IndexedRules rules, Dependencies dependencies) {
        this.rules = rules;
        this.dependencies = dependencies;
        this.witnesses = new Witnesses(rules.vocabulary());
        Vocabulary vocabulary = rules.vocabulary();
        choice = new ClearableInts(vocabulary.attributes().size());
        required = new Condition[vocabulary.attributes().size()];
        banned = new BitSet[vocabulary.attributes().size()];
        usedGroups = new ClearableInts(vocabulary.groups().size());
    }

    /** Takes facts that reach an atom, which later searches build on where a rule needs that atom. */
    void remember(Condition atom, Witness witness) {
        witnesses.add(atom, witness);
    }

    @Override
    public SearchAnswer find(Question question) {
        if (!(question instanceof Question.Firing asked)
                || !asked.given().isEmpty()
                || asked.mode() == SatEncoding.Mode.CONSISTENT_SO_FAR
                || !choose(asked.rules())) {
            return SearchAnswer.UNDECIDED;
        }
        if (asked.mode() == SatEncoding.Mode.ASSIGNMENTS) {
            return touched.stream().allMatch(this::joinsGroups)
                    ? SearchAnswer.found(Conjunction.of(Lists.map(touched, this::chosen)))
                    : SearchAnswer.UNDECIDED;
        }
        Witness witness = factsForTheChoices();
        if (witness == null) {
            return SearchAnswer.UNDECIDED;
        }
        if (asked.mode() == SatEncoding.Mode.SITUATIONS) {
            return new SearchAnswer(SearchAnswer.Status.FOUND, witness);
        }
        Conjunction situation = witness.facts().withWholeSets();
        return dependencies.upstreamOf(asked.rules(), asked.given()).isConsistentOn(situation)
                ? SearchAnswer.found(situation)
                : SearchAnswer.UNDECIDED;
    }

    /** Replaces each chosen value of a concluded attribute with facts that lead to it. Null if that fails. */
    private @Nullable Witness factsForTheChoices() {
        for (int i = 0; i < touched.size(); i++) {
            if (rules.isDerived(touched.get(i).index()) && !reach(touched.get(i))) {
                return null;
            }
        }
        List<Condition> facts = new ArrayList<>(touched.size());
        for (Attribute attribute : touched) {
            if (!rules.isDerived(attribute.index())) {
                Condition fixed = longWitness == null ? null : witnesses.unlistedFact(longWitness, attribute);
                if ((fixed != null && !require(fixed)) || !joinsGroups(attribute)) {
                    return null;
                }
                facts.add(chosen(attribute));
            }
        }
        return witnesses.of(Conjunction.of(facts), longWitness == null ? 0 : longWitness.shared());
    }

    private boolean choose(List<Rule> firing) {
        choice.clear();

        usedGroups.clear();
        touched.clear();
        longWitness = null;
        for (Rule rule : firing) {
            for (int i = 0; i < rule.when().size(); i++) {
                if (!require(rule.when().get(i))) {
                    return false;
                }
            }
        }
        for (Rule rule : firing) {
            for (Rule.Unless entry : rule.unless()) {
                if (!ruleOut(entry.when())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean require(Condition condition) {
        Condition earlier = requiredOf(condition.attribute());
        Condition both = earlier == null ? condition : condition.and(earlier);
        int value = both == null ? -1 : nextAllowed(both.attribute(), 0, both, true);
        if (value >= 0) {
            setChoice(condition.attribute(), value);
            required[condition.attributeIndex()] = both;
        }
        return value >= 0;
    }

    /** Rules out an entry in the cheapest way: by what is chosen already, else by barring values that are not chosen, else by a new choice. */
    private boolean ruleOut(Conjunction entry) {
        Condition avoided = null;
        for (int i = 0; i < entry.size(); i++) {
            Condition condition = entry.get(i);
            int chosen = choice.get(condition.attributeIndex()) - 1;
            if (chosen >= 0 && !condition.allows(chosen)) {
                if (!allowsSomeOf(condition)) {
                    return true;
                }
                avoided = condition;
            }
        }
        if (avoided == null) {
            avoided = entry.asList().stream()
                    .filter(this::chooseOutside)
                    .findFirst()
                    .orElse(null);
        }
        if (avoided != null) {
            ban(avoided);
        }
        return avoided != null;
    }

    private void ban(Condition condition) {
        BitSet values = banned[condition.attributeIndex()];
        if (values == null) {
            values = new BitSet();
            banned[condition.attributeIndex()] = values;
        }
        for (int run = 0; run < condition.values().count(); run++) {
            values.set(condition.values().start(run), condition.values().end(run));
        }
    }

    private boolean chooseOutside(Condition condition) {
        int value = nextAllowed(condition.attribute(), choice.get(condition.attributeIndex()), condition, false);
        if (value >= 0) {
            setChoice(condition.attribute(), value);
        }
        return value >= 0;
    }

    /** Moves the choice to the neighbouring allowed cell that makes the best example. */
    private void chooseReadable(Attribute attribute) {
        int from = choice.get(attribute.index()) - 1;
        Condition needed = requiredOf(attribute);
        BitSet barred = banned[attribute.index()];
        int to = needed == null ? attribute.size() : needed.values().nextAbsent(from);
        int nextBarred = barred == null ? -1 : barred.nextSetBit(from);
        setChoice(attribute, attribute.pick(from, nextBarred < 0 ? to : Math.min(to, nextBarred)));
    }

    /** Adds the facts that lead to some allowed value of a concluded attribute. */
    private boolean reach(Attribute attribute) {
        Condition any = attribute.isAnything();
        for (int value = rules.nextConcluded(any, choice.get(attribute.index()) - 1);
                value >= 0;
                value = rules.nextConcluded(any, value + 1)) {
            if (allowsSomeOf(attribute.is(value))) {
                for (Witness witness : witnesses.of(attribute.is(value))) {
                    if ((witness.shared() == 0 || longWitness == null) && allowsAll(witness.listed())) {
                        for (int i = 0; i < witness.listed().size(); i++) {
                            require(witness.listed().get(i));
                        }
                        longWitness = witness.shared() > 0 ? witness : longWitness;
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean allowsAll(Conjunction facts) {
        for (int i = 0; i < facts.size(); i++) {
            if (!allowsSomeOf(facts.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean allowsSomeOf(Condition condition) {
        return nextAllowed(condition.attribute(), 0, condition, true) >= 0;
    }

    /** The first allowed value, from this one on, that is inside a condition, or else outside it; or -1. */
    private int nextAllowed(Attribute attribute, int from, Condition condition, boolean isInside) {
        Condition needed = requiredOf(attribute);
        BitSet barred = choice.isSet(attribute.index()) ? banned[attribute.index()] : null;
        int value = from;
        while (true) {
            int next = isInside
                    ? condition.values().next(value)
                    : condition.values().nextAbsent(value);
            next = next < 0 || needed == null ? next : needed.values().next(next);
            next = next < 0 || barred == null ? next : barred.nextClearBit(next);
            if (next < 0 || next >= attribute.size()) {
                return -1;
            }
            if (next == value) {
                return value;
            }
            value = next;
        }
    }

    private @Nullable Condition requiredOf(Attribute attribute) {
        return choice.isSet(attribute.index()) ? required[attribute.index()] : null;
    }

    private void setChoice(Attribute attribute, int value) {
        if (!choice.isSet(attribute.index())) {
            touched.add(attribute);
            required[attribute.index()] = null;
            BitSet stale = banned[attribute.index()];
            if (stale != null) {
                stale.clear();
            }
        }
        choice.set(attribute.index(), value + 1);
    }

    private Condition chosen(Attribute attribute) {
        return attribute.is(choice.get(attribute.index()) - 1);
    }

    private boolean joinsGroups(Attribute attribute) {
        if (!attribute.isListed()) {
            chooseReadable(attribute);
        }
        for (int group : rules.vocabulary().groupsOf(chosen(attribute).atom())) {
            if (!usedGroups.mark(group)) {
                return false;
            }
        }
        return true;
    }
}
