package dev.commonground.check;

import dev.commonground.analysis.Analysis;
import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Severity;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects findings, applying the configured severities, {@code accept}, the baseline, and the cap on listing. */
public final class Findings {
    /** Of each check, this many warnings or notes are listed, and the rest counted. Errors are all listed. */
    public static final int MOST_LISTED = 1_000;

    /** The order of findings: most severe first, then by place. */
    public static final Comparator<Finding> ORDER = (a, b) -> {
        int order = a.severity().compareTo(b.severity());
        // There may be thousands of these notes, which would hide any other.
        order = order != 0
                ? order
                : Boolean.compare(
                        a.check().equals(NarrowedCheck.TYPE), b.check().equals(NarrowedCheck.TYPE));
        order = order != 0 ? order : a.place().compareTo(b.place());
        order = order != 0 ? order : Integer.compare(Checks.TYPES.indexOf(a.check()), Checks.TYPES.indexOf(b.check()));
        return order != 0 ? order : a.title().sortKey().compareTo(b.title().sortKey());
    };

    /** An entry of {@code accept} that silenced findings, and the ids of the other rules in them. */
    public record Accepted(String rule, CheckType check, String reason, Place place, Set<String> with) {}

    /** The findings that a baseline let through, and the entries that they need. */
    public record Baselined(boolean isInUse, List<Finding> findings, List<Baseline.Entry> entries) {}

    private final Map<CheckType, Severity> configured;

    /** The configured severities, with the checks that {@code strict} raises. */
    private final Map<CheckType, Severity> severities;

    private final List<Finding> listed = new ArrayList<>();
    private final Map<CheckType, Integer> counts = new HashMap<>();
    private final Map<RuleHeader.Acceptance, Accepted> accepted = new LinkedHashMap<>();

    private final Set<RuleHeader.Yield> usedNames = new HashSet<>();

    private final boolean isStrict;
    private final BaselineUsage usage;
    private @Nullable RecordedCases cases;

    /** A severity that is configured for a check wins, even over {@code strict}. */
    public Findings(Map<CheckType, Severity> severities, boolean isStrict, Baseline baseline) {
        this.usage = new BaselineUsage(baseline);
        this.configured = severities;
        this.severities = new HashMap<>(severities);
        this.isStrict = isStrict;
        if (isStrict) {
            Checks.STRICT.forEach(check -> this.severities.putIfAbsent(check, Severity.ERROR));
        }
    }

    boolean isStrict() {
        return isStrict;
    }

    Severity severityOf(CheckType check) {
        return severities.getOrDefault(check, check.defaultSeverity());
    }

    int mostListed(CheckType check) {
        return switch (severityOf(check)) {
            case ERROR -> Integer.MAX_VALUE;
            case WARNING, NOTE -> MOST_LISTED;
            case OFF -> 0;
        };
    }

    /** Adds an error that neither the configuration nor {@code accept} can soften. */
    void refuse(Finding finding) {
        listed.add(finding.withSeverity(Severity.ERROR));
    }

    /** Adds a finding. It keeps its own severity, which may be above its check's default, unless the check has a configured one. */
    public void add(Finding finding) {
        addAsItIs(graded(finding));
    }

    Finding graded(Finding finding) {
        return finding.withSeverity(severities.getOrDefault(finding.check(), finding.severity()));
    }

    /** Adds a finding that hides no fault, and that {@code strict} therefore does not raise. */
    void addHarmless(Finding finding) {
        addAsItIs(finding.withSeverity(configured.getOrDefault(finding.check(), finding.severity())));
    }

    /**
     * Adds a finding that an earlier release did not report. It stays a note whatever the check's severity, so that a build that passed
     * still passes.
     */
    void addAsNote(CheckType check, Supplier<Finding> finding) {
        if (severityOf(check) != Severity.OFF) {
            addAsItIs(finding.get().withSeverity(Severity.NOTE));
        }
    }

    /**
     * Grades a finding about a required attribute. It stays an error if its check is {@code off}, which users set only to silence the
     * check's notes.
     */
    Finding gradedAsRequired(Finding finding) {
        Severity severity = severities.getOrDefault(finding.check(), Severity.ERROR);
        return finding.withSeverity(severity == Severity.OFF ? Severity.ERROR : severity);
    }

    void addAsItIs(Finding graded) {
        if (!usage.takes(graded)) {
            list(graded);
        }
    }

    private void list(Finding graded) {
        if (graded.severity() == severityOf(graded.check())) {
            addPastTheBaseline(graded.check(), () -> graded);
        } else {
            listed.add(graded);
        }
    }

    /** Like the other {@code add}, but builds the finding only if it will be listed, or the baseline must see it. */
    void add(CheckType check, Supplier<Finding> finding) {
        Supplier<Finding> made = usage.concerns(check, severityOf(check)) ? new Lazy<>(finding) : finding;
        if (!usage.concerns(check, severityOf(check)) || !usage.takes(made.get().withSeverity(severityOf(check)))) {
            addPastTheBaseline(check, made);
        }
    }

    void addPastTheBaseline(CheckType check, Supplier<Finding> finding) {
        if (counts.merge(check, 1, Integer::sum) <= mostListed(check)) {
            listed.add(finding.get().withSeverity(severityOf(check)));
        }
    }

