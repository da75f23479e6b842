package dev.commonground.logic.eval;

import dev.commonground.policy.Rule;
import java.nio.IntBuffer;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@code unless} entries of a rule: its own, and then one for each rule that outranks it. A long ordered table has very many of the
 * latter, so all rules share those entries, and each keeps only their positions, which are found on first use. Thread-safe.
 */
public final class RankedEntries extends AbstractList<Rule.Unless> {
    private final List<Rule.Unless> own;
    private final Supplier<int[]> finder;
    private final List<Rule.Unless> entryOfRule;
    private volatile @Nullable IntBuffer winners;

    /**
     * Nothing is looked for yet.
     *
     * @param finder returns positions in {@code entryOfRule}; it is called on first use
     */
    public RankedEntries(List<Rule.Unless> own, Supplier<int[]> finder, List<Rule.Unless> entryOfRule) {
        this.own = own;
        this.finder = finder;
        this.entryOfRule = entryOfRule;
    }

    /** For each rule, the entry that it adds to the rules which it outranks. */
    public static List<Rule.Unless> entriesFor(List<Rule> rules) {
        return rules.stream()
                .map(rule -> new Rule.Unless(rule.when(), rule.id()))
                .toList();
    }

    /** The rule with only its own entries. */
    public static Rule without(Rule rule) {
        return rule.unless() instanceof RankedEntries ranked ? rule.withUnless(ranked.own) : rule;
    }

    private IntBuffer winners() {
        IntBuffer found = winners;
        if (found == null) {
            found = IntBuffer.wrap(finder.get());
            winners = found;
        }
        return found;
    }

    @Override
    public Rule.Unless get(int position) {
        return position < own.size()
                ? own.get(position)
                : entryOfRule.get(winners().get(position - own.size()));
    }

    @Override
    public int size() {
        return own.size() + winners().limit();
    }
}
