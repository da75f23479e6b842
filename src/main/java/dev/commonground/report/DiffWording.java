package dev.commonground.report;

import dev.commonground.collect.Mapped;
import dev.commonground.diff.Answer;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.diff.VocabularyChange;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts a diff into words. Each text of a user's goes through a function, by which a format keeps it text. */
final class DiffWording {
    private static final int MOST_CONDITIONS = 40;
    private static final int LONGEST_TEXT = 300;

    private final UnaryOperator<String> marking;

    DiffWording(UnaryOperator<String> marking) {
        this.marking = marking;
    }

    String quoted(Object text) {
        return marking.apply(Invisibles.escape(Phrases.shortened(text.toString(), LONGEST_TEXT)));
    }

    private String names(List<String> texts) {
        return Phrases.names(Mapped.list(texts, this::quoted));
    }

    /** The whole result in one sentence, with no text of a user's. */
    static String headline(PolicyDiff diff) {
        if (diff.isEquivalent()) {
            return "No decision changes: it is proved that both sides decide alike in every situation"
                    + (diff.vocabulary().isEmpty() ? "." : " that both take.");
        }
        long away = diff.changes().stream()
                .filter(change -> change.direction() == DecisionChange.Direction.AWAY)
                .count();
        long added = diff.vocabulary().stream()
                .filter(VocabularyChange::concernsADecision)
                .count();
        return (diff.changes().isEmpty()
                        ? "No change was found"
                        : Phrases.count(diff.changes().size(), "change") + " in "
                                + Phrases.number(diff.byDecision().size()) + " of "
                                + Phrases.count(diff.compared(), "decision"))
                + (away == 0 ? "" : "; " + Phrases.number(away) + " away from the winning end")
                + (added == 0 ? "" : "; " + Phrases.count(added, "decision") + " that only one side makes")
                + (diff.undecided().isEmpty()
                        ? ""
                        : "; " + Phrases.count(diff.undecided().size(), "decision") + " not fully compared")
                + ".";
    }

    /** Such as {@code approvals 2 → 1 when env = prod: was a/x, now b/y}. */
    String change(DecisionChange change) {
        return quoted(change.attribute()) + " " + outcome(change.before()) + " → " + outcome(change.after()) + " "
                + when(change) + ": was " + rules(change.before()) + ", now " + rules(change.after())
                + (change.direction() == DecisionChange.Direction.NONE ? "" : " (" + direction(change) + ")");
    }

    String outcome(Answer answer) {
        return answer.isDecided() ? quoted(answer.text()) : answer.text();
    }

    String when(DecisionChange change) {
        return (change.when().isEmpty()
                        ? "always"
                        : "when " + Phrases.some(Mapped.list(change.when(), this::quoted), MOST_CONDITIONS, " and "))
                + (change.isWhole() ? "" : ", among other cases");
    }

    String rules(Answer answer) {
        return answer.rules().isEmpty() ? "no rule" : names(answer.rules());
    }

    static String direction(DecisionChange change) {
        return change.direction() == DecisionChange.Direction.AWAY
                ? "away from the winning end"
                : "towards the winning end";
    }

    /** For the changes of one decision; empty if no team did. */
    String lostGround(List<DecisionChange> changes) {
        List<String> teams = changes.stream()
                .flatMap(change -> change.lostGround().stream())
                .distinct()
                .sorted()
                .toList();
        return teams.isEmpty()
                ? ""
                : "Rules that lost ground are from "
                        + Phrases.some(Mapped.list(teams, this::quoted), MOST_CONDITIONS, ", ") + ".";
    }

    String vocabulary(VocabularyChange change) {
        String subject = change.attribute().isEmpty() ? "A group of exclusive" : quoted(change.attribute());
        return subject
                + switch (change.kind()) {
                    case ADDED -> " is new: " + quoted(change.after());
                    case REMOVED -> " is gone: " + quoted(change.before());
                    case CHANGED -> " was " + quoted(change.before()) + ", and is now " + quoted(change.after());
                };
    }

    String undecided(PolicyDiff.Undecided open) {
        return quoted(open.attribute()) + " is not fully compared: " + quoted(open.reason());
    }
}
