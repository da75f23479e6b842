package dev.commonground.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Clauses by the set of their inputs, as a trie, so that those with a subset of some atoms are found without trying the others. */
final class ClauseIndex {
    private Set<Clause> here = Set.of();
    private Map<Integer, ClauseIndex> below = Map.of();

    /** The modifiable set of the clauses that have just these inputs, which must be sorted. */
    Set<Clause> at(int[] inputs) {
        ClauseIndex node = this;
        for (int atom : inputs) {
            node.below = node.below.isEmpty() ? new LinkedHashMap<>(2) : node.below;
            node = node.below.computeIfAbsent(atom, unused -> new ClauseIndex());
        }
        node.here = node.here.isEmpty() ? new LinkedHashSet<>(2) : node.here;
        return node.here;
    }

    /** The clauses whose inputs are all in the premise's body. With no premise, all clauses. */
    List<Clause> within(@Nullable Clause premise) {
        List<Clause> found = new ArrayList<>();
        List<ClauseIndex> open = new ArrayList<>(List.of(this));
        for (int next = 0; next < open.size(); next++) {
            ClauseIndex node = open.get(next);
            found.addAll(node.here);
            if (premise == null || node.below.size() < premise.body().length) {
                node.below.forEach((atom, child) -> {
                    if (premise == null || premise.needs(atom)) {
                        open.add(child);
                    }
                });
            } else {
                for (int atom : premise.body()) {
                    ClauseIndex child = node.below.get(atom);
                    if (child != null) {
                        open.add(child);
                    }
                }
            }
        }
        return found;
    }
}
