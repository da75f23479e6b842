package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lazy;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.logic.eval.RankedEntries;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rules that can also be looked up by their conditions. */
public final class IndexedRules extends RuleSet {
    private final @Nullable ConditionTrie[] tries =
            new ConditionTrie[vocabulary().attributes().size()];
    private final ConditionTrie.Builder trieBuilder = new ConditionTrie.Builder(vocabulary(), derived);

    private final Supplier<List<Rule.Unless>> wholeEntries = new Lazy<>(
            () -> RankedEntries.entriesFor(get(IntStream.range(0, size()).toArray())));

    public IndexedRules(Vocabulary vocabulary, List<Rule> all) {
        this(vocabulary, all, List.of());
    }

    public IndexedRules(MergedRules merged) {
        super(merged);
    }

    public IndexedRules(Vocabulary vocabulary, List<Rule> all, List<Rule> gone) {
        super(vocabulary, all, gone);
    }

    /** For one of these rules, which are in {@link Rule#ORDER}. */
    public int numberOf(Rule rule) {
        int low = 0;
        int high = size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Rule.ORDER.compare(get(middle), rule) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** For each rule, an entry with all its conditions, which the rules that give way to it can share. */
    public List<Rule.Unless> wholeEntries() {
        return wholeEntries.get();
    }

    /** All the alternatives of a rule, itself among them. */
    public int[] alternativesOf(int number) {
        Rule rule = get(number);
        if (!rule.isSplit()) {
            return new int[] {number};
        }
        int first = numberOf(new Rule(rule.header(), Conjunction.ALWAYS, rule.then()));
        return IntStream.range(first, first + rule.header().form().alternatives())
                .toArray();
    }

    /** Whether the premises ensure each of the conditions that is on an input: chaining can supply only the rest. */
    public boolean ensuresInputs(Conjunction premises, Conjunction conditions) {
        return ConditionTrie.ensuresInputs(premises, conditions, derived);
    }

    /** Collects the rules, dropped ones too, that conclude an attribute and whose inputs the premises ensure. */
    void collectCandidates(int attribute, Conjunction premises, IntList found) {
        if (byAttribute().size(attribute) > 2) {
            trie(attribute).collectEnsured(premises, derived, found);
            return;
        }
        for (int i = 0; i < byAttribute().size(attribute); i++) {
            if (ensuresInputs(premises, get(byAttribute().get(attribute, i)).when())) {
                found.add(byAttribute().get(attribute, i));
            }
        }
    }

    /** The teams' live rules whose conclusion excludes this atom, and whose {@code when} is compatible with these conditions. */
    public IntList opposing(Conjunction when, Condition conclusion) {
        IntList compatible = new IntList();
        int attribute = conclusion.attributeIndex();
        if (byAttribute().size(attribute) > byAtom().size(conclusion.atom())) {
            trie(attribute).collectCompatible(when, conclusion.atom(), compatible);
        }
        for (Attribute tied : vocabulary().tiedTo(attribute)) {
            trie(tied.index()).collectCompatible(when, conclusion.atom(), compatible);
        }
        compatible.retain(rule -> isLive(rule)
                && !get(rule).isAbsence()
                && vocabulary().excludes(conclusion, get(rule).then()));
        return compatible;
    }

    public ConditionTrie.Builder trieBuilder() {
        return trieBuilder;
    }

    private ConditionTrie trie(int attribute) {
        ConditionTrie trie = tries[attribute];
        if (trie == null) {
            trie = trieBuilder.build(
                    byAttribute().all(attribute),
                    rule -> get(rule).when(),
                    rule -> get(rule).then().atom());
            tries[attribute] = trie;
        }
        return trie;
    }
}
