package dev.commonground.check;

import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Collects findings, applying the configured severities, {@code accept}, and the cap on listing. */
public final class Findings {
    /** Of each check, this many warnings or notes are listed, and the rest counted. Errors are all listed. */
    public static final int MOST_LISTED = 1_000;

    /** An entry of {@code accept} that silenced findings, and the ids of the other rules in them. */
    public record Accepted(String rule, RuleHeader.Acceptance acceptance, Set<String> with) {}

    private final Map<Check, Severity> severities;
    private final List<Finding> listed = new ArrayList<>();
    private final Map<Check, Integer> counts = new EnumMap<>(Check.class);
    private final Map<RuleHeader.Acceptance, Accepted> accepted = new LinkedHashMap<>();
    private final Set<RuleHeader.Acceptance> inDoubt = new HashSet<>();

    public Findings(Map<Check, Severity> severities) {
        this.severities = severities;
    }

    public Severity severityOf(Check check) {
        return severities.getOrDefault(check, check.defaultSeverity());
    }

    /** Adds an error that neither the configuration nor {@code accept} can soften. */
    void refuse(Finding finding) {
        listed.add(finding.withSeverity(Severity.ERROR));
    }

    /** A finding may come graver than its check's default, which holds unless the check is configured. */
    public void add(Finding finding) {
        if (finding.severity() != finding.check().defaultSeverity() && !severities.containsKey(finding.check())) {
            listed.add(finding);
        } else {
            add(finding.check(), () -> finding);
        }
    }

    /** Words a finding only if it will be listed. */
    void add(Check check, Supplier<Finding> finding) {
        if (isListing(check)) {
            listed.add(finding.get().withSeverity(severityOf(check)));
        }
        counts.merge(check, 1, Integer::sum);
    }

    void addUnlessAccepted(Check check, Rule rule, Supplier<Finding> finding) {
        addUnlessAccepted(check, rule, List.of(), finding);
    }

    void addUnlessAccepted(Check check, Rule rule, List<Rule> others, Supplier<Finding> finding) {
        if (!accept(check, rule, others)) {
            add(check, finding);
        }
    }

    boolean isListing(Check check) {
        Severity severity = severityOf(check);
        return severity == Severity.ERROR || (severity != Severity.OFF && counts.getOrDefault(check, 0) < MOST_LISTED);
    }

    /** Says whether the rule accepts a finding of this check, and if so counts the entry as used. */
    boolean accept(Check check, Rule rule, List<Rule> others) {
        RuleHeader.Acceptance acceptance = rule.origin().acceptance(check);
        if (acceptance != null) {
            Set<String> with = accepted.computeIfAbsent(
                            acceptance, entry -> new Accepted(rule.id(), entry, new TreeSet<>()))
                    .with();
            others.forEach(other -> with.add(other.id()));
        }
        return acceptance != null;
    }

    /** Notes that it stays unknown whether a check has something to say about a rule. */
    void doubt(Check check, Rule rule) {
        RuleHeader.Acceptance acceptance = rule.origin().acceptance(check);
        if (acceptance != null) {
            inDoubt.add(acceptance);
        }
    }

    boolean isUnused(RuleHeader.Acceptance acceptance) {
        return !accepted.containsKey(acceptance) && !inDoubt.contains(acceptance);
    }

    /** How many findings have a severity, listed or not. */
    public int count(Severity severity) {
        int count = (int) listed.stream()
                .filter(finding -> finding.severity() == severity)
                .count();
        for (Map.Entry<Check, Integer> rest : unlisted().entrySet()) {
            count += severityOf(rest.getKey()) == severity ? rest.getValue() : 0;
        }
        return count;
    }

    public boolean hasErrors() {
        return listed.stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }

    /** Adds a line to each error so far. */
    void annotateErrors(String line) {
        listed.replaceAll(finding -> finding.severity() == Severity.ERROR ? finding.withDetail(line) : finding);
    }

    public List<Finding> listed() {
        return listed.stream().sorted(Finding.ORDER).toList();
    }

    /** For each check past the cap, how many findings are not listed. */
    public Map<Check, Integer> unlisted() {
        Map<Check, Integer> unlisted = new EnumMap<>(Check.class);
        counts.forEach((check, count) -> {
            if (count > MOST_LISTED && severityOf(check) != Severity.ERROR && severityOf(check) != Severity.OFF) {
                unlisted.put(check, count - MOST_LISTED);
            }
        });
        return unlisted;
    }

    public List<Accepted> accepted() {
        return accepted.values().stream()
                .sorted(Comparator.comparing(entry -> entry.acceptance().place()))
                .toList();
    }
}
