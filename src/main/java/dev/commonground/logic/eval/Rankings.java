package dev.commonground.logic.eval;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Works out which rules outrank which by {@code wins}. A merged policy's file does not list these pairs. Thread-safe. */
public final class Rankings {
    private final Vocabulary vocabulary;
    private final List<Rule> ranked;
    private final List<Rule.Unless> entries;
    private final Map<Attribute, ConditionTrie> tries = new HashMap<>();

    public Rankings(MergedRules merged) {
        vocabulary = merged.vocabulary();
        ranked = merged.inForce().stream()
                .filter(Precedence::concerns)
                .sorted(Rule.ORDER)
                .toList();
        entries = RankedEntries.entriesFor(ranked);
        IntBuckets byAttribute = IntBuckets.byKey(
                vocabulary.attributes().size(),
                ranked.size(),
                rule -> ranked.get(rule).then().attributeIndex());
        ConditionTrieBuilder builder = new ConditionTrieBuilder(vocabulary, new BitSet());
        for (Rule rule : ranked) {
            tries.computeIfAbsent(
                    rule.then().attribute(),
                    attribute -> builder.build(
                            byAttribute.all(attribute.index()),
                            item -> ranked.get(item).when(),
                            item -> ranked.get(item).then().atom()));
        }
    }

    /** The rules, each with an entry for every rule that outranks it. */
    static List<Rule> applyTo(MergedRules merged) {
        Rankings rankings = new Rankings(merged);
        return merged.rules().stream()
                .map(rule -> Precedence.concerns(rule)
                        ? rule.withUnless(new RankedEntries(
                                rule.unless(), () -> rankings.positionsOfWinners(rule), rankings.entries))
                        : rule)
                .toList();
    }

    public List<Rule> winnersOver(Rule rule) {
        return Arrays.stream(positionsOfWinners(rule)).mapToObj(ranked::get).toList();
    }

    private int[] positionsOfWinners(Rule rule) {
        IntList found = new IntList();
        Stream.concat(
                        Stream.of(rule.then().attribute()),
                        vocabulary.tiedTo(rule.then().attributeIndex()).stream())
                .map(tries::get)
                .filter(Objects::nonNull)
                .forEach(trie -> trie.collectCompatible(rule.when(), rule.then().atom(), found));
        found.retain(other -> vocabulary.excludes(rule.then(), ranked.get(other).then())
                && Precedence.outranks(ranked.get(other), rule));
        return found.toSortedArray();
    }
}
