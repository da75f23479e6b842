package dev.commonground.check;

import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Origin;
import dev.commonground.policy.Rule;
import java.util.HashSet;
import java.util.Set;

/** Entries of {@code yieldsTo} that change nothing. */
final class UnusedYieldCheck {
    private UnusedYieldCheck() {}

    static void run(Inspection inspection) {
        Set<Origin.Yield> seen = new HashSet<>();
        for (Rule rule : inspection.policy.rules()) {
            for (Origin.Yield entry : rule.origin().yields()) {
                if (!inspection.merge.isUsed(entry) && seen.add(entry)) {
                    inspection.findings.addUnlessAccepted(Check.UNUSED_YIELD, rule, () -> word(rule, entry));
                }
            }
        }
    }

    private static Finding word(Rule rule, Origin.Yield entry) {
        return Finding.of(
                        Check.UNUSED_YIELD,
                        entry.place(),
                        rule.id() + " yields to " + entry.text() + ", which changes nothing")
                .rule(rule)
                .detail("`yieldsTo` matters only between contradicting rules that nothing else keeps apart."
                        + " The more specific rule wins in any case.")
                .fix("remove " + entry.text() + " from its `yieldsTo`.");
    }
}
