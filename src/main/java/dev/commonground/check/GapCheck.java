package dev.commonground.check;

import static dev.commonground.check.Quoting.at;
import static dev.commonground.check.Quoting.facts;
import static dev.commonground.check.Quoting.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Gaps;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Situations in which a narrowed rule gives way and nothing decides in its place. */
public final class GapCheck implements Check {
    public static final CheckType TYPE = new CheckType(
            "gap",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT,
            "In some situation a narrowed rule gives way and nothing decides in its place.",
            "Add a rule, often a default, that decides what the narrowed rule is waiting for.");

    @Override
    public CheckType type() {
        return TYPE;
    }

    @Override
    public void run(Analysis analysis, Findings findings) {
        Set<Rule.Key> reported = new HashSet<>();
        for (Rule rule : analysis.gaps().suspects()) {
            if (analysis.gaps().has(rule) && reported.add(rule.key())) {
                findings.addUnlessAccepted(
                        TYPE,
                        rule,
                        List.of(),
                        () -> gap(analysis, rule, analysis.gaps().smallest(rule)));
            }
        }
    }

    private static Finding gap(Analysis analysis, Rule rule, Gaps.Gap gap) {
        Attribute decision = rule.then().attribute();
        Finding.Builder finding = at(
                        rule,
                        TYPE,
                        say("{} can give way with nothing to decide `{}`", rule, decision),
                        List.of(gap.exception()))
                .situation(gap.situation().asFacts())
                .detail(say(
                        gap.situation().isEmpty() ? "There is no answer {}." : "There is no answer when: {}",
                        facts(gap.situation())));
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
