package dev.commonground.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Findings;
import dev.commonground.check.TableResult;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Wording;
import dev.commonground.explain.GuaranteeView;
import dev.commonground.explain.TableView;
import dev.commonground.export.JsonOutput;
import dev.commonground.source.ParsedFile;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import dev.commonground.source.TermData;
import dev.commonground.text.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** {@code report.json}. */
final class JsonReport {
    private static final int MOST_RELATED = 1_000;
    private static final int MOST_BASELINED = 1_000;

    private JsonReport() {}

    static void write(CheckResult result, OutputStream out) throws IOException {
        JsonGenerator json = JsonOutput.open(out, 3);
        json.writeNumberField("format", ParsedFile.FORMAT);
        json.writeStringField("status", result.status());
        json.writeStringField("verdict", Names.of(result.verdict()));
        json.writeStringField("strategy", result.strategyName());
        json.writeBooleanField("strict", result.isStrict());
        summary(json, result);
        json.writeArrayFieldStart("findings");
        for (Finding finding : result.findings()) {
            finding(json, finding);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("unlisted");
        for (Map.Entry<CheckType, Integer> entry : result.unlisted().entrySet()) {
            json.writeNumberField(entry.getKey().id(), entry.getValue().intValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("accepted");
        for (Findings.Accepted accepted : result.accepted()) {
            json.writeStartObject();
            json.writeStringField("check", accepted.check().id());
            json.writeStringField("rule", accepted.rule());
            json.writeStringField("reason", accepted.reason());
            JsonOutput.strings(json, "with", List.copyOf(accepted.with()));
            place(json, accepted.place());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("guarantees");
        for (GuaranteeView promise : GuaranteeView.all(result)) {
            json.writeStartObject();
            json.writeStringField("id", promise.id());
            json.writeBooleanField("proved", promise.isProved());
            place(json, promise.place());
            json.writeEndObject();
        }
        json.writeEndArray();
        tables(json, result);
        json.writeArrayFieldStart("baselined");
        for (Finding finding :
                result.baselined().findings().stream().limit(MOST_BASELINED).toList()) {
            finding(json, finding);
        }
        json.writeEndArray();
        JsonOutput.finish(json);
    }

    private static void tables(JsonGenerator json, CheckResult result) throws IOException {
        json.writeArrayFieldStart("tables");
        for (TableView table : TableView.all(result)) {
            json.writeStartObject();
            json.writeStringField("id", table.id());
            json.writeStringField("hitPolicy", Names.of(table.written().hitPolicy()));
            json.writeNumberField("rows", table.size());
            TableResult found = table.result();
            if (found != null) {
                json.writeNumberField("overlappingRows", found.overlapping());
                json.writeStringField("gaps", Names.of(found.gaps()));
            }
            place(json, table.written().place());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void summary(JsonGenerator json, CheckResult result) throws IOException {
        CheckResult.Totals totals = result.totals();
        json.writeObjectFieldStart("summary");
        json.writeNumberField("files", totals.files());
        json.writeNumberField("teams", totals.teams());
        json.writeNumberField("rules", totals.rules());
        json.writeNumberField("examples", totals.examples());
        json.writeNumberField("guarantees", totals.guarantees());
        json.writeNumberField("proved", totals.proved());
        json.writeNumberField("narrowed", totals.narrowed());
        json.writeNumberField("dropped", totals.dropped());
        json.writeNumberField("errors", totals.errors());
        json.writeNumberField("warnings", totals.warnings());
        json.writeNumberField("notes", totals.notes());
        json.writeNumberField("baselined", result.baselined().findings().size());
        json.writeEndObject();
    }

    private static void finding(JsonGenerator json, Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("check", finding.check().id());
        json.writeStringField("severity", Names.of(finding.severity()));
        json.writeStringField("title", Wording.title(finding));
        json.writeStringField("message", FindingText.message(finding));
        JsonOutput.strings(json, "rules", finding.ruleIds());
        place(json, finding.place());
        if (finding.situation() != null) {
            json.writeFieldName("situation");
            JsonOutput.data(json, TermData.of(finding.situation()));
        }
        json.writeArrayFieldStart("related");
        for (QuotedRule rule : finding.related(MOST_RELATED)) {
            json.writeStartObject();
            json.writeStringField("rule", rule.id());
            json.writeStringField("team", rule.team());
            place(json, rule.place());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void place(JsonGenerator json, Place place) throws IOException {
        json.writeStringField("file", place.source().projectPath());
        json.writeNumberField("line", place.line());
        json.writeNumberField("column", place.column());
        if (!place.spot().isEmpty()) {
            json.writeStringField("cell", place.spot());
        }
        if (place.source().isInArtifact()) {
            json.writeStringField("artifact", place.source().artifact());
        }
    }
}
