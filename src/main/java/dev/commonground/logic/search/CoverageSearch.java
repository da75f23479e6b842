package dev.commonground.logic.search;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers an {@link Question.Unanswered} from the attribute's own rules: by whether their conditions cover all values. */
final class CoverageSearch implements Search {
    private final IndexedRules rules;
    private final GapProof proof;
    private final FirstValuesSearch firstValues;
    private final Prover prover;
    private final Set<Attribute> alwaysValued = new HashSet<>();

    CoverageSearch(IndexedRules rules, GapProof proof, FirstValuesSearch firstValues) {
        this.rules = rules;
        this.proof = proof;
        this.firstValues = firstValues;
        prover = new Prover(rules);
    }

    /** Takes the result of any step, for the questions about attributes downstream. */
    void noteAlwaysValued(Attribute attribute) {
        alwaysValued.add(attribute);
    }

    @Override
    public SearchAnswer find(Question question) {
        if (!(question instanceof Question.Unanswered asked)) {
            return SearchAnswer.UNDECIDED;
        }
        Attribute attribute = asked.attribute();
        if (isAlwaysValued(attribute)) {
            return SearchAnswer.NONE;
        }
        List<Conjunction> covered = reliableConditions(attribute);
        asked.known().stream().filter(this::isAlwaysSettled).forEach(covered::add);
        SearchAnswer uncovered = UncoveredValues.find(rules, covered);
        if (!uncovered.isFound()) {
            return uncovered;
        }
        // Some rule that is not reliable may answer there, so the values are tried.
        Conjunction facts = firstValues.hasAFullSituation() ? completed(uncovered.situation(), attribute) : null;
        if (facts == null) {
            return SearchAnswer.UNDECIDED;
        }
        prover.assume(facts);
        return prover.settle(attribute).hasValue(attribute.index())
                ? SearchAnswer.UNDECIDED
                : SearchAnswer.found(facts);
    }

    private boolean isAlwaysValued(Attribute attribute) {
        return proof.isAlwaysValued(attribute) || alwaysValued.contains(attribute);
    }

    /** The conditions under which the attribute is sure to get a value, and that are sure either to hold or to be ruled out. */
    private List<Conjunction> reliableConditions(Attribute attribute) {
        boolean isTied = rules.vocabulary().isTied(attribute.index());
        List<Conjunction> reliable = new ArrayList<>();
        for (int number : rules.byAttribute().all(attribute.index())) {
            Rule rule = rules.get(number);
            if (rules.isLive(number)
                    && (rule.unless().isEmpty() || (!isTied && proof.covers(number)))
                    && isAlwaysSettled(rule.when())) {
                reliable.add(rule.when());
            }
        }
        return reliable;
    }

    private boolean isAlwaysSettled(Conjunction conditions) {
        return conditions.asList().stream()
                .allMatch(condition -> rules.isDerived(condition)
                        ? isAlwaysValued(condition.attribute())
                        : !rules.mayLackAValue(condition.attribute()));
    }

    /** Adds a value for all that the attribute's rules test. Null unless those are inputs that are in no group. */
    private @Nullable Conjunction completed(Conjunction uncovered, Attribute attribute) {
        Set<Attribute> tested = new HashSet<>();
        for (int number : rules.byAttribute().all(attribute.index())) {
            if (rules.isLive(number)) {
                rules.get(number).forEachCondition(condition -> tested.add(condition.attribute()));
            }
        }
        boolean areFreeInputs = tested.stream()
                .noneMatch(other ->
                        rules.isDerived(other.index()) || rules.vocabulary().isTied(other.index()));
        return areFreeInputs ? firstValues.filled(uncovered, tested) : null;
    }
}
