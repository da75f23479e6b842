package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;
import static dev.commonground.check.FindingParts.when;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.TableRows;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Table;
import dev.commonground.source.HitPolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Merged rules that fire in no situation. A rule that is dead only because it needs such a rule is listed in that rule's finding. */
public final class NeverAppliesCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "never-applies",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT,
            "A rule applies in no situation.",
            "Correct its conditions, add a rule that concludes what it needs, or remove it.");

    NeverAppliesCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        for (TableRows rows : analysis.tableRows()) {
            for (TableRows.Hidden hidden : rows.hidden()) {
                Rule rule = rows.table().ruleOf(hidden.row());
                if (!findings.accept(TYPE, rule, Lists.map(hidden.by(), rows.table()::ruleOf))) {
                    report(isGrave(rule, analysis, findings), findings, () -> hidden(rows.table(), hidden));
                }
            }
        }
        Set<String> rowsSeen = new HashSet<>();
        // A row is reported only once. The default of a table that has no gaps is never needed, and is not reported.
        Predicate<Rule> isNews = rule -> rule.header().row() == null
                || (!rule.header().is(RuleHeader.Role.DEFAULT)
                        && !analysis.isHiddenRow(rule)
                        && rowsSeen.add(rule.id()));
        for (MergeResult.Narrowing ordering : analysis.merge().orderings()) {
            if (ordering.after().isEmpty()
                    && isNews.test(ordering.before())
                    && !findings.accept(TYPE, ordering.before(), ordering.by())) {
                report(isGrave(ordering.before(), analysis, findings), findings, () -> outranked(ordering, analysis));
            }
        }
        // A baseline gets a finding for each rule. With one for the group, removing its first rule would leave the next
        // without an entry.
        boolean needsAnEntry = findings.hasDetailedBaseline();
        List<List<Analysis.DeadRule>> groups = new ArrayList<>();
        Map<Condition, List<Analysis.DeadRule>> groupByConclusion = new HashMap<>();
        for (Analysis.DeadRule dead : analysis.deadRules()) {
            if (analysis.alternativesOf(dead.rule()).stream().anyMatch(analysis.gaps()::has)
                    || !isNews.test(dead.rule())
                    || findings.accept(TYPE, dead.rule(), List.of())) {
                continue;
            }
            Condition unreachable = dead.unreachable();
            List<Analysis.DeadRule> group =
                    unreachable == null || isGrave(dead.rule(), analysis, findings) || needsAnEntry
                            ? null
                            : unreachable.atoms().stream()
                                    .map(groupByConclusion::get)
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElse(null);
            if (group == null) {
                group = new ArrayList<>();
                groups.add(group);
            }
            group.add(dead);
            groupByConclusion.putIfAbsent(dead.rule().then(), group);
        }
        groups.forEach(group ->
                report(isGrave(group.get(0).rule(), analysis, findings), findings, () -> dead(group, analysis)));
    }

    private static boolean isGrave(Rule rule, Analysis analysis, Findings findings) {
        return rule.isFinal() && findings.isStrict() && !analysis.appliesElsewhere(rule);
    }

    /**
     * How to remove a dead rule. If a row is dead in only one output, that cell cannot just be emptied: the row would still keep later rows
     * from matching.
     */
    private static Message removalOf(Rule rule, Analysis analysis) {
        return rule.header().row() != null && analysis.decidesSomethingElse(rule)
                ? say("keep the row for its other columns, and give its table `accept: {never-applies: <your reason>}`")
                : Removal.of(rule, analysis).advice();
    }

    private static Message subjectOf(Rule rule, Analysis analysis) {
        return analysis.decidesSomethingElse(rule) ? Removal.of(rule, analysis).subject() : say("{}", rule);
    }

    private static void report(boolean isGrave, Findings findings, Supplier<Finding> finding) {
        if (isGrave) {
            findings.add(finding.get().withSeverity(Severity.ERROR));
        } else {
            findings.add(TYPE, finding);
        }
    }

    private static Finding hidden(Table table, TableRows.Hidden hidden) {
        String id = hidden.row().header().id();
        boolean goesByPosition = table.hitPolicy() == HitPolicy.FIRST || table.hitPolicy() == HitPolicy.LAST;
        return at(
                        hidden.row(),
                        TYPE,
                        say(
                                "{} never wins: wherever it matches, {} {}",
                                id,
                                FindingParts.rows(hidden.by()),
                                hidden.by().size() == 1 ? "does too" : "leave nothing for it"),
                        hidden.by())
                .detail(say(
                        "That follows from the hit policy {}.",
                        table.hitPolicy().words()))
                .fix(say(
                        goesByPosition
                                ? "if it should decide there, move it past {}; otherwise remove the row."
                                : "correct its cells or those of {}; otherwise remove the row.",
                        hidden.by().size() == 1 ? "that row" : "those rows"));
    }

    private static Finding outranked(MergeResult.Narrowing ordering, Analysis analysis) {
        Rule rule = ordering.before();
        List<Rule> winners = Rule.whole(ordering.by());
        List<Rule> yieldedTo = winners.stream()
                .filter(winner -> rule.header().aloneYieldsTo(winner.header())
                        && Precedence.of(winner, rule) != Precedence.FIRST_WINS)
                .toList();
        Message remedy = winners.stream()
                        .allMatch(winner -> Precedence.shareAList(rule, winner) && Precedence.outranks(winner, rule))
                ? say(
                        "if `{}` should hold there, move {} to the other side of {}",
                        rule.then(),
                        rule,
                        winners.size() == 1 ? "that rule" : "those rules")
                : yieldedTo.isEmpty()
                        ? say("correct the conditions or the conclusion of {}", rule)
                        : say("if `{}` should hold there, stop it from yielding to {}", rule.then(), ids(yieldedTo));
        Finding finding = at(
                        rule,
                        TYPE,
                        say("{} never wins: it always gives way to {}", subjectOf(rule, analysis), ids(winners)),
                        winners)
                .detail(say(
                        "That follows from {}. It is left out of the merged policy.",
                        yieldedTo.isEmpty()
                                ? "`wins`"
                                : yieldedTo.size() == winners.size() ? "its `yieldsTo`" : "`wins` and its `yieldsTo`"))
                .fix(Fix.of(say("{}; otherwise {}.", remedy, removalOf(rule, analysis)))
                        .and(Removal.of(rule, analysis).sideEffects()));
        return Causes.addForOpponents(analysis, rule, ordering.by(), finding);
    }

    private static Finding dead(List<Analysis.DeadRule> group, Analysis analysis) {
        Rule rule = group.get(0).rule();
        Message title = analysis.appliesElsewhere(rule)
                ? say("{} never applies {}, though it does in other cases", rule, when(rule))
                : say("{} applies in no situation", subjectOf(rule, analysis));
        Condition unreachable = group.get(0).unreachable();
        List<Rule> waiting = Lists.map(group.subList(1, group.size()), Analysis.DeadRule::rule);
        Finding.Builder finding = at(rule, TYPE, title, waiting)
                .detail(
                        unreachable == null
                                ? say(
                                        "No facts make all its conditions hold{}.",
                                        rule.unless().isEmpty() ? "" : " and rule out its exceptions")
                                : say(
                                        "It needs `{}`, which no rule ever concludes. Rules decide `{}`, so it is not an input.",
                                        unreachable,
                                        unreachable.attribute()));
        if (!waiting.isEmpty()) {
            finding.detail(say("So {} can never apply either.", ids(waiting)));
        }
        Fix fix = Fix.of(say("correct the conditions of {}, or {}.", rule, removalOf(rule, analysis)))
                .and(Removal.of(rule, analysis).sideEffects());
        return Causes.testedBy(analysis, List.of(rule))
                .addTo(
                        finding.fix(
                                unreachable == null
                                        ? fix
                                        : fix.after(say("add a rule that concludes `{}`, ", unreachable))),
                        rule.header().team());
    }
}
