package dev.commonground.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.commonground.check.Findings;
import dev.commonground.collect.Lists;
import dev.commonground.collect.Maps;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.InputChecks;
import dev.commonground.diagnostic.Severity;
import dev.commonground.diagnostic.Wording;
import dev.commonground.document.EnforceResult;
import dev.commonground.document.Enforcer;
import dev.commonground.document.Violation;
import dev.commonground.export.JsonOutput;
import dev.commonground.source.Place;
import dev.commonground.source.TermData;
import dev.commonground.text.Invisibles;
import dev.commonground.text.Names;
import dev.commonground.text.Phrases;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The console output and the files of {@code enforce}. Each gate counts as a check, and each violation as a finding of it. */
public final class EnforceReport {
    /** The name of each format's file. There is no page. */
    public static final Map<ReportFormat, String> FILE_NAMES = Collections.unmodifiableMap(new EnumMap<>(Map.of(
            ReportFormat.JSON, "enforce.json",
            ReportFormat.SARIF, "enforce.sarif",
            ReportFormat.JUNIT, "enforce.xml",
            ReportFormat.MARKDOWN, "enforce.md",
            ReportFormat.GITHUB, "enforce-annotations.txt")));

    private static final int MOST_GATES = 50;
    private static final int MOST_SKIPPED = 20;

    private final EnforceResult result;
    private final List<String> skipped;
    private final Listing listing;

    /** Takes the files that were skipped, each with its reason. */
    public EnforceReport(EnforceResult result, List<String> skipped) {
        this.result = result;
        this.skipped = skipped;
        Map<String, CheckType> checks = new LinkedHashMap<>();
        checks.put("", InputChecks.INVALID);
        result.gates().forEach(gate -> checks.put(gate.id(), checkOf(gate)));
        List<Finding> findings = new ArrayList<>(result.unreadable());
        result.violations()
                .forEach(listed -> findings.add(findingOf(
                        listed, requireNonNull(checks.get(listed.violation().gate())))));
        listing = new Listing(
                List.copyOf(checks.values()),
                findings,
                result.unreadableCount() + violationCount(),
                finding -> finding.check().equals(InputChecks.INVALID) || result.fails(finding.severity()),
                "");
    }

    private long violationCount() {
        return result.count(Severity.ERROR) + result.count(Severity.WARNING);
    }

    private static CheckType checkOf(EnforceResult.GateTally gate) {
        String description = gate.description();
        return new CheckType(
                gate.id(),
                gate.severity(),
                CheckType.Leeway.NONE,
                Invisibles.escape(
                        description.isEmpty()
                                ? "A document does not pass the gate " + gate.id() + "."
                                : Phrases.shortened(description.replace('\n', ' '))),
                Invisibles.escape("Change the document, or ask " + gate.team() + " for an exception."));
    }

    private static Finding findingOf(EnforceResult.Listed listed, CheckType check) {
        Violation violation = listed.violation();
        EnforceResult.Origin origin = listed.origin();
        boolean isDependency = !origin.dependency().isEmpty();
        boolean isAboutThePom = origin.lacksItsPom() && violation.path().equals("licenses");
        String title = isAboutThePom
                ? "its POM, or a parent of that, cannot be read, so its licences are unknown"
                : violation.title();
        Finding.Builder finding =
                Finding.of(check, violation.place(), (isDependency ? origin.dependency() + ": " : "") + title);
        if (isDependency) {
            finding.detail(
                    origin.via().isEmpty()
                            ? "It is a direct dependency."
                            : "It comes in by " + String.join(" > ", origin.via()) + " > " + origin.dependency() + ".");
        }
        for (String line : violation.details()) {
            finding.detail(
                    isAboutThePom && line.startsWith("Fix: ")
                            ? "Fix: let Maven fetch that POM, or depend on a version whose POM is valid."
                            : line);
        }
        return finding.needingNoFix();
    }

    private String status() {
        return result.passed() ? "passed" : "failed";
    }

    /** Such as {@code 12 documents: 2 errors, 0 warnings}. It holds no user text. */
    public String tally() {
        return Phrases.count(result.documents(), "document") + ": "
                + Phrases.count(result.count(Severity.ERROR), "error") + ", "
                + Phrases.count(result.count(Severity.WARNING), "warning")
                + (result.unreadableCount() == 0
                        ? ""
                        : "; " + Phrases.number(result.unreadableCount()) + " more could not be read");
    }

