package dev.commonground.logic.eval;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Gives the rules of a merged policy the entries that follow from {@code wins}, which its file leaves out. */
final class Rankings {
    private final Vocabulary vocabulary;
    private final List<Rule> ranked;
    private final List<Rule.Unless> entries;
    private final Map<Attribute, ConditionTrie> tries = new HashMap<>();

    private Rankings(Vocabulary vocabulary, List<Rule> ranked) {
        this.vocabulary = vocabulary;
        this.ranked = ranked;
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

    static List<Rule> applyTo(MergedRules merged) {
        if (merged.isPlain()) {
            return merged.rules();
        }
        Rankings rankings = new Rankings(
                merged.vocabulary(),
                merged.inForce().stream()
                        .filter(Precedence::concerns)
                        .sorted(Rule.ORDER)
                        .toList());
        return merged.rules().stream()
                .map(rule -> Precedence.concerns(rule)
                        ? rule.withUnless(
                                new RankedEntries(rule.unless(), () -> rankings.winnersOver(rule), rankings.entries))
                        : rule)
                .toList();
    }

    private int[] winnersOver(Rule rule) {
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
