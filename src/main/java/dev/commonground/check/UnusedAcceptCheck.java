package dev.commonground.check;

import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Origin;
import dev.commonground.policy.Rule;
import java.util.HashSet;
import java.util.Set;

/** Entries of {@code accept} that silence nothing. Runs last. */
final class UnusedAcceptCheck {
    private UnusedAcceptCheck() {}

    static void run(Inspection inspection) {
        Set<Origin.Acceptance> seen = new HashSet<>();
        for (Rule rule : inspection.policy.rules()) {
            for (Origin.Acceptance entry : rule.origin().accepts()) {
                if (inspection.findings.isUnused(entry) && seen.add(entry)) {
                    String check = entry.check().id();
                    inspection.findings.add(Finding.of(
                                    Check.UNUSED_ACCEPT,
                                    entry.place(),
                                    rule.id() + " accepts `" + check + "`, but has no such finding to silence")
                            .rule(rule)
                            .fix("remove `" + check + "` from its `accept`."));
                }
            }
        }
    }
}
