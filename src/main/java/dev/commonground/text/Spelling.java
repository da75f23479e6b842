package dev.commonground.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the name that a typo was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** A sentence to append to a message, or nothing if no candidate is close. */
    public static String didYouMean(String typed, Iterable<String> candidates) {
        String closest = closest(typed, candidates);
        return closest == null ? "" : "; did you mean `" + closest + "`?";
    }

    /** Like {@link #didYouMean}, for an id that may lack its team. */
    public static String didYouMeanId(String typed, List<String> ids) {
        String ending = "/" + Names.fold(typed);
        for (String id : ids) {
            if (Names.fold(id).endsWith(ending)) {
                return "; did you mean `" + id + "`?";
            }
        }
        return didYouMean(typed, ids);
    }

    public static @Nullable String closest(String typed, Iterable<String> candidates) {
        String key = Names.fold(typed);
        if (key.length() > LONGEST_COMPARED) {
            return null;
        }
        int tolerance = Math.max(1, Math.min(3, (key.length() + 1) / 3));
        String best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String other = Names.fold(candidate);
            if (other.equals(key)) {
                return candidate;
            }
            int distance = Math.abs(other.length() - key.length()) > tolerance ? tolerance + 1 : distance(key, other);
            boolean abbreviates =
                    Math.min(key.length(), other.length()) >= 3 && (other.startsWith(key) || key.startsWith(other));
            if ((distance <= tolerance || abbreviates) && distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return best;
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
