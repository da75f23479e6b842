package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.region;
import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.when;
import static java.util.Objects.requireNonNull;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Strategy;
import dev.commonground.text.Names;
import dev.commonground.text.YamlText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Disagreements that no exception can settle. */
public final class ConflictCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "conflict",
            Severity.ERROR,
            CheckType.Leeway.NONE,
            "Rules disagree in a way that no exception can settle.",
            "Make one rule more specific, remove one, or let its owner give way with `yieldsTo`.");

    ConflictCheck() {
        super(TYPE, Stage.ANY_MERGE);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Set<List<Object>> rowsSeen = new HashSet<>();
        for (MergeResult.Conflict conflict : analysis.merge().conflicts()) {
            if (!FindingParts.isFirstOfItsRow(conflict.rule(), conflict.others(), rowsSeen)) {
                continue;
            }
            Finding finding = switch (conflict.kind()) {
                case STANDOFF -> standoff(conflict, analysis.merge().strategy() == Strategy.COMPLETE);
                case ALL_YIELD -> allYield(conflict);
                case FINAL -> exceptionToFinal(conflict, Removal.of(conflict.rule(), analysis));
                case OUTRANKS_FINAL -> outranksFinal(conflict, Removal.of(conflict.rule(), analysis));
                case COVERED -> covered(conflict, Removal.of(conflict.rule(), analysis));
                case NO_NARROWING -> noNarrowing(conflict);
            };
            findings.refuse(Causes.addForOpponents(analysis, conflict.rule(), conflict.others(), finding));
        }
    }

    /** The finding for a conflict. An exception with several conclusions counts as one side. */
    private static Finding.Builder about(MergeResult.Conflict conflict, Message title) {
        Set<String> shown = new HashSet<>();
        List<Rule> others = conflict.others().stream()
                .filter(other -> shown.add(other.id()))
                .toList();
        return at(conflict.rule(), TYPE, title, others).chain(Rule.quoted(conflict.chain()));
    }

    private static Message bothApply(Rule specific) {
        return specific.when().isEmpty()
                ? say("Both always apply.")
                : say("Both apply when: {}", region(specific.when()));
    }

    private static Finding standoff(MergeResult.Conflict conflict, boolean canYield) {
        Rule rule = conflict.rule();
        Rule other = conflict.others().get(0);
        Finding.Builder finding = about(
                        conflict, say("{} contradicts {}, and neither is more specific", rule, ids(conflict.others())))
                .detail(bothApply(rule));
        nameTheAlike(conflict, finding);
        Fix withinATable = Advice.withinATable(rule, conflict.others());
        if (withinATable != null) {
            return finding.fix(withinATable);
        }
        Rule yielding = rule.isFinal() ? other : rule;
        if (!canYield || yielding.isFinal() || rule.id().equals(other.id())) {
            return finding.fix("add a condition that tells them apart, or remove the conclusion that should not hold.");
        }
        List<Rule> winners = rule.isFinal() ? List.of(rule) : conflict.others();
        return finding.fix(Advice.yielding(yielding, winners)
                .after(say("For example, "))
                .below(say("add a condition that tells them apart, or let one give way."))
                .and(List.of(say(
                        yielding.isSplit()
                                ? "Its `{}` then gives way to `{}` there."
                                : "Its `{}` is then dropped for `{}`.",
                        yielding.then(),
                        winners.get(0).then()))));
    }

    private static void nameTheAlike(MergeResult.Conflict conflict, Finding.Builder finding) {
        if (!conflict.alike().isEmpty()) {
            finding.detail(say("The same holds for {}.", ids(conflict.alike())));
        }
    }

    private static Finding allYield(MergeResult.Conflict conflict) {
        Finding.Builder finding = about(
                        conflict,
                        say(
                                "{} contradicts {} under the same conditions, and each gives way to another",
                                conflict.rule(),
                                ids(conflict.others())))
                .detail(bothApply(conflict.rule()));
        nameTheAlike(conflict, finding);
        return finding.fix("remove the entry of `yieldsTo` from the rule that should win.");
    }

    private static Finding exceptionToFinal(MergeResult.Conflict conflict, Removal removal) {
        Rule exception = conflict.rule();
        Rule fixed = conflict.others().get(0);
        Message own = fixed.when().isEmpty()
                ? say("{}.", removal.advice())
                : say("{}, or keep it from applying {}.", removal.advice(), when(fixed));
        return about(conflict, say("{} makes an exception to a final rule", exception))
                .detail(bothApply(exception))
                .fix(Fix.of(own)
                        .and(List.of(say(
                                "Or ask {} to lift `final` from {}, which lets `{}` win there.",
                                fixed.header().team(),
                                fixed,
                                exception.then()))));
    }

    private static Finding outranksFinal(MergeResult.Conflict conflict, Removal removal) {
        Rule winner = conflict.rule();
        Rule fixed = conflict.others().get(0);
        Attribute attribute = winner.then().attribute();
        Conjunction both = requireNonNull(winner.when().and(fixed.when()));
        return about(conflict, say("{} would win over the final rule {}", winner, fixed))
                .detail(say(
                        "`{}` is declared with `wins: {}` ({}), and a final rule never gives way to that.",
                        attribute,
                        Names.of(requireNonNull(attribute.declaration().order().wins())),
                        attribute.declaration().place().brief()))
                .detail(both.isEmpty() ? say("Both always apply.") : say("Both apply when: {}", region(both)))
                .fix(Fix.of(
                                winner.isFinal() || fixed.when().isEmpty()
                                        ? say("{}.", removal.advice())
                                        : say(
                                                "let {} give way with `yieldsTo: [{}]`, or {}.",
                                                winner,
                                                YamlText.text(fixed.id()),
                                                removal.advice()))
                        .and(List.of(say(
                                "Or ask {} to lift `final` from {}, which lets `{}` win there.",
                                fixed.header().team(),
                                fixed,
                                winner.then()))));
    }

    private static Finding covered(MergeResult.Conflict conflict, Removal removal) {
        Rule rule = conflict.rule();
        return about(conflict, say("the exceptions to {} leave nothing of it", removal.subject()))
                .detail(say(
                        "It could never apply: no facts meet its conditions and rule out {}.", ids(conflict.others())))
                .fix(Advice.yielding(rule, conflict.toYieldTo())
                        .after(say("To keep it but let it go unused, "))
                        .below(say("make an exception more specific, or {}.", removal.advice())));
    }

    private static Finding noNarrowing(MergeResult.Conflict conflict) {
        Rule rule = conflict.rule();
        Rule exception = conflict.others().get(0);
        return about(conflict, say("{} cannot be narrowed to make room for {}", rule, exception))
                .detail(bothApply(exception))
                .detail(say(
                        "Each condition that could be added to {} makes it impossible, or repeat or contradict another rule.",
                        rule))
                .fix(say(
                        "add conditions to {} that keep the two apart, or remove the conclusion that should not hold.",
                        rule));
    }
}
