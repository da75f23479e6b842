package dev.commonground.logic.search;

import dev.commonground.policy.Conjunction;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Spares long lists of like exceptions, such as one for each pair of user and service, a search among themselves. */
public final class Antichain {
    /** Fewer are compared with each other at no more cost. */
    private static final int FEWEST = 17;

    private Antichain() {}

    /**
     * Whether it is plain that none of these ensures another: they all ask for the same number of single values, so
     * one could ensure only its equal, and they differ. False proves nothing.
     */
    public static boolean isEvident(List<Conjunction> all) {
        int count = all.size();
        if (count < FEWEST) {
            return false;
        }
        int size = all.get(0).size();
        Set<Conjunction> seen = new HashSet<>();
        for (int at = 0; at < count; at++) {
            if (!isNewAndAlike(all.get(at), size, seen)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNewAndAlike(Conjunction conditions, int size, Set<Conjunction> seen) {
        for (int at = 0; at < conditions.size(); at++) {
            if (!conditions.get(at).isAtom()) {
                return false;
            }
        }
        return conditions.size() == size && seen.add(conditions);
    }
}
