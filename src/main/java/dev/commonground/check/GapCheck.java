package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Gaps;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Situations in which a narrowed rule gives way and nothing decides in its place. */
public final class GapCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "gap",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT,
            "In some situation a narrowed rule gives way and nothing decides in its place.",
            "Add a rule, often a default, that decides what the narrowed rule is waiting for.");

    GapCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Map<Rule.Key, List<Rule>> byRule = new LinkedHashMap<>();
        for (Rule rule : analysis.gaps().suspects()) {
            if (analysis.gaps().has(rule)) {
                byRule.computeIfAbsent(rule.key(), unused -> new ArrayList<>()).add(rule);
            }
        }
        Map<Set<Rule.Key>, List<Rule>> byRing = new LinkedHashMap<>();
        for (List<Rule> alternatives : byRule.values()) {
            Rule rule = alternatives.get(0);
            if (findings.accept(TYPE, rule, List.of())) {
                continue;
            }
            List<Rule> ring = analysis.gaps().ringBehind(rule);
            if (ring.isEmpty()) {
                findings.addNoAnswer(
                        analysis,
                        TYPE,
                        () -> withGroups(analysis, rule, analysis.gaps().smallest(rule)),
                        gapsOf(alternatives));
            } else {
                byRing.computeIfAbsent(
                                ring.stream().map(Rule::key).collect(Collectors.toSet()), unused -> new ArrayList<>())
                        .addAll(alternatives);
            }
        }
        byRing.values()
                .forEach(rules ->
                        findings.addNoAnswer(analysis, TYPE, () -> ring(analysis, rules.get(0)), gapsOf(rules)));
    }

    private static List<NoAnswer> gapsOf(List<Rule> rules) {
        return rules.stream().map(NoAnswer::gap).toList();
    }

    private static Finding ring(Analysis analysis, Rule withGap) {
        List<Rule> ring = analysis.gaps().ringBehind(withGap);
        Conjunction situation = analysis.gaps().smallestWithRing(withGap, ring);
        Finding.Builder finding = at(
                        ring.get(0),
                        TYPE,
                        say(
                                "{} give way to each other in a ring, so nothing decides `{}`",
                                ids(ring),
                                ring.get(0).then().attribute()),
                        ring.subList(1, ring.size()))
                .situation(situation.asFacts())
                .detail(FindingParts.withFacts("They all apply", situation));
        List<Rule> yielding = new ArrayList<>();
        for (int at = 0; at < ring.size(); at++) {
            Rule loser = ring.get(at);
            Rule winner = ring.get((at + 1) % ring.size());
            boolean isOutranked = Precedence.outranks(winner, loser);
            boolean yields = !isOutranked
                    && loser.header().yieldTo(winner.header()) != null
                    && !analysis.isExceptionTo(winner, loser);
            finding.detail(say(
                    isOutranked
                            ? "{} gives way to {}, by `wins`."
                            : yields ? "{} yields to {}." : "{} gives way to {}, which is more specific.",
                    loser,
                    winner));
            if (yields) {
                yielding.add(loser);
            }
        }
        Message advice = yielding.isEmpty()
                ? say(
                        "decide which of them wins there, and add a condition to the rule that it gives way to, which keeps the two apart.")
                : say(
                        "decide which of them wins there, and break the ring: a `yieldsTo` of {} closes it.",
                        ids(yielding));
        return GroupCauses.opposing(analysis, ring.get(0), ring).addTo(finding.fix(advice));
    }

    private static Finding withGroups(Analysis analysis, Rule rule, Gaps.Gap gap) {
        Finding finding =
                GroupCauses.opposing(analysis, rule, List.of(gap.exception())).addTo(gap(analysis, rule, gap));
        finding = GroupCauses.leavingNoValue(analysis, gap.situation()).addTo(finding);
        return Causes.of(
                        analysis,
                        analysis.evaluate(gap.situation()),
                        List.of(Conjunction.of(List.of(rule.then()))),
                        List.of(rule.when()))
                .addTo(finding, rule.header().team());
    }

    private static Finding gap(Analysis analysis, Rule rule, Gaps.Gap gap) {
        Attribute decision = rule.then().attribute();
        Finding.Builder finding = at(
                        rule,
                        TYPE,
                        say("{} can give way with nothing to decide `{}`", rule, decision),
                        List.of(gap.exception()))
                .situation(gap.situation().asFacts())
                .detail(FindingParts.withFacts("There is no answer", gap.situation()));

        Condition awaited = gap.awaited();
        if (awaited == null) {
            Conjunction both = rule.when().and(gap.exception().when());
            Conjunction where = both == null ? null : both.and(gap.situation());
            return finding.detail(say("It gives way to {}, which does not apply there either.", gap.exception()))
                    .fix(Advice.adding(
                            say("add a rule that decides this case, with the value that should hold in it."),
                            Advice.unusedId(analysis, rule, decision.name() + "-otherwise"),
                            where == null ? gap.situation() : where,
                            decision));
        }
        finding.detail(
                say("It waits until `{}` is ruled out, but no rule decides `{}` there.", awaited, awaited.attribute()));
        if (gap.awaitedHasDefault()) {
            return finding.fix(
                    say("close the gap of the default for `{}`, which closes this one too.", awaited.attribute()));
        }
        Fix fix = Advice.adding(
                say("give `{}` a default, with the value that is safe when nothing is known.", awaited.attribute()),
                Advice.unusedId(analysis, rule, awaited.attribute().name() + "-by-default"),
                Conjunction.ALWAYS,
                awaited.attribute());
        if (!gap.exception().when().ensures(awaited)) {
            return finding.fix(fix);
        }
        return finding.fix(fix.and(List.of(say(
                "With `{}`, {} gives `{}` there; otherwise {} gives `{}`.",
                awaited,
                gap.exception(),
                gap.exception().then(),
                rule,
                rule.then()))));
    }
}
