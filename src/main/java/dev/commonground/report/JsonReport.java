package dev.commonground.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.check.Findings;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Names;
import dev.commonground.policy.Place;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** {@code report.json}. */
final class JsonReport {
    private static final int MOST_RELATED = 1_000;

    private JsonReport() {}

    static void write(CheckResult result, OutputStream out) throws IOException {
        JsonGenerator json = JsonOutput.open(out, 3);
        json.writeNumberField("format", Policy.FORMAT);
        json.writeStringField("status", result.status());
        json.writeStringField("verdict", Names.of(result.verdict()));
        json.writeStringField("strategy", Names.of(result.strategy()));
        summary(json, result);
        json.writeArrayFieldStart("findings");
        for (Finding finding : result.findings()) {
            finding(json, finding);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("unlisted");
        for (Map.Entry<Check, Integer> entry : result.unlisted().entrySet()) {
            json.writeNumberField(entry.getKey().id(), entry.getValue().intValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("accepted");
        for (Findings.Accepted accepted : result.accepted()) {
            json.writeStartObject();
            json.writeStringField("check", accepted.acceptance().check().id());
            json.writeStringField("rule", accepted.rule());
            json.writeStringField("reason", accepted.acceptance().reason());
            JsonOutput.strings(json, "with", List.copyOf(accepted.with()));
            place(json, accepted.acceptance().place());
            json.writeEndObject();
        }
        json.writeEndArray();
        JsonOutput.finish(json);
    }

    private static void summary(JsonGenerator json, CheckResult result) throws IOException {
        CheckResult.Totals totals = result.totals();
        json.writeObjectFieldStart("summary");
        json.writeNumberField("files", result.policy().files());
        json.writeNumberField("teams", totals.teams());
        json.writeNumberField("rules", totals.rules());
        json.writeNumberField("examples", result.policy().examples().size());
        json.writeNumberField("narrowed", totals.narrowed());
        json.writeNumberField("dropped", totals.dropped());
        json.writeNumberField("errors", totals.errors());
        json.writeNumberField("warnings", totals.warnings());
        json.writeNumberField("notes", totals.notes());
        json.writeEndObject();
    }

    private static void finding(JsonGenerator json, Finding finding) throws IOException {
        json.writeStartObject();
        json.writeStringField("check", finding.check().id());
        json.writeStringField("severity", Names.of(finding.severity()));
        json.writeStringField("title", finding.title());
        json.writeStringField("message", FindingText.message(finding));
        JsonOutput.strings(json, "rules", finding.ruleIds());
        place(json, finding.place());
        if (finding.situation() != null) {
            json.writeFieldName("situation");
            JsonOutput.conditions(json, finding.situation());
        }
        json.writeArrayFieldStart("related");
        for (Rule rule : finding.related(MOST_RELATED)) {
            json.writeStartObject();
            json.writeStringField("rule", rule.id());
            json.writeStringField("team", rule.origin().team());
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
        if (place.source().isInArtifact()) {
            json.writeStringField("artifact", place.source().artifact());
        }
    }
}
