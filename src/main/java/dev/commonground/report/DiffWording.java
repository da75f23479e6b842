package dev.commonground.report;

import dev.commonground.collect.Lists;
import dev.commonground.diff.Answer;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.LostAnswer;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.diff.SafeguardChange;
import dev.commonground.diff.UnreadFile;
import dev.commonground.diff.VocabularyChange;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Phrases;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts a diff into words for every format. All user text passes through the format's own escaping function. */
final class DiffWording {
    private static final int MOST_CONDITIONS = 40;
    private static final int LONGEST_TEXT = 300;

    private final UnaryOperator<String> marking;

    /** A list under a heading, which is left out if it has no items. */
    record Section(String heading, List<String> items) {}

    DiffWording(UnaryOperator<String> marking) {
        this.marking = marking;
    }

    String quoted(Object text) {
        return marking.apply(Invisibles.escape(Phrases.shortened(text.toString(), LONGEST_TEXT)));
    }

    private String names(List<String> texts) {
        return Phrases.names(Lists.map(texts, this::quoted));
    }

    /** The whole result in one sentence, which holds no user text. */
    static String headline(PolicyDiff diff) {
        String further = further(diff);
        if (diff.isEquivalent()) {
            return "No decision changes: it is proved that both sides decide alike in every situation"
                    + (diff.vocabulary().isEmpty() ? "" : " that both take")
                    + (diff.mayGain() ? ", except that some facts with inputs left out may now get an answer" : "")
                    + further + ".";
        }
        long away = diff.changes().stream()
                .filter(change -> change.direction() == DecisionChange.Direction.AWAY)
                .count();
        long added = diff.vocabulary().stream()
                .filter(VocabularyChange::concernsADecision)
                .count();
        return (diff.changes().isEmpty()
                        ? diff.lostAnswers().isEmpty() ? "No change was found" : "Some facts lose their answer"
                        : Phrases.count(diff.changes().size(), "change") + " in "
                                + Phrases.number(diff.byDecision().size()) + " of "
                                + Phrases.count(diff.compared(), "decision"))
                + (away == 0 ? "" : "; " + Phrases.number(away) + " away from the winning end")
                + (diff.changes().isEmpty() || diff.lostAnswers().isEmpty()
                        ? ""
                        : "; some facts also lose their answer")
                + (added == 0 ? "" : "; " + Phrases.count(added, "decision") + " that only one side makes")
                + (diff.concernsDocuments() ? "; documents may be read or judged differently" : "")
                + (diff.undecided().isEmpty()
                        ? ""
                        : "; " + Phrases.count(diff.undecided().size(), "decision") + " not fully compared")
                + further
                + ".";
    }

    /** What a reviewer must know besides the changed decisions. */
    private static String further(PolicyDiff diff) {
        long weakened = diff.safeguards().stream()
                .filter(change -> change.kind() != VocabularyChange.Kind.ADDED)
                .count();
        long unread = diff.unread().stream().map(UnreadFile::file).distinct().count();
        return (weakened == 0 ? "" : "; " + Phrases.count(weakened, "safeguard") + " gone or changed")
                + (unread == 0 ? "" : "; " + Phrases.count(unread, "file") + " not read");
    }

    /** The lists that follow the headline in every format, other than the changes. */
    List<Section> sections(PolicyDiff diff) {
        return List.of(
                new Section("Not read", Lists.map(diff.unread(), this::unread)),
                new Section("Not fully compared", Lists.map(diff.undecided(), this::undecided)),
                new Section("Safeguards", Lists.map(diff.safeguards(), this::safeguard)),
                new Section("Lost answers", Lists.map(diff.lostAnswers(), this::lostAnswer)),
                new Section("Remarks", Lists.map(diff.remarks(), this::quoted)));
    }

    Section vocabulary(PolicyDiff diff) {
        return new Section("Vocabulary", Lists.map(diff.vocabulary(), this::vocabulary));
    }

    private String lostAnswer(LostAnswer lost) {
        Answer after = lost.after();
        String now = after == null
                ? "the facts are refused (" + quoted(lost.refusal()) + ")"
                : after.missing().isEmpty() ? "it is " + outcome(after) : "it waits for " + names(after.missing());
        return quoted(lost.attribute())
                + (lost.before().isDecided()
                        ? " was " + outcome(lost.before())
                        : " was certain to have " + names(lost.before().certainMembers()))
                + (lost.facts().isEmpty()
                        ? " given no facts"
                        : " given just "
                                + Phrases.some(Lists.map(lost.facts(), this::quoted), MOST_CONDITIONS, " and "))
                + "; now " + now;
    }

    private String safeguard(SafeguardChange change) {
        String subject = switch (change.safeguard()) {
            case "guarantee" -> "the guarantee ";
            case "gate" -> "the gate ";
            case "final" -> "the final rule ";
            default -> change.safeguard() + " of ";
        };
        return subject + quoted(change.subject()) + became(change.kind(), change.before(), change.after());
    }

    private String unread(UnreadFile file) {
        return switch (file.side()) {
                    case BEFORE -> "on the earlier side, ";
                    case AFTER -> "on the later side, ";
                    case BOTH -> "the same on both sides, ";
                }
                + quoted(file.file()) + ": " + quoted(file.reason());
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
                        : "when " + Phrases.some(Lists.map(change.when(), this::quoted), MOST_CONDITIONS, " and "))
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

    /** Names the teams whose rules no longer decide in the changes of one decision; empty if there are none. */
    String lostGround(List<DecisionChange> changes) {
        List<String> teams = changes.stream()
                .flatMap(change -> change.lostGround().stream())
                .distinct()
                .sorted()
                .toList();
        return teams.isEmpty()
                ? ""
                : "Rules that lost ground are from "
                        + Phrases.some(Lists.map(teams, this::quoted), MOST_CONDITIONS, ", ") + ".";
    }

    private String vocabulary(VocabularyChange change) {
        return (change.attribute().isEmpty() ? "A group of exclusive" : quoted(change.attribute()))
                + became(change.kind(), change.before(), change.after());
    }

    private String became(VocabularyChange.Kind kind, String before, String after) {
        return switch (kind) {
            case ADDED -> " is new: " + quoted(after);
            case REMOVED -> " is gone: " + quoted(before);
            case CHANGED -> " was " + quoted(before) + ", and is now " + quoted(after);
        };
    }

    private String undecided(PolicyDiff.Undecided open) {
        return quoted(open.attribute()) + " is not fully compared: " + quoted(open.reason());
    }
}
