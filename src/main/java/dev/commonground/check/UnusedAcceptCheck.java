package dev.commonground.check;

import dev.commonground.policy.Change;
import dev.commonground.policy.Check;
import dev.commonground.policy.Finding;
import dev.commonground.policy.Fix;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Snippets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Entries of {@code accept} that silence nothing. Runs last. */
final class UnusedAcceptCheck {
    private UnusedAcceptCheck() {}

    static void run(Inspection inspection) {
        Set<RuleHeader.Acceptance> seen = new HashSet<>();
        for (Rule rule : inspection.policy.rules()) {
            for (RuleHeader.Acceptance entry : rule.origin().accepts()) {
                if (inspection.findings.isUnused(entry) && seen.add(entry)) {
                    String check = entry.check().id();
                    inspection.findings.add(Finding.of(
                                    Check.UNUSED_ACCEPT,
                                    entry.place(),
                                    rule.id() + " accepts `" + check + "`, but has no such finding to silence")
                            .rule(rule)
                            .fix(Fix.of("remove `" + check + "` from its `accept`.")
                                    .making(List.of(without(entry, rule))))
                            .about(check));
                }
            }
        }
    }

    private static Change without(RuleHeader.Acceptance unused, Rule rule) {
        List<String> kept = rule.origin().accepts().stream()
                .filter(entry -> !entry.equals(unused))
                .map(entry -> entry.check().id() + ": " + Snippets.text(entry.reason()))
                .toList();
        return new Change.SetKey(rule.place(), "accept", kept.isEmpty() ? null : "{" + String.join(", ", kept) + "}");
    }
}
