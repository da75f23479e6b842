package dev.commonground.report;

import static java.util.Objects.requireNonNull;

import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the merge made of a written rule: one rule, several under {@code classic}, or none. */
record MergeEffect(List<Rule> merged, MergedRules.@Nullable Dropped dropped) {

    static MergeEffect of(Rule written, MergedRules policy) {
        List<Rule> merged = new ArrayList<>();
        for (int at = firstOf(written, policy.rules(), Function.identity());
                at < policy.rules().size() && isSame(written, policy.rules().get(at));
                at++) {
            merged.add(policy.rules().get(at));
        }
        int at = firstOf(written, policy.dropped(), MergedRules.Dropped::rule);
        boolean isDropped = at < policy.dropped().size()
                && isSame(written, policy.dropped().get(at).rule());
        return new MergeEffect(merged, isDropped ? policy.dropped().get(at) : null);
    }

    /** Both lists are in {@link Rule#ORDER}. */
    private static <T> int firstOf(Rule written, List<T> items, Function<T, Rule> ruleOf) {
        Rule least = new Rule(written.origin(), Conjunction.ALWAYS, written.then());
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Rule.ORDER.compare(ruleOf.apply(items.get(middle)), least) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static boolean isSame(Rule one, Rule other) {
        return one.id().equals(other.id()) && one.then().equals(other.then());
    }

    boolean isUnchanged(Rule written) {
        return merged.size() == 1
                && merged.get(0).unless().isEmpty()
                && merged.get(0).when().equals(written.when());
    }

    String whyDropped() {
        MergedRules.Dropped entry = requireNonNull(dropped);
        return entry.reason() == MergedRules.Reason.REDUNDANT
                ? "It already follows from " + Phrases.names(entry.by()) + "."
                : "It yields to " + Phrases.names(entry.by()) + ", and nothing is left of it.";
    }
}
