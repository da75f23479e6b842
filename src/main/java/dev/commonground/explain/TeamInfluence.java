package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How often the rules of one team give way to those of another.
 *
 * @param teams the teams that are involved most often, in order of name
 * @param involved how many teams are involved at all
 */
public record TeamInfluence(List<String> teams, int involved, Map<String, Map<String, Integer>> counts) {
    private static final int MOST_TEAMS = 12;

    public static TeamInfluence of(CheckResult result) {
        Map<String, Map<String, Integer>> counts = new HashMap<>();
        for (MergeResult.Narrowing narrowing : result.givingWay()) {
            add(narrowing, counts);
        }
        Map<String, Integer> involvement = new TreeMap<>();
        for (Map.Entry<String, Map<String, Integer>> row : counts.entrySet()) {
            for (Map.Entry<String, Integer> cell : row.getValue().entrySet()) {
                add(involvement, row.getKey(), cell.getValue());
                add(involvement, cell.getKey(), cell.getValue());
            }
        }
        List<String> mostInvolvedFirst = new ArrayList<>(involvement.keySet());
        mostInvolvedFirst.sort(Comparator.comparingInt(team -> -involvement.getOrDefault(team, 0)));
        List<String> teams = new ArrayList<>(mostInvolvedFirst.subList(0, Math.min(MOST_TEAMS, involvement.size())));
        Collections.sort(teams);
        return new TeamInfluence(teams, involvement.size(), counts);
    }

    private static void add(MergeResult.Narrowing narrowing, Map<String, Map<String, Integer>> counts) {
        String loser = narrowing.before().header().team();
        for (Rule exception : Rule.whole(narrowing.by())) {
            add(counts.computeIfAbsent(exception.header().team(), team -> new HashMap<>()), loser, 1);
        }
    }

    private static void add(Map<String, Integer> counts, String team, int count) {
        counts.merge(team, count, Integer::sum);
    }

    public int count(String winner, String loser) {
        return counts.getOrDefault(winner, Map.of()).getOrDefault(loser, 0);
    }

    public int highestCount() {
        int highest = 1;
        for (Map<String, Integer> row : counts.values()) {
            highest = Math.max(highest, Collections.max(row.values()));
        }
        return highest;
    }
}
