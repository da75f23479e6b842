package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.search.Antichain;
import dev.commonground.logic.search.EntryIndex;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The {@code unless} entries that a rule gains from some other rules, less each entry that another covers. */
public final class UnlessEntries {
    /** In a tree of exceptions the few widest entries cover all the rest, which then need not even be made. */
    private static final int WIDEST_TRIED_FIRST = 8;

    private final List<Rule.Unless> unless = new ArrayList<>();
    private final List<Rule> yieldedTo = new ArrayList<>();
    private final int[] by;

    /** Of two equal entries, that of a true exception stays. */
    public UnlessEntries(IndexedRules rules, Rule rule, IntList exceptions, IntList yielded, WinningRegions regions) {
        List<Rule.Unless> candidates = new ArrayList<>();
        IntList sources = new IntList();
        addUncovered(rules, regions, rule, exceptions, candidates, sources);
        int firstYielded = sources.size();
        addUncovered(rules, regions, rule, yielded, candidates, sources);

        boolean keepsAll = Antichain.isEvident(Lists.map(candidates, Rule.Unless::when));
        EntryIndex index = new EntryIndex(candidates, rules);
        long[] kept = new long[candidates.size()];
        int count = 0;
        for (int at = 0; at < candidates.size(); at++) {
            if (keepsAll || !isCovered(at, candidates, index)) {
                kept[count++] = ((long) sources.get(at) << 32) | at;
            }
        }
        Arrays.sort(kept, 0, count);
        by = new int[count];
        for (int i = 0; i < count; i++) {
            by[i] = (int) (kept[i] >>> 32);
            unless.add(candidates.get((int) kept[i]));
            if ((int) kept[i] >= firstYielded) {
                yieldedTo.add(rules.get(by[i]));
            }
        }
    }

    /** Where either has alternatives, the entry keeps all its conditions, so that both can be written whole. */
    public static Rule.Unless entry(Rule rule, Rule exception) {
        return new Rule.Unless(
                rule.isSplit() || exception.isSplit()
                        ? exception.when()
                        : exception.when().beyond(rule.when()),
                exception.id());
    }

    private static void addUncovered(
            IndexedRules rules,
            WinningRegions regions,
            Rule rule,
            IntList others,
            List<Rule.Unless> candidates,
            IntList sources) {
        long[] shortestFirst = new long[others.size()];
        for (int i = 0; i < shortestFirst.length; i++) {
            shortestFirst[i] = ((long) rules.get(others.get(i)).when().size() << 32) | others.get(i);
        }
        Arrays.sort(shortestFirst);
        for (long key : shortestFirst) {
            Rule other = rules.get((int) key);
            List<Rule.Unless> ofRegion = regions.entries(rule, (int) key, rules);
            if (ofRegion != null) {
                candidates.addAll(ofRegion);
                ofRegion.forEach(entry -> sources.add((int) key));
            } else if (!isCoveredByTheWidest(other.when(), candidates)) {
                candidates.add(
                        rule.isSplit() || other.isSplit() ? rules.wholeEntries().get((int) key) : entry(rule, other));
                sources.add((int) key);
            }
        }
    }

    private static boolean isCoveredByTheWidest(Conjunction conditions, List<Rule.Unless> candidates) {
        for (int i = 0; i < WIDEST_TRIED_FIRST && i < candidates.size(); i++) {
            if (conditions.ensures(candidates.get(i).when())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCovered(int at, List<Rule.Unless> candidates, EntryIndex index) {
        Conjunction entry = candidates.get(at).when();
        IntList covering = index.ensuredBy(entry);
        for (int i = 0; i < covering.size(); i++) {
            int other = covering.get(i);
            if (other < at || !candidates.get(other).when().equals(entry)) {
                return true;
            }
        }
        return false;
    }

    List<Rule.Unless> unless() {
        return unless;
    }

    /** The rule behind each entry. */
    public int[] rules() {
        return by;
    }

    /** The rules whose entries are there only because of {@code yieldsTo}. */
    List<Rule> yieldedTo() {
        return yieldedTo;
    }
}
