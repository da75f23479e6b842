package dev.commonground.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * All that differs between two policies.
 *
 * @param changes with all inputs given; grouped by decision, with those that loosen a decision first
 * @param mayGain whether facts that leave out some inputs may get an answer that they did not have
 * @param remarks notes on what was compared with what
 * @param compared how many decisions both sides declare
 */
public record PolicyDiff(
        List<DecisionChange> changes,
        List<LostAnswer> lostAnswers,
        boolean mayGain,
        List<VocabularyChange> vocabulary,
        List<SafeguardChange> safeguards,
        List<Undecided> undecided,
        List<UnreadFile> unread,
        List<String> remarks,
        int compared) {

    /** A decision that may have changes which are not listed, and why. */
    public record Undecided(String attribute, String reason) {}

    public static PolicyDiff between(
            DiffSide before, DiffSide after, List<String> remarks, int solverBudget, Consumer<String> progress) {
        return new Comparison(before, after, solverBudget).run(remarks, progress);
    }

    /** Whether it is proved that both have the same decisions, and that no facts lose or change their answer. */
    public boolean isEquivalent() {
        return changes.isEmpty()
                && lostAnswers.isEmpty()
                && undecided.isEmpty()
                && !concernsDocuments()
                && vocabulary.stream().noneMatch(VocabularyChange::concernsADecision)
                && unread.stream().allMatch(file -> file.side() == UnreadFile.Where.BOTH);
    }

    /** Whether {@code from}, {@code each} or a gate differs, so that documents may fare differently although facts do not. */
    public boolean concernsDocuments() {
        return safeguards.stream().anyMatch(SafeguardChange::concernsDocuments);
    }

    /** The changes of each decision, in their order. */
    public List<List<DecisionChange>> byDecision() {
        return List.copyOf(changes.stream()
                .collect(Collectors.groupingBy(DecisionChange::attribute, LinkedHashMap::new, Collectors.toList()))
                .values());
    }
}
