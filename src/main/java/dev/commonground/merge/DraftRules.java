package dev.commonground.merge;

import dev.commonground.logic.eval.RankedEntries;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rules while a merge narrows and drops them. Their {@code when} and {@code then} never change, so their indexes stay right. */
final class DraftRules extends IndexedRules {
    private final Rule[] narrowed;
    private final boolean[] dropped = new boolean[size()];

    DraftRules(Vocabulary vocabulary, List<Rule> rules, List<Rule> gone) {
        super(vocabulary, rules, gone);
        narrowed = new Rule[size()];
        Arrays.setAll(narrowed, super::get);
    }

    @Override
    public Rule get(int rule) {
        return narrowed[rule];
    }

    @Override
    public boolean isLive(int rule) {
        return !dropped[rule];
    }

    void narrow(int rule, List<Rule.Unless> entries) {
        narrowed[rule] = narrowed[rule].withUnless(entries);
    }

    void drop(int rule) {
        dropped[rule] = true;
    }

    void restore(int rule) {
        dropped[rule] = false;
    }

    /** The teams' rules that are not dropped, as a merged policy holds them. */
    List<Rule> live() {
        return IntStream.range(0, size())
                .filter(rule -> isLive(rule) && !isAbsence(rule))
                .mapToObj(rule -> RankedEntries.without(get(rule)))
                .toList();
    }
}
