package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.search.EntryIndex;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code unless} entries that a rule gains from some other rules, less each entry that another covers. */
public final class UnlessEntries {
    /** In a tree of exceptions the few widest entries cover nearly all others, which then need not be made. */
    private static final int WIDEST_TRIED_FIRST = 8;

    /** An entry, the number of the rule behind it, and whether only {@code yieldsTo} calls for it. */
    private record Candidate(Rule.Unless entry, int by, boolean isYielded) {}

    private final IndexedRules rules;
    private final Rule rule;
    private final WinningRegions regions;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Candidate> kept;

    /** If an exception and a yield give equal entries, the exception's is kept. */
    public UnlessEntries(IndexedRules rules, Rule rule, IntList exceptions, IntList yielded, WinningRegions regions) {
        this.rules = rules;
        this.rule = rule;
        this.regions = regions;
        addCandidates(exceptions, false);
        addCandidates(yielded, true);
        EntryIndex index = new EntryIndex(Lists.map(candidates, Candidate::entry), rules);
        kept = IntStream.range(0, candidates.size())
                .filter(at -> !isCovered(at, index))
                .mapToObj(candidates::get)
                .sorted(Comparator.comparingInt(Candidate::by))
                .toList();
    }

    /** The entry by which a rule gives way. It leaves out what the rule's {@code when} ensures, unless either rule has alternatives. */
    public static Rule.Unless entry(Rule rule, Rule exception) {
        return new Rule.Unless(
                rule.isSplit() || exception.isSplit()
                        ? exception.when()
                        : exception.when().beyond(rule.when()),
                exception.id());
    }

    private void addCandidates(IntList others, boolean areYielded) {
        for (int number : others.sortedBy(other -> rules.get(other).when().size())) {
            Rule other = rules.get(number);
            List<Rule.Unless> ofRegion = regions.entries(rule, number, rules);
            if (ofRegion != null) {
                ofRegion.forEach(entry -> candidates.add(new Candidate(entry, number, areYielded)));
            } else if (!isCoveredByTheWidest(other.when())) {
                candidates.add(new Candidate(
                        rule.isSplit() || other.isSplit() ? rules.wholeEntries().get(number) : entry(rule, other),
                        number,
                        areYielded));
            }
        }
    }

    private boolean isCoveredByTheWidest(Conjunction conditions) {
        return candidates.stream()
                .limit(WIDEST_TRIED_FIRST)
                .anyMatch(wide -> conditions.ensures(wide.entry().when()));
    }

    private boolean isCovered(int at, EntryIndex index) {
        Conjunction entry = candidates.get(at).entry().when();
        return Arrays.stream(index.ensuredBy(entry).toArray())
                .anyMatch(other ->
                        other < at || !candidates.get(other).entry().when().equals(entry));
    }

    List<Rule.Unless> unless() {
        return Lists.map(kept, Candidate::entry);
    }

    /** The rule behind each entry. */
    public int[] rules() {
        return kept.stream().mapToInt(Candidate::by).toArray();
    }

    /** The rules whose entries are there only because of {@code yieldsTo}. */
    List<Rule> yieldedTo() {
        return kept.stream()
                .filter(Candidate::isYielded)
                .map(candidate -> rules.get(candidate.by()))
                .toList();
    }
}
