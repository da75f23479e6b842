package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.check.ExampleCheck;
import dev.commonground.check.GuaranteeCheck;
import dev.commonground.collect.Lazy;
import dev.commonground.diagnostic.Finding;
import dev.commonground.policy.Policy;
import dev.commonground.source.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Which teams a finding concerns. */
public final class Ownership {
    private final Supplier<Map<String, Set<String>>> teamsByFile;

    public Ownership(CheckResult result) {
        teamsByFile = new Lazy<>(() -> byFile(result.policy()));
    }

    /** Those of its rules and, if it is not at a rule of its own, those of its file. */
    public Set<String> teamsOf(Finding finding) {
        Set<String> teams = new TreeSet<>();
        finding.rules().forEach(rule -> teams.add(rule.team()));
        if (teams.isEmpty()
                || finding.check().equals(ExampleCheck.TYPE)
                || finding.check().equals(GuaranteeCheck.TYPE)) {
            teams.addAll(teamsByFile.get().getOrDefault(finding.place().source().projectPath(), Set.of()));
        }
        return teams;
    }

    private static Map<String, Set<String>> byFile(Policy policy) {
        Map<String, Set<String>> teams = new HashMap<>();
        BiConsumer<Place, String> add =
                (place, team) -> teams.computeIfAbsent(place.source().projectPath(), file -> new HashSet<>())
                        .add(team);
        policy.rules().forEach(rule -> add.accept(rule.place(), rule.header().team()));
        policy.examples().forEach(example -> add.accept(example.place(), example.team()));
        policy.guarantees().forEach(guarantee -> add.accept(guarantee.place(), guarantee.team()));
        return teams;
    }
}
