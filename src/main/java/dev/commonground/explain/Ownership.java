package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.check.ExampleCheck;
import dev.commonground.check.GuaranteeCheck;
import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.Finding;
import dev.commonground.policy.Example;
import dev.commonground.policy.Guarantee;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import dev.commonground.source.Place;
import dev.commonground.source.QuotedRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Which teams a finding concerns. */
public final class Ownership {
    private final Supplier<Map<String, Set<String>>> teamsByFile;

    public Ownership(CheckResult result) {
        teamsByFile = new Lazy<>(() -> byFile(result.policy()));
    }

    /** The teams of a finding's rules. If the finding is not placed at a rule, also the teams of the file that it is placed in. */
    public Set<String> teamsOf(Finding finding) {
        Set<String> teams = new HashSet<>();
        for (QuotedRule rule : finding.rules()) {
            teams.add(rule.team());
        }
        if (teams.isEmpty()
                || finding.check().equals(ExampleCheck.TYPE)
                || finding.check().equals(GuaranteeCheck.TYPE)) {
            teams.addAll(teamsByFile.get().getOrDefault(finding.place().source().projectPath(), Set.of()));
        }
        for (Finding.Label label : finding.elsewhere()) {
            teams.addAll(teamsByFile.get().getOrDefault(label.place().source().projectPath(), Set.of()));
        }
        return new TreeSet<>(teams);
    }

    private static Map<String, Set<String>> byFile(Policy policy) {
        Map<String, Set<String>> teams = new HashMap<>();
        for (Rule rule : policy.rules()) {
            add(rule.place(), rule.header().team(), teams);
        }
        for (Example example : policy.examples()) {
            add(example.place(), example.team(), teams);
        }
        for (Guarantee guarantee : policy.guarantees()) {
            add(guarantee.place(), guarantee.team(), teams);
        }
        return teams;
    }

    private static void add(Place place, String team, Map<String, Set<String>> teams) {
        teams.computeIfAbsent(place.source().projectPath(), file -> new HashSet<>())
                .add(team);
    }
}
