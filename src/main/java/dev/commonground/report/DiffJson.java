package dev.commonground.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.collect.Mapped;
import dev.commonground.diff.DecisionChange;
import dev.commonground.diff.PolicyDiff;
import dev.commonground.export.JsonOutput;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** {@code diff.json}. */
final class DiffJson {
    private DiffJson() {}

    static void write(PolicyDiff diff, OutputStream out) throws IOException {
        JsonGenerator json = JsonOutput.open(out, 3);
        json.writeNumberField("format", ParsedFile.FORMAT);
        json.writeBooleanField("equivalent", diff.isEquivalent());
        json.writeFieldName("changes");
        JsonOutput.data(json, Mapped.list(diff.changes(), DiffJson::change));
        json.writeFieldName("vocabulary");
        JsonOutput.data(
                json,
                Mapped.list(
                        diff.vocabulary(),
                        change -> object(
                                "change",
                                Names.of(change.kind()),
                                "attribute",
                                change.attribute(),
                                "before",
                                change.before(),
                                "after",
                                change.after())));
        json.writeFieldName("undecided");
        JsonOutput.data(
                json,
                Mapped.list(diff.undecided(), open -> object("attribute", open.attribute(), "reason", open.reason())));
        JsonOutput.finish(json);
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
