package dev.commonground.diff;

import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.MergedRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * All that differs between two merged policies, over the full situations that both take.
 *
 * @param changes by decision, with those that move away from the winning end first
 * @param compared how many decisions both sides declare
 */
public record PolicyDiff(
        List<DecisionChange> changes, List<VocabularyChange> vocabulary, List<Undecided> undecided, int compared) {

    /** A decision that may have changes which are not listed, and why. */
    public record Undecided(String attribute, String reason) {}

    public static PolicyDiff between(
            MergedRules before, MergedRules after, int solverBudget, Consumer<String> progress) {
        return new Comparison(new IndexedRules(before), new IndexedRules(after), solverBudget).run(progress);
    }

    /** Whether it is proved that both have the same decisions, with the same outcomes. */
    public boolean isEquivalent() {
        return changes.isEmpty()
                && undecided.isEmpty()
                && vocabulary.stream().noneMatch(VocabularyChange::concernsADecision);
    }

    /** The changes of each decision, in their order. */
    public List<List<DecisionChange>> byDecision() {
        return List.copyOf(changes.stream()
                .collect(Collectors.groupingBy(DecisionChange::attribute, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
