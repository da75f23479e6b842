package dev.commonground.merge;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a rule of a file or table with {@code wins} wins in that list. Under an attribute's {@code wins}, it beats the rules of others
 * only there. In "docs: 0, otherwise: 2", the second row beats another team's 1 only outside the docs.
 *
 * <p>Most rules need no region of their own: where a rule that beats them also beats the same others, nothing changes.
 */
public final class WinningRegions {
    /** A region is written out as alternatives, and each rule that it is cut by can multiply them. */
    public static final int MOST_ALTERNATIVES = 10_000;

    public static final WinningRegions NONE = new WinningRegions();

    private static final int[] NO_RULES = {};

    /** The rules of its own list that are cut out of a rule's conditions, and what is left, as entries for the rules that it beats. */
    private record Region(IntList cutBy, List<Rule.Unless> entries) {}

    private final Map<Integer, Region> regions = new HashMap<>();
    private @Nullable Rule tooLarge;

    private WinningRegions() {}

    /** Call this before any rule is dropped. */
    static WinningRegions of(IndexedRules rules) {
        WinningRegions found = new WinningRegions();
        BitSet shared = attributesThatListsCompeteFor(rules);
        Set<String> yielding = new HashSet<>();
        if (!shared.isEmpty()) {
            for (int number = 0; number < rules.size(); number++) {
                RuleHeader header = rules.get(number).header();
                if (header.rank() != null && !header.yields().isEmpty()) {
                    yielding.add(listOf(header));
                }
            }
        }
        for (int number = 0; number < rules.size() && found.tooLarge == null; number++) {
            RuleHeader header = rules.get(number).header();
            if (shared.get(rules.attributeOf(number)) && header.rank() != null) {
                found.add(number, rules, yielding.contains(listOf(header)));
            }
        }
        return found;
    }

    private static String listOf(RuleHeader header) {
        RuleHeader.Rank rank = header.rank();
        return rank == null ? "" : rank.list();
    }

    private static BitSet attributesThatListsCompeteFor(IndexedRules rules) {
        BitSet shared = new BitSet();
        for (Attribute attribute : rules.vocabulary().attributes()) {
            if (attribute.declaration().order().wins() != null) {
                long lists = rules.concluding(attribute).stream()
                        .map(rule -> listOf(rule.header()))
                        .distinct()
                        .count();
                shared.set(attribute.index(), lists > 1);
            }
        }
        return shared;
    }

    private void add(int number, IndexedRules rules, boolean listYields) {
        Rule rule = rules.get(number);
        int[] opposed = rules.opposing(rule.when(), rule.then()).toSortedArray();
        List<Rule> beatenElsewhere = rules.get(opposed).stream()
                .filter(other -> !Precedence.shareAList(rule, other) && Precedence.beats(rule, other))
                .toList();
        if (beatenElsewhere.isEmpty()) {
            return;
        }
        // With yields or groups, winning is not transitive, so the winner may not beat the other rule in this rule's
        // place.
        boolean isInOrder =
                !listYields && !rules.vocabulary().isTied(rule.then().attributeIndex());
        IntList cutBy = IntList.of(opposed);
        cutBy.retain(at -> {
            Rule winner = rules.get(at);
            return Precedence.shareAList(rule, winner)
                    && Precedence.beats(winner, rule)
                    && beatenElsewhere.stream()
                            .anyMatch(other -> !(isInOrder
                                            && other.header().yields().isEmpty()
                                            && Precedence.outranks(winner, other))
                                    && meet(rule, winner.when(), other));
        });
        List<Conjunction> cuts = new ArrayList<>();
        rules.get(cutBy.toArray()).forEach(winner -> cuts.add(winner.when()));
        rule.barriers().stream()
                .map(Rule.Unless::when)
                .filter(blank -> beatenElsewhere.stream().anyMatch(other -> meet(rule, blank, other)))
                .forEach(cuts::add);
        if (cuts.isEmpty()) {
            return;
        }
        List<Conjunction> left = RemainingConditions.of(rule.when(), cuts, rules.vocabulary(), MOST_ALTERNATIVES);
        if (left == null) {
            tooLarge = rule;
        } else {
            regions.put(
                    number,
                    new Region(
                            cutBy,
                            left.stream()
                                    .map(part -> new Rule.Unless(part, rule.id()))
                                    .toList()));
        }
    }

    private static boolean meet(Rule rule, Conjunction conditions, Rule other) {
        return conditions.isCompatibleWith(other.when())
                && requireNonNull(rule.when().and(conditions)).isCompatibleWith(other.when());
    }

    /** A rule whose region is past the limit, or null. */
    @Nullable
    Rule tooLarge() {
        return tooLarge;
    }

    /**
     * The rules of its own list that are cut out of a rule's region. It gives way to them even if they are dropped, since other rules rely
     * on the region.
     */
    int[] cutBy(int rule) {
        Region region = regions.get(rule);
        return region == null ? NO_RULES : region.cutBy().toArray();
    }

    boolean anyHasARegion(int[] rules) {
        return !regions.isEmpty() && Arrays.stream(rules).anyMatch(regions::containsKey);
    }

    /** The entries that a loser gains from the region of a winner; null if it gives way wherever the winner's conditions hold. */
    @Nullable
    List<Rule.Unless> entries(Rule loser, int winner, IndexedRules rules) {
        Region region = regions.isEmpty() ? null : regions.get(winner);
        if (region == null || Precedence.of(loser, rules.get(winner)) == Precedence.OPEN) {
            return null;
        }
        return region.entries().stream()
                .filter(entry -> entry.when().isCompatibleWith(loser.when()))
                .toList();
    }

    /**
     * Rules as a merged policy holds them, in {@link Rule#ORDER}. One with a region is written as its alternatives, since a reader lets it
     * win wherever its conditions hold.
     */
    List<Rule> writtenOut(List<Rule> merged, IndexedRules rules) {
        if (regions.isEmpty()) {
            return merged;
        }
        List<Rule> written = new ArrayList<>();
        for (Rule rule : merged) {
            int number = rules.numberOf(rule);
            if (!anyHasARegion(rules.alternativesOf(number))) {
                written.add(rule);
                continue;
            }
            RuleHeader header = rule.header().withForm(RuleHeader.Form.PLAIN);
            Region region = regions.get(number);
            List<Conjunction> alternatives = region == null
                    ? List.of(rule.when())
                    : region.entries().stream().map(Rule.Unless::when).toList();
            for (Conjunction when : alternatives) {
                List<Rule.Unless> unless = rule.unless().stream()
                        .filter(entry -> entry.when().isCompatibleWith(when))
                        .toList();
                written.add(new Rule(header, when, unless, rule.then(), rule.sharedWith()));
            }
        }
        written.sort(Rule.ORDER);
        return written;
    }
}
