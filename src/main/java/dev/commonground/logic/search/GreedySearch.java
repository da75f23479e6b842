package dev.commonground.logic.search;

import dev.commonground.collect.ClearableInts;
import dev.commonground.logic.search.Witnesses.Witness;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for facts on which some rules fire, without ever going back on a choice. A failure proves nothing. */
final class GreedySearch {
    private final IndexedRules rules;
    private final Witnesses witnesses;

    /** For each attribute that matters, its first value that is still allowed plus 1. */
    private final ClearableInts choice;

    private final @Nullable Condition[] required;
    private final ClearableInts banned;
    private final ClearableInts usedGroups;
    private final List<Attribute> touched = new ArrayList<>();
    private @Nullable Witness longWitness;

    GreedySearch(IndexedRules rules, Witnesses witnesses) {
        this.rules = rules;
        this.witnesses = witnesses;
        Vocabulary vocabulary = rules.vocabulary();
        choice = new ClearableInts(vocabulary.attributes().size());
        required = new Condition[vocabulary.attributes().size()];
        banned = new ClearableInts(vocabulary.atomCount());
        usedGroups = new ClearableInts(vocabulary.groups().size());
    }

    /** Whether values can be found, for any attributes, that meet the rule's conditions and rule out its entries. */
    boolean findsAssignment(Rule rule) {
        return choose(List.of(rule)) && touched.stream().allMatch(this::joinsGroups);
    }

    @Nullable
    Witness findSituation(List<Rule> firing) {
        if (!choose(firing)) {
            return null;
        }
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
        return new Witness(Conjunction.of(facts), longWitness == null ? 0 : longWitness.shared());
    }

    private boolean choose(List<Rule> firing) {
        choice.clear();
        banned.clear();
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
        for (int i = 0; both != null && i < both.size(); i++) {
            if (!banned.isSet(both.atom(i))) {
                setChoice(condition.attribute(), both.value(i));
                required[condition.attributeIndex()] = both;
                return true;
            }
        }
        return false;
    }

    /** Takes the cheapest way: one that changes nothing, then one that keeps every choice, then any. */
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
        for (int i = 0; avoided == null && i < entry.size(); i++) {
            avoided = chooseOutside(entry.get(i)) ? entry.get(i) : null;
        }
        for (int i = 0; avoided != null && i < avoided.size(); i++) {
            banned.set(avoided.atom(i), 1);
        }
        return avoided != null;
    }

    private boolean chooseOutside(Condition condition) {
        Attribute attribute = condition.attribute();
        for (int value = choice.get(attribute.index()); value < attribute.size(); value++) {
            if (!condition.allows(value) && allows(attribute, value)) {
                setChoice(attribute, value);
                return true;
            }
        }
        return false;
    }

    /** Adds the facts that lead to some allowed value of a concluded attribute. */
    private boolean reach(Attribute attribute) {
        for (int value = choice.get(attribute.index()) - 1; value < attribute.size(); value++) {
            for (Witness witness : allows(attribute, value) ? witnesses.of(attribute.is(value)) : List.<Witness>of()) {
                if ((witness.shared() == 0 || longWitness == null) && allowsAll(witness.listed())) {
                    witness.listed().forEach(this::require);
                    longWitness = witness.shared() > 0 ? witness : longWitness;
                    return true;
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
        for (int i = 0; i < condition.size(); i++) {
            if (allows(condition.attribute(), condition.value(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean allows(Attribute attribute, int value) {
        Condition condition = requiredOf(attribute);
        return (condition == null || condition.allows(value)) && !banned.isSet(attribute.firstAtom() + value);
    }

    private @Nullable Condition requiredOf(Attribute attribute) {
        return choice.isSet(attribute.index()) ? required[attribute.index()] : null;
    }

    private void setChoice(Attribute attribute, int value) {
        if (!choice.isSet(attribute.index())) {
            touched.add(attribute);
            required[attribute.index()] = null;
        }
        choice.set(attribute.index(), value + 1);
    }

    private Condition chosen(Attribute attribute) {
        return attribute.is(choice.get(attribute.index()) - 1);
    }

    private boolean joinsGroups(Attribute attribute) {
        for (int group : rules.vocabulary().groupsOf(chosen(attribute).atom())) {
            if (!usedGroups.mark(group)) {
                return false;
            }
        }
        return true;
    }
}
