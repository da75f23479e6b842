package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.commonground.check.CheckResult;
import dev.commonground.check.Checks;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.export.JsonOutput;
import dev.commonground.source.Change;
import dev.commonground.source.Place;
import dev.commonground.source.SourceFile;
import dev.commonground.source.TextEdit;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code report.sarif}, within what GitHub code scanning accepts. */
final class SarifReport {

    private static final int MOST_RESULTS = 5_000;
    private static final int MOST_RELATED = 100;
    private static final String UNCHANGED = "unchanged";

    private final JsonGenerator json;
    private final ReviewContext context;
    private final Fingerprints fingerprints = new Fingerprints();

    private final Map<String, String> uris = new HashMap<>();

    private SarifReport(JsonGenerator json, ReviewContext context) {
        this.context = context;
        this.json = json;
    }

    static void write(CheckResult result, ReviewContext context, OutputStream out) throws IOException {
        JsonGenerator json = JsonOutput.open(out, 6);
        json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
        json.writeStringField("version", "2.1.0");
        json.writeArrayFieldStart("runs");
        new SarifReport(json, context).run(result);
        json.writeEndArray();
        JsonOutput.finish(json);
    }

    private void run(CheckResult result) throws IOException {
        json.writeStartObject();
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "Common Ground");
        json.writeStringField("semanticVersion", JarResources.version());
        json.writeArrayFieldStart("rules");
        for (CheckType check : Checks.TYPES) {
            describe(check);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
        if (!context.category().isEmpty()) {
            json.writeObjectFieldStart("automationDetails");
            json.writeStringField("id", context.category() + "/");
            json.writeEndObject();
        }
        json.writeStringField("columnKind", "unicodeCodePoints");
        List<Finding> listed = result.findings()
                .subList(0, Math.min(MOST_RESULTS, result.findings().size()));
        json.writeArrayFieldStart("results");
        for (Finding finding : listed) {
            result(finding, result.baselined().isInUse() ? "new" : null);
        }
        for (Finding finding : result.baselined().findings().stream()
                .limit((long) MOST_RESULTS - listed.size())
                .toList()) {
            result(finding, UNCHANGED);
        }
        json.writeEndArray();
        json.writeObjectFieldStart("properties");
        json.writeStringField("verdict", Names.of(result.verdict()));
        json.writeNumberField("unlisted", result.totals().findings() - listed.size());
        json.writeEndObject();
        json.writeEndObject();
    }

    private void describe(CheckType check) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", check.id());
        text("shortDescription", check.summary());
        text("fullDescription", check.summary() + " " + check.advice());
        text("help", check.summary() + "\n\nFix: " + check.advice());
        json.writeObjectFieldStart("defaultConfiguration");
        json.writeStringField("level", Names.of(check.defaultSeverity()));
        json.writeEndObject();
        json.writeEndObject();
    }

    /** @param baselineState null if the run has no baseline */
    private void result(Finding finding, @Nullable String baselineState) throws IOException {
        json.writeStartObject();
        json.writeStringField("ruleId", finding.check().id());
        json.writeNumberField("ruleIndex", Checks.TYPES.indexOf(finding.check()));
        boolean isLetThrough = UNCHANGED.equals(baselineState);
        // GitHub ignores `suppressions`, and would fail a pull request on the level alone.
        json.writeStringField("level", Names.of(isLetThrough ? Severity.NOTE : finding.severity()));
        text(
                "message",
                finding.place().source().isInArtifact() ? FindingText.whole(finding) : FindingText.message(finding));
        json.writeArrayFieldStart("locations");
        json.writeStartObject();
        physicalLocation(finding.place());
        json.writeEndObject();
        json.writeEndArray();
        json.writeArrayFieldStart("relatedLocations");
        int id = 0;
        for (Finding.Label label : finding.labels(MOST_RELATED)) {
            json.writeStartObject();
            json.writeNumberField("id", ++id);
            physicalLocation(label.place());
            text(
                    "message",
                    Invisibles.escape(label.text() + " (" + label.place().shown() + ")"));
            json.writeEndObject();
        }
        json.writeEndArray();
        if (finding.fix() != null) {
            fix(finding.fix());
        }
        if (baselineState != null) {
            json.writeStringField("baselineState", baselineState);
            // SARIF wants it on all results or on none.
            json.writeFieldName("suppressions");
            JsonOutput.data(json, isLetThrough ? List.of(Map.of("kind", "external")) : List.of());
        }
        json.writeObjectFieldStart("partialFingerprints");
        json.writeStringField("commonGroundFinding/v1", fingerprints.of(finding));
        json.writeEndObject();
        json.writeEndObject();
    }

    private void physicalLocation(Place place) throws IOException {
        Place shown = place.inRepository();
        json.writeObjectFieldStart("physicalLocation");
        artifactLocation(shown.source());
        region("region", shown);
        json.writeEndObject();
    }

    /** With no {@code endColumn}, a region reaches to the end of its line. */
    private void region(String key, Place span) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeNumberField("startLine", span.line());
        json.writeNumberField("startColumn", span.column());
        json.writeNumberField("endLine", span.endLine());
        if (span.endColumn() != Place.LINE_END) {
            json.writeNumberField("endColumn", span.endColumn());
        }
        json.writeEndObject();
    }

    private void artifactLocation(SourceFile file) throws IOException {
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField("uri", uris.computeIfAbsent(file.repositoryPath(), SarifReport::uri));
        json.writeStringField("uriBaseId", "%SRCROOT%");
        json.writeEndObject();
    }

    /** Only if every change of the fix can be made. */
    private void fix(Fix fix) throws IOException {
        List<List<TextEdit>> edits =
                fix.changes().stream().map(context.editor()).toList();
        if (edits.isEmpty() || edits.stream().anyMatch(List::isEmpty)) {
            return;
        }
        json.writeArrayFieldStart("fixes");
        json.writeStartObject();
        text(
                "description",
                Invisibles.escape(
                        fix.changes().stream().map(SarifReport::describe).collect(Collectors.joining(" "))));
        json.writeArrayFieldStart("artifactChanges");
        for (List<TextEdit> inOneFile : edits) {
            json.writeStartObject();
            artifactLocation(inOneFile.get(0).span().source());
            json.writeArrayFieldStart("replacements");
            for (TextEdit edit : inOneFile) {
                replacement(edit);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
    }

    private void replacement(TextEdit edit) throws IOException {
        json.writeStartObject();
        region("deletedRegion", edit.span());
        json.writeObjectFieldStart("insertedContent");
        json.writeStringField("text", edit.text());
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String uri(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** In a SARIF message, braces mark placeholders and {@code [text](target)} is a link. */
    private void text(String key, String text) throws IOException {
        String literal = text.replace("{", "{{").replace("}", "}}");
        json.writeObjectFieldStart(key);
        json.writeStringField(
                "text",
                literal.contains("](")
                        ? literal.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
                        : literal);
        json.writeEndObject();
    }

    private static String describe(Change change) {
        if (change instanceof Change.SetKey key) {
            return key.value() == null
                    ? "Remove `" + key.key() + "` from the rule."
                    : "Give the rule `" + Phrases.shortened(key.key() + ": " + key.value()) + "`.";
        }
        return "Remove the rule.";
    }
}
