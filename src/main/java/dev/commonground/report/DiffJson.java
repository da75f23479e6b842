package dev.commonground.report;

import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
import dev.commonground.diff.Answer;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.LostAnswer;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.diff.SafeguardChange;
import dev.commonground.diff.UnreadFile;
import dev.commonground.diff.VocabularyChange;
import dev.commonground.export.JsonOutput;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** {@code diff.json}. */
final class DiffJson {
    private DiffJson() {}

    static void write(PolicyDiff diff, OutputStream out) throws IOException {
        Map<String, Object> document = Maps.of(
                "format", ParsedFile.FORMAT,
                "equivalent", diff.isEquivalent(),
                "changes", Lists.map(diff.changes(), DiffJson::change),
                "vocabulary", Lists.map(diff.vocabulary(), DiffJson::vocabulary),
                "undecided", Lists.map(diff.undecided(), DiffJson::undecided),
                "lostAnswers", Lists.map(diff.lostAnswers(), DiffJson::lostAnswer),
                "safeguards", Lists.map(diff.safeguards(), DiffJson::safeguard),
                "unread", Lists.map(diff.unread(), DiffJson::unread),
                "remarks", diff.remarks());
        JsonOutput.write(document, 3, out);
    }

    private static Map<String, Object> vocabulary(VocabularyChange change) {
        return Maps.withoutEmptyTexts(
                "change", Names.of(change.kind()),
                "attribute", change.attribute(),
                "before", change.before(),
                "after", change.after());
    }

    private static Map<String, Object> undecided(PolicyDiff.Undecided open) {
        return Maps.withoutEmptyTexts("attribute", open.attribute(), "reason", open.reason());
    }

    private static Map<String, Object> unread(UnreadFile file) {
        return Maps.withoutEmptyTexts("side", Names.of(file.side()), "file", file.file(), "reason", file.reason());
    }

    private static Map<String, Object> lostAnswer(LostAnswer lost) {
        Answer after = lost.after();
        return Maps.withoutEmptyTexts(
                "attribute", lost.attribute(),
                "facts", TermData.of(lost.facts()),
                "before", lost.before().asGiven(),
                "after",
                        after == null
                                ? Maps.withoutEmptyTexts("status", "refused", "reason", lost.refusal())
                                : after.asGiven());
    }

    private static Map<String, Object> safeguard(SafeguardChange change) {
        return Maps.withoutEmptyTexts(
                "change", Names.of(change.kind()),
                "safeguard", change.safeguard(),
                "subject", change.subject(),
                "before", change.before(),
                "after", change.after());
    }

    private static Map<String, Object> change(DecisionChange change) {
        boolean hasDirection = change.direction() != DecisionChange.Direction.NONE;
        return Maps.withoutEmptyTexts(
                "attribute", change.attribute(),
                "situation", TermData.of(change.situation()),
                "when", TermData.of(change.when()),
                "elsewhereToo", !change.isWhole(),
                "before", change.before().toData(),
                "after", change.after().toData(),
                "lostGround", change.lostGround(),
                "direction", hasDirection ? Names.of(change.direction()) : null);
    }
}
