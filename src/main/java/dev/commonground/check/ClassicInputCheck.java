package dev.commonground.check;

import dev.commonground.merge.ClassicStrategy;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Phrases;
import dev.commonground.policy.Place;
import dev.commonground.policy.Rule;
import java.util.HashSet;
import java.util.Set;

/** What a policy file may hold, but {@code classic} cannot take. */
final class ClassicInputCheck {
    private ClassicInputCheck() {}

    static void run(MergeResult merge, Findings findings) {
        Set<String> reported = new HashSet<>();
        for (MergeResult.Unsupported unsupported : merge.unsupported()) {
            Rule rule = unsupported.rule();
            if (unsupported.tooManyClauses()) {
                String title = "under `classic` the value lists expand past the limit of "
                        + Phrases.count(ClassicStrategy.MOST_ADDED_CLAUSES, "added rule") + ", most of all in "
                        + rule.id();
                findings.refuse(Finding.of(Check.INVALID, rule.place(), title)
                        .rule(rule)
                        .fix("use shorter lists, or the strategy `complete`, which does not expand them."));
            } else if (reported.add(rule.id())) {
                Place place = rule.origin().yields().get(0).place();
                findings.refuse(Finding.of(Check.INVALID, place, "the strategy `classic` does not support `yieldsTo`")
                        .rule(rule)
                        .fix("remove `yieldsTo` from " + rule.id() + ", or use the strategy `complete`."));
            }
        }
    }
}
