package dev.commonground.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.collect.Lists;
import dev.commonground.diff.Answer;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.LostAnswer;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.diff.SafeguardChange;
import dev.commonground.export.JsonOutput;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** {@code diff.json}. */
final class DiffJson {
    private DiffJson() {}

    static void write(PolicyDiff diff, OutputStream out) throws IOException {
        JsonGenerator json = JsonOutput.open(out, 3);
        json.writeNumberField("format", ParsedFile.FORMAT);
        json.writeBooleanField("equivalent", diff.isEquivalent());
        list(json, "changes", diff.changes(), DiffJson::change);
        list(
                json,
                "vocabulary",
                diff.vocabulary(),
                change -> object(
                        "change",
                        Names.of(change.kind()),
                        "attribute",
                        change.attribute(),
                        "before",
                        change.before(),
                        "after",
                        change.after()));
        list(
                json,
                "undecided",
                diff.undecided(),
                open -> object("attribute", open.attribute(), "reason", open.reason()));
        list(json, "lostAnswers", diff.lostAnswers(), DiffJson::lostAnswer);
        list(json, "safeguards", diff.safeguards(), DiffJson::safeguard);
        list(
                json,
                "unread",
                diff.unread(),
                file -> object("side", Names.of(file.side()), "file", file.file(), "reason", file.reason()));
        list(json, "remarks", diff.remarks(), remark -> remark);
        JsonOutput.finish(json);
    }

    private static <T> void list(JsonGenerator json, String name, List<T> items, Function<T, Object> data)
            throws IOException {
        json.writeFieldName(name);
        JsonOutput.data(json, Lists.map(items, data));
    }

    private static Map<String, Object> lostAnswer(LostAnswer lost) {
        Answer after = lost.after();
        return object(
                "attribute", lost.attribute(),
                "facts", TermData.of(lost.facts()),
                "before", lost.before().asGiven(),
                "after", after == null ? object("status", "refused", "reason", lost.refusal()) : after.asGiven());
    }

    private static Map<String, Object> safeguard(SafeguardChange change) {
        return object(
                "change", Names.of(change.kind()),
                "safeguard", change.safeguard(),
                "subject", change.subject(),
                "before", change.before(),
                "after", change.after());
    }

    private static Map<String, Object> change(DecisionChange change) {
        return object(
                "attribute",
                change.attribute(),
                "situation",
                TermData.of(change.situation()),
                "when",
                TermData.of(change.when()),
                "elsewhereToo",
                !change.isWhole(),
                "before",
                change.before().toData(),
                "after",
                change.after().toData(),
                "lostGround",
                change.lostGround(),
                "direction",
                change.direction() == DecisionChange.Direction.NONE ? "" : Names.of(change.direction()));
    }

    /** Takes keys and values in turn, and leaves out each empty text. */
    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int at = 0; at < keysAndValues.length; at += 2) {
            if (!keysAndValues[at + 1].equals("")) {
                object.put(keysAndValues[at].toString(), keysAndValues[at + 1]);
            }
        }
        return object;
    }
}
