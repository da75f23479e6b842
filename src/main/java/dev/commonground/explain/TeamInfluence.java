package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How often the rules of one team give way to those of another.
 *
 * @param teams the most involved, in order of name
 * @param involved how many teams have any part in it
 */
public record TeamInfluence(List<String> teams, int involved, Map<String, Map<String, Integer>> counts) {
    private static final int MOST_TEAMS = 12;

    public static TeamInfluence of(CheckResult result) {
        Map<String, Map<String, Integer>> counts = new HashMap<>();
        for (MergeResult.Narrowing narrowing : result.givingWay()) {
            for (Rule exception : Rule.whole(narrowing.by())) {
                counts.computeIfAbsent(exception.header().team(), team -> new HashMap<>())
                        .merge(narrowing.before().header().team(), 1, Integer::sum);
            }
        }
        Map<String, Integer> involvement = new TreeMap<>();
        counts.forEach((team, row) -> row.forEach((other, count) -> {
            involvement.merge(team, count, Integer::sum);
            involvement.merge(other, count, Integer::sum);
        }));
        List<String> teams = involvement.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_TEAMS)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        return new TeamInfluence(teams, involvement.size(), counts);
    }

    public int count(String winner, String loser) {
        return counts.getOrDefault(winner, Map.of()).getOrDefault(loser, 0);
    }

    public int highestCount() {
        return counts.values().stream()
                .flatMap(row -> row.values().stream())
                .max(Integer::compare)
                .orElse(1);
    }
}
