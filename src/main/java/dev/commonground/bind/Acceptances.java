package dev.commonground.bind;

import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.FileProblems;
import dev.commonground.policy.RuleHeader;
import dev.commonground.read.NewcomerHints;
import dev.commonground.source.WrittenRule;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Looks up the checks that a rule's {@code accept} names. */
final class Acceptances {
    private Acceptances() {}

    static List<RuleHeader.Acceptance> bind(
            WrittenRule rule,
            List<CheckType> checks,
            FileProblems problems,
            Function<List<WrittenRule.Reference>, List<RuleHeader.Yield>> resolve) {
        Map<CheckType, RuleHeader.Acceptance> accepted = new LinkedHashMap<>();
        for (WrittenRule.Acceptance entry : rule.accepts()) {
            CheckType check = CheckType.find(checks, entry.check());
            String reason = entry.reason();
            if (check == null || !check.isAcceptable()) {
                List<String> acceptable = checks.stream()
                        .filter(CheckType::isAcceptable)
                        .map(CheckType::id)
                        .toList();
                problems.refuse(
                        entry.place(),
                        check == null
                                ? "`" + entry.check() + "` is not a check"
                                        + Spelling.didYouMean(entry.check(), acceptable)
                                : "`" + check.id() + "` cannot be accepted",
                        "use one of: " + String.join(", ", acceptable) + ". A reason that holds a comma needs quotes.");
            } else if (reason.isEmpty() || Names.truth(reason) != null || NewcomerHints.isBlank(reason)) {
                problems.refuse(
                        entry.place(),
                        "`accept` needs a reason for `" + check.id() + "`",
                        "say in your own words why the finding is acceptable, after `" + check.id() + ":`.");
            } else if (!entry.with().isEmpty() && !check.takesWith()) {
                problems.refuse(
                        entry.place(),
                        "`" + check.id() + "` cannot be accepted `with` other rules",
                        "write only the reason after `" + check.id() + ":`. `with` is for: "
                                + String.join(
                                        ", ",
                                        checks.stream()
                                                .filter(CheckType::takesWith)
                                                .map(CheckType::id)
                                                .toList())
                                + ".");
            } else if (accepted.put(
                            check, new RuleHeader.Acceptance(check, reason, resolve.apply(entry.with()), entry.place()))
                    != null) {
                problems.refuse(entry.place(), "the key `" + entry.check() + "` is repeated", "keep one of the two.");
            }
        }
        return List.copyOf(accepted.values());
    }
}