    public String annotations() {
        return GitHubAnnotations.of(listing.findings());
    }

    public void log(Log log) {
        int shown = ConsoleReport.write(listing.findings(), false, listing.fails(), log);
        if (shown < listing.total()) {
            log.insist(
                    Severity.NOTE,
                    "Not shown here: " + Phrases.number(listing.total() - shown) + " more. See enforce.json.");
        }
        for (String gate : result.cutShort()) {
            log.write(
                    Severity.WARNING,
                    Invisibles.escape("A document violates " + gate + " more often than the "
                            + Phrases.number(Enforcer.MOST_VIOLATIONS) + " times that are counted."));
        }
        if (!skipped.isEmpty()) {
            log.info(Invisibles.escape("Skipped: " + Phrases.some(skipped, MOST_SKIPPED, ", ") + "."));
        }
        List<EnforceResult.GateTally> gates = result.gates();
        for (int at = 0; at < gates.size(); at++) {
            EnforceResult.GateTally gate = gates.get(at);
            long applied = gate.applied();
            if (applied == 0) {
                log.insist(
                        Severity.WARNING,
                        Invisibles.escape("The gate " + gate.id() + " applied to no document"
                                + (result.documents() == 0 ? "." : ": none has " + Wording.allOf(gate.when()) + ".")));
            } else if (at < MOST_GATES) {
                log.info(Invisibles.escape("The gate " + gate.id() + " applied to " + Phrases.count(applied, "document")
                        + ", of which " + Phrases.number(applied - gate.violating()) + " passed."));
            }
        }
        log.info("Judged " + tally() + ".");
    }

    /** Takes one of the formats of {@link #FILE_NAMES}. */
    public void write(ReportFormat format, String category, OutputStream out) throws IOException {
        switch (format) {
            case JSON -> JsonOutput.write(json(), 2, out);
            case SARIF ->
                SarifReport.write(
                        listing,
                        new Findings.Baselined(false, List.of(), List.of()),
                        Maps.of("status", status(), "documents", result.documents()),
                        new ReviewContext(
                                category.isEmpty() ? "common-ground/enforce" : category + "/enforce",
                                change -> List.of()),
                        out);
            case JUNIT -> JUnitReport.write(listing, out);
            case MARKDOWN ->
                MarkdownReport.write(
                        new StringBuilder("## Common Ground: " + status() + "\n\n- Judged " + tally() + ".\n"),
                        listing,
                        "enforce.json",
                        out);
            case GITHUB -> out.write(annotations().getBytes(UTF_8));
            case HTML -> throw new IllegalArgumentException("`enforce` writes no page");
        }
    }

    private Map<String, Object> json() {
        List<EnforceResult.Listed> violations = result.violations();
        int first = result.unreadable().size();
        return Maps.of(
                "format", 1,
                "status", status(),
                "documents", result.documents(),
                "violations",
                        Lists.view(
                                violations.size(),
                                at -> violation(
                                        violations.get(at), listing.findings().get(first + at))),
                "unreadable", Lists.mappedView(result.unreadable(), EnforceReport::unreadable),
                "unlisted", listing.total() - listing.findings().size(),
                "gates", Lists.map(result.gates(), this::gate),
                "skipped", skipped);
    }

    private static Map<String, Object> violation(EnforceResult.Listed listed, Finding finding) {
        Violation violation = listed.violation();
        boolean isDependency = !listed.origin().dependency().isEmpty();
        return Maps.of(
                "gate", violation.gate(),
                "severity", Names.of(finding.severity()),
                "file", finding.place().source().projectPath(),
                "document", listed.origin().number(),
                "line", finding.place().line(),
                "column", finding.place().column(),
                "dependency", isDependency ? listed.origin().dependency() : null,
                "via", isDependency ? listed.origin().via() : null,
                "path", violation.path(),
                "items", violation.items(),
                "facts", TermData.of(violation.facts()),
                "rules", violation.ruleIds(),
                "message", FindingText.message(finding));
    }

    private static Map<String, Object> unreadable(Finding finding) {
        Place place = finding.place();
        return Maps.of(
                "file",
                place.source().projectPath(),
                "line",
                place.line(),
                "column",
                place.column(),
                "message",
                FindingText.message(finding));
    }

    private Map<String, Object> gate(EnforceResult.GateTally gate) {
        return Maps.of(
                "id", gate.id(),
                "severity", Names.of(gate.severity()),
                "applied", gate.applied(),
                "violated", gate.violating());
    }
}
