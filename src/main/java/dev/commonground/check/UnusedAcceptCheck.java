package dev.commonground.check;

import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Change;
import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Entries of {@code accept} that silence nothing. */
public final class UnusedAcceptCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "unused-accept",
            Severity.WARNING,
            CheckType.Leeway.SEVERITY,
            "An entry of `accept` silences nothing.",
            "Remove the entry.");

    UnusedAcceptCheck() {
        super(TYPE, Stage.AFTER_THE_OTHERS);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Set<String> inDoubt = new HashSet<>();
        analysis.openQuestions()
                .forEach(question ->
                        question.rules().forEach(rule -> inDoubt.add(Names.of(question.topic()) + " " + rule.id())));
        // Release 2 kept these rules in a policy of only booleans and lists, where their entries may have been needed.
        Set<String> conditionallyRedundant = analysis.merge().redundancies().stream()
                .filter(redundancy -> redundancy.kind() == MergeResult.RedundancyKind.CONDITIONAL)
                .map(redundancy -> redundancy.rule().id())
                .collect(Collectors.toSet());
        Set<RuleHeader.Acceptance> seen = new HashSet<>();
        for (Rule rule : analysis.policy().rules()) {
            for (RuleHeader.Acceptance entry : rule.header().accepts()) {
                if (inDoubt.contains(entry.check().id() + " " + rule.id()) || !seen.add(entry)) {
                    continue;
                }
                if (findings.wasUsed(entry)) {
                    entry.with().stream()
                            .filter(named -> !findings.wasUsed(named))
                            .forEach(named -> findings.add(unusedName(rule, entry, named)));
                } else if (conditionallyRedundant.contains(rule.id())) {
                    findings.addAsNote(TYPE, () -> unused(rule, entry));
                } else {
                    findings.add(unused(rule, entry));
                }
            }
        }
    }

    private static String toYaml(RuleHeader.Acceptance entry) {
        String reason = YamlText.text(entry.reason());
        return entry.check().id() + ": "
                + (entry.with().isEmpty()
                        ? reason
                        : "{with: " + YamlText.list(Lists.map(entry.with(), RuleHeader.Yield::text)) + ", reason: "
                                + reason + "}");
    }

    private static Finding unusedName(Rule rule, RuleHeader.Acceptance entry, RuleHeader.Yield named) {
        return Finding.of(
                        TYPE,
                        named.place(),
                        say(
                                "{} accepts `{}` with {}, but has no such finding to silence",
                                rule,
                                entry.check().id(),
                                named.text()))
                .sides(List.of(rule.quoted()))
                .fix(say("remove {} from its `with`.", named.text()))
                .about(entry.check().id() + " " + named.text());
    }

    private static Finding unused(Rule rule, RuleHeader.Acceptance unused) {
        String check = unused.check().id();
        List<String> kept = rule.header().accepts().stream()
                .filter(entry -> !entry.equals(unused))
                .map(UnusedAcceptCheck::toYaml)
                .toList();
        Change change =
                new Change.SetKey(rule.place(), "accept", kept.isEmpty() ? null : "{" + String.join(", ", kept) + "}");
        return Finding.of(TYPE, unused.place(), say("{} accepts `{}`, but has no such finding to silence", rule, check))
                .sides(List.of(rule.quoted()))
                .fix(Fix.of(say("remove `{}` from its `accept`.", check)).making(List.of(change)))
                .about(check);
    }
}
