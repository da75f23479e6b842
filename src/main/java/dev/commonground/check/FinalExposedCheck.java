package dev.commonground.check;

import static dev.commonground.check.FindingParts.at;
import static dev.commonground.check.FindingParts.facts;
import static dev.commonground.check.FindingParts.say;
import static java.util.Objects.requireNonNull;

import dev.commonground.analysis.Analysis;
import dev.commonground.analysis.Disputes;
import dev.commonground.analysis.Exposures;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Message;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Policy;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Final rules that another team can keep from applying, and gates that it could silence. */
public final class FinalExposedCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "final-exposed",
            Severity.NOTE,
            CheckType.Leeway.SEVERITY,
            "A final rule or a gate rests on an attribute that another team concludes or puts in `exclusive` with nothing to say who may, or accepts a contradiction about.",
            "Declare that attribute with `input` or `decidedBy`, or state the outcome as a guarantee.");

    FinalExposedCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    boolean canRefuse() {
        return true;
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        analysis.gateExposures().forEach(exposure -> findings.refuse(ExposedGates.finding(exposure, TYPE)));
        if (findings.severityOf(TYPE) == Severity.OFF) {
            return;
        }
        for (Exposures.Exposure exposure : analysis.exposures(findings.hasBaseline())) {
            findings.addBypasses(
                    analysis,
                    exposure.influences().stream()
                            .distinct()
                            .map(influence -> bypass(analysis, exposure.rule(), influence, findings))
                            .toList());
        }
        for (Disputes.Dispute dispute : analysis.disputesUnderFinalRules()) {
            Rule accepting = dispute.overlap().rule();
            findings.addBypasses(
                    analysis,
                    List.of(new RecordedCases.Bypass(
                            findings.graded(disputed(dispute)),
                            "a contradiction about " + accepting.then(),
                            analysis.alternativesOf(accepting).stream()
                                    .map(Rule::when)
                                    .toList(),
                            true)));
        }
    }

    private static RecordedCases.Bypass bypass(
            Analysis analysis, Rule rule, Exposures.Influence influence, Findings findings) {
        Finding finding = findings.graded(exposed(analysis, rule, influence));
        Rule other = influence.rule();
        return other != null
                ? new RecordedCases.Bypass(finding, other.then().toString(), List.of(other.when()), false)
                : new RecordedCases.Bypass(
                        finding,
                        influence.attribute().name() + " in a group of "
                                + influence.author().shown(),
                        pairsOf(influence, analysis.policy()),
                        false);
    }

    /** The pairs of conditions that a team's groups forbid, of which one is on this attribute. */
    private static List<Conjunction> pairsOf(Exposures.Influence influence, Policy policy) {
        List<Conjunction> pairs = new ArrayList<>();
        for (Conjunction group : policy.vocabulary().groups()) {
            Condition own = influence.attribute().parts().stream()
                    .map(group::on)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (own != null
                    && policy.authorship().authorsOf(group, policy.vocabulary()).stream()
                            .anyMatch(copy -> copy.author().is(influence.author()))) {
                group.asList().stream()
                        .filter(other -> !other.equals(own))
                        .forEach(other -> pairs.add(Conjunction.of(List.of(own, other))));
            }
        }
        return pairs;
    }

    private static Finding disputed(Disputes.Dispute dispute) {
        Rule rule = dispute.finalRule();
        Rule accepting = dispute.overlap().rule();
        Rule rival = dispute.overlap().rival();
        Conjunction situation = dispute.situation();
        Attribute attribute = accepting.then().attribute();
        Finding.Builder finding = at(
                rule,
                TYPE,
                say(
                        "the final rule {} rests on `{}`, about which {} accepts a contradiction",
                        rule,
                        attribute,
                        accepting.header().team()),
                dispute.overlap().sides());
        if (situation == null) {
            finding.detail(say(
                    "The solver gave up on whether that can make `{}` contradictory.",
                    rule.then().attribute()));
        } else {
            finding.situation(situation.asFacts())
                    .detail(say(
                            situation.isEmpty() ? "`{}` is contradictory {}." : "`{}` is contradictory when: {}",
                            rule.then().attribute(),
                            facts(situation)));
        }
        Fix fix = Fix.of(say(
                "remove `overlap` from the `accept` of {}, and settle the overlap that is then reported.", accepting));
        boolean isASide =
                rival != null && rival.header().team().equals(rule.header().team());
        return finding.fix(
                        !isASide
                                ? fix
                                : fix.and(List.of(say(
                                        "Or, if {} agrees to it, it accepts the overlap on {} too.",
                                        rule.header().team(),
                                        requireNonNull(rival)))))
                .about(attribute.name());
    }

    private static Finding exposed(Analysis analysis, Rule rule, Exposures.Influence influence) {
        Attribute attribute = influence.attribute();
        Rule other = influence.rule();
        String team = influence.author().shown();
        Finding.Builder finding = at(
                        rule,
                        TYPE,
                        say(
                                "the final rule {} rests on `{}`, which {} {}",
                                rule,
                                attribute,
                                team,
                                other == null ? "puts in a group of `exclusive`" : "concludes"),
                        other == null ? List.of() : List.of(other))
                .detail(
                        attribute.isMember()
                                        && attribute.equals(
                                                rule.then().attribute().declared())
                                ? say(
                                        "In some situation another member is left open or disputed, so that `{}` has no value.",
                                        attribute)
                                : say("So {} has a say in where the rule applies.", team));
        if (other == null) {
            finding.label(influence.place(), "the group")
                    .detail(say("The group is in {}.", influence.place().brief()));
        }
        String where = attribute.declaration().place().brief();
        Message key = other == null && !analysis.isConcluded(attribute.is(0))
                ? say(
                        "add `input: true` to the declaration of `{}` ({}). Only the team that declares it may then put it in a group.",
                        attribute,
                        where)
                : say(
                        "add `decidedBy` to the declaration of `{}` ({}), with the teams that you trust to decide it; or `input: true`, if only callers should give it.",
                        attribute,
                        where);
        return finding.fix(Fix.of(key)
                        .and(List.of(say(
                                "Or give {} a guarantee of `{}` whose `when` tests only inputs, and holds wherever the rule is meant to apply.",
                                rule.header().team(),
                                rule.then()))))
                .about(attribute.name());
    }
}
