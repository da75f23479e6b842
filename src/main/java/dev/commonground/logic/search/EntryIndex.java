package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds, among a rule's {@code unless} entries, those that some conditions ensure. */
public final class EntryIndex {
    private static final BitSet NOTHING_DERIVED = new BitSet();

    private final List<Rule.Unless> entries;
    private final IndexedRules rules;
    private @Nullable ConditionTrie trie;

    public EntryIndex(List<Rule.Unless> entries, IndexedRules rules) {
        this.entries = entries;
        this.rules = rules;
    }

    /** The positions of the entries that hold wherever the conditions do. */
    public IntList ensuredBy(Conjunction conditions) {
        IntList found = new IntList();
        if (trie == null) {
            trie = rules.trieBuilder().build(Lists.map(entries, Rule.Unless::when));
        }
        trie.collectEnsured(conditions, NOTHING_DERIVED, found);
        return found;
    }

    public boolean covers(Conjunction conditions) {
        return !entries.isEmpty() && !ensuredBy(conditions).isEmpty();
    }
}
