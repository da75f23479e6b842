package dev.commonground.logic.eval;

import dev.commonground.policy.Rule;
import java.nio.IntBuffer;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A rule's own entries, and then one for each rule that outranks it. A long ordered list has very many of those, so the
 * entries are shared, and the winners are only numbers, found when they are first needed. Thread-safe.
 */
public final class RankedEntries extends AbstractList<Rule.Unless> {
    private final List<Rule.Unless> own;
    private final Supplier<int[]> finder;
    private final List<Rule.Unless> entryOfRule;
    private volatile @Nullable IntBuffer winners;

    /**
     * Nothing is looked for yet.
     *
     * @param finder gives positions in {@code entryOfRule}
     */
    public RankedEntries(List<Rule.Unless> own, Supplier<int[]> finder, List<Rule.Unless> entryOfRule) {
        this.own = own;
        this.finder = finder;
        this.entryOfRule = entryOfRule;
    }

    /** For each rule, the entry of those that it outranks. */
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