    /** Adds a finding about situations that have no answer, with those situations for the baseline to compare. */
    void addNoAnswer(Analysis analysis, CheckType check, Supplier<Finding> finding, List<NoAnswer> ways) {
        if (usage.concerns(check, severityOf(check))) {
            addNoAnswer(analysis, graded(finding.get()), ways);
        } else {
            addPastTheBaseline(check, finding);
        }
    }

    void addNoAnswer(Analysis analysis, Finding graded, List<NoAnswer> ways) {
        Finding left = usage.concerns(graded.check(), graded.severity())
                ? recordedCases(analysis).unlessCovered(graded, ways)
                : graded;
        if (left != null) {
            list(left);
        }
    }

    /** Adds the bypasses of one final rule, each with its graded finding. Only one of the findings is reported. */
    void addBypasses(Analysis analysis, List<RecordedCases.Bypass> ways) {
        Finding first = ways.get(0).finding();
        Finding left = usage.concerns(first.check(), first.severity())
                ? recordedCases(analysis).unlessCovered(ways)
                : first;
        if (left != null) {
            list(left);
        }
    }

    private RecordedCases recordedCases(Analysis analysis) {
        if (cases == null) {
            cases = new RecordedCases(usage, analysis);
        }
        return cases;
    }

    void addUnlessAccepted(CheckType check, Rule rule, List<Rule> others, Supplier<Finding> finding) {
        if (!accept(check, rule, others)) {
            add(check, finding);
        }
    }

    /** Says whether the rule accepts a finding of this check, and if so counts the entry as used. */
    boolean accept(CheckType check, Rule rule, List<Rule> others) {
        RuleHeader.Acceptance entry = rule.header().acceptance(check);
        if (entry != null
                && !entry.with().isEmpty()
                && (others.isEmpty() || !others.stream().allMatch(other -> entry.covers(other.header())))) {
            return false;
        }
        if (entry != null) {
            entry.with().stream()
                    .filter(named -> others.stream().anyMatch(other -> named.names(other.header())))
                    .forEach(usedNames::add);
            Set<String> with = accepted.computeIfAbsent(
                            entry,
                            unused -> new Accepted(rule.id(), check, entry.reason(), entry.place(), new TreeSet<>()))
                    .with();
            others.forEach(other -> with.add(other.id()));
        }
        return entry != null;
    }

    boolean hasBaseline() {
        return usage.baseline.isInUse();
    }

    /** Whether the baseline is of format 2 or later. It then needs a finding for each dead rule and each fact, where format 1 groups them. */
    boolean hasDetailedBaseline() {
        return hasBaseline() && !usage.isFormatOne();
    }

    boolean isInBaseline(Baseline.Entry entry) {
        return usage.knows(entry);
    }

    /** The entries of the baseline that no finding used. Those of a check that is off do not count as unused. */
    Map<Baseline.Entry, Place> unusedOfBaseline() {
        Map<Baseline.Entry, Place> unused = new LinkedHashMap<>(usage.baseline.entries());
        unused.keySet().removeIf(entry -> {
            CheckType check = CheckType.find(Checks.TYPES, entry.check());
            return usage.used.contains(entry) || (check != null && severityOf(check) == Severity.OFF);
        });
        return unused;
    }

    Map<Baseline.Entry, Place> unsureOfBaseline() {
        Map<Baseline.Entry, Place> unsure = new LinkedHashMap<>(usage.baseline.entries());
        unsure.keySet().retainAll(usage.unsure);
        return unsure;
    }

    /** What the baseline let through. */
    Baselined baselined() {
        return new Baselined(
                hasBaseline(), usage.covered.stream().sorted(ORDER).toList(), BaselineUsage.sorted(usage.used));
    }

    boolean wasUsed(RuleHeader.Yield named) {
        return usedNames.contains(named);
    }

    boolean wasUsed(RuleHeader.Acceptance entry) {
        return accepted.containsKey(entry);
    }

    /** How many findings have a severity, listed or not. */
    int count(Severity severity) {
        int count = (int) listed.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
        for (Map.Entry<CheckType, Integer> rest : unlisted().entrySet()) {
            count += severityOf(rest.getKey()) == severity ? rest.getValue() : 0;
        }
        return count;
    }

    /** Adds a line to each error so far. */
    void annotateErrors(String line) {
        listed.replaceAll(finding -> finding.severity() == Severity.ERROR ? finding.withDetail(line) : finding);
    }

    List<Finding> listed() {
        return listed.stream().sorted(ORDER).toList();
    }

    /** For each check past the cap, how many findings are not listed. */
    Map<CheckType, Integer> unlisted() {
        Map<CheckType, Integer> unlisted = new LinkedHashMap<>();
        for (CheckType check : Checks.TYPES) {
            if (mostListed(check) > 0 && counts.getOrDefault(check, 0) > mostListed(check)) {
                unlisted.put(check, counts.getOrDefault(check, 0) - mostListed(check));
            }
        }
        return unlisted;
    }

    List<Accepted> accepted() {
        return accepted.values().stream()
                .sorted(Comparator.comparing(Accepted::place))
                .toList();
    }
}
