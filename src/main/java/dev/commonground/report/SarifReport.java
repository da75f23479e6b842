package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.commonground.check.CheckResult;
import dev.commonground.check.Findings;
import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code report.sarif} and {@code enforce.sarif}, within what GitHub code scanning accepts. */
final class SarifReport {
    private static final int MOST_RESULTS = 5_000;
    private static final int MOST_RELATED = 100;
    private static final String UNCHANGED = "unchanged";

    private final ReviewContext context;
    private final Fingerprints fingerprints = new Fingerprints();

    private final List<CheckType> checks;

    private SarifReport(List<CheckType> checks, ReviewContext context) {
        this.checks = checks;
        this.context = context;
    }

    static void write(CheckResult result, ReviewContext context, OutputStream out) throws IOException {
        write(Listing.of(result), result.baselined(), Maps.of("verdict", Names.of(result.verdict())), context, out);
    }

    /** Takes the first of the run's properties. */
    static void write(
            Listing listing,
            Findings.Baselined baselined,
            Map<String, Object> properties,
            ReviewContext context,
            OutputStream out)
            throws IOException {
        Map<String, Object> document = Maps.of(
                "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
                "version", "2.1.0",
                "runs", List.of(new SarifReport(listing.checks(), context).run(listing, baselined, properties)));
        JsonOutput.write(document, 6, out);
    }

    private Map<String, Object> run(Listing listing, Findings.Baselined baselined, Map<String, Object> properties) {
        Map<String, Object> driver = Maps.of(
                "name", "Common Ground",
                "semanticVersion", JarResources.version(),
                "rules", Lists.map(checks, SarifReport::rule));
        List<Finding> listed = Lists.first(listing.findings(), MOST_RESULTS);
        List<Object> results = new ArrayList<>();
        for (Finding finding : listed) {
            results.add(result(finding, baselined.isInUse() ? "new" : null));
        }
        for (Finding finding : Lists.first(baselined.findings(), MOST_RESULTS - listed.size())) {
            results.add(result(finding, UNCHANGED));
        }
        Map<String, Object> allProperties = new LinkedHashMap<>(properties);
        allProperties.put("unlisted", listing.total() - listed.size());
        return Maps.of(
                "tool",
                Map.of("driver", driver),
                "automationDetails",
                context.category().isEmpty() ? null : Map.of("id", context.category() + "/"),
                "columnKind",
                "unicodeCodePoints",
                "results",
                results,
                "properties",
                allProperties);
    }

    private static Map<String, Object> rule(CheckType check) {
        return Maps.of(
                "id", check.id(),
                "shortDescription", text(check.summary()),
                "fullDescription", text(check.summary() + " " + check.advice()),
                "help", text(check.summary() + "\n\nFix: " + check.advice()),
                "defaultConfiguration", Map.of("level", Names.of(check.defaultSeverity())));
    }

    /** @param baselineState null if the run has no baseline */
    private Map<String, Object> result(Finding finding, @Nullable String baselineState) {
        boolean isLetThrough = UNCHANGED.equals(baselineState);
        // GitHub ignores `suppressions`, and would fail a pull request on the level alone.
        Severity level = isLetThrough ? Severity.NOTE : finding.severity();
        // SARIF wants `suppressions` on all results or on none.
        List<Object> suppressions = isLetThrough ? List.of(Map.of("kind", "external")) : List.of();
        boolean isInArtifact = finding.place().source().isInArtifact();
        List<Finding.Label> labels = finding.labels(MOST_RELATED);
        return Maps.of(
                "ruleId", finding.check().id(),
                "ruleIndex", checks.indexOf(finding.check()),
                "level", Names.of(level),
                "message", text(isInArtifact ? FindingText.whole(finding) : FindingText.message(finding)),
                "locations", List.of(Map.of("physicalLocation", location(finding.place()))),
                "relatedLocations", Lists.view(labels.size(), at -> relatedLocation(at + 1, labels.get(at))),
                "fixes", finding.fix() == null ? null : fixes(finding.fix()),
                "baselineState", baselineState,
                "suppressions", baselineState == null ? null : suppressions,
                "partialFingerprints", Map.of("commonGroundFinding/v1", fingerprints.of(finding)));
    }

    private static Map<String, Object> relatedLocation(int id, Finding.Label label) {
        String message = Invisibles.escape(label.text() + " (" + label.place().shown() + ")");
        return Maps.of("id", id, "physicalLocation", location(label.place()), "message", text(message));
    }

    private static Map<String, Object> location(Place place) {
        Place shown = place.inRepository();
        return Maps.of("artifactLocation", artifact(shown.source()), "region", region(shown));
    }

    /** With no {@code endColumn}, a region reaches to the end of its line. */
    private static Map<String, Object> region(Place span) {
        return Maps.of(
                "startLine", span.line(),
                "startColumn", span.column(),
                "endLine", span.endLine(),
                "endColumn", span.endColumn() == Place.LINE_END ? null : span.endColumn());
    }

    private static Map<String, Object> artifact(SourceFile file) {
        return Maps.of("uri", uri(file.repositoryPath()), "uriBaseId", "%SRCROOT%");
    }

    /** Null unless every change of the fix can be made. */
    private @Nullable List<Object> fixes(Fix fix) {
        List<List<TextEdit>> edits = Lists.map(fix.changes(), context.editor());
        if (edits.isEmpty() || edits.stream().anyMatch(List::isEmpty)) {
            return null;
        }
        String description = Invisibles.escape(String.join(" ", Lists.map(fix.changes(), SarifReport::describe)));
        return List.of(
                Maps.of("description", text(description), "artifactChanges", Lists.map(edits, SarifReport::change)));
    }

    private static Map<String, Object> change(List<TextEdit> inOneFile) {
        return Maps.of(
                "artifactLocation", artifact(inOneFile.get(0).span().source()),
                "replacements", Lists.map(inOneFile, SarifReport::replacement));
    }

    private static Map<String, Object> replacement(TextEdit edit) {
        return Maps.of("deletedRegion", region(edit.span()), "insertedContent", Map.of("text", edit.text()));
    }

    private static String uri(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** In a SARIF message, braces mark placeholders and {@code [text](target)} is a link. */
    private static Map<String, Object> text(String text) {
        String literal = text.replace("{", "{{").replace("}", "}}");
        String unlinked = literal.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]");
        return Map.of("text", literal.contains("](") ? unlinked : literal);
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
