package dev.commonground.check;

import static dev.commonground.check.FindingParts.ids;
import static dev.commonground.check.FindingParts.say;

import dev.commonground.analysis.Analysis;
import dev.commonground.diagnostic.CheckType;
import dev.commonground.diagnostic.Finding;
import dev.commonground.diagnostic.Fix;
import dev.commonground.diagnostic.Severity;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Change;
import dev.commonground.text.YamlText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Entries of {@code yieldsTo} that change nothing. */
public final class UnusedYieldCheck extends Check {
    public static final CheckType TYPE = new CheckType(
            "unused-yield",
            Severity.WARNING,
            CheckType.Leeway.ACCEPT,
            "An entry of `yieldsTo` changes nothing.",
            "Remove the entry.");

    UnusedYieldCheck() {
        super(TYPE, Stage.MERGED_POLICY);
    }

    @Override
    void run(Analysis analysis, Findings findings) {
        Set<RuleHeader.Yield> seen = new HashSet<>();
        for (Rule rule : analysis.policy().rules()) {
            for (RuleHeader.Yield entry : rule.header().yields()) {
                if (!analysis.merge().isUsed(entry) && seen.add(entry)) {
                    findings.addUnlessAccepted(
                            TYPE,
                            rule,
                            List.of(),
                            () -> unused(analysis, rule, entry).about(entry.text()));
                }
            }
        }
    }

    private static Finding unused(Analysis analysis, Rule rule, RuleHeader.Yield entry) {
        List<String> kept = rule.header().yields().stream()
                .filter(other -> !other.equals(entry))
                .map(RuleHeader.Yield::text)
                .toList();
        Fix removal = Fix.of(say("remove {} from its `yieldsTo`.", entry.text()))
                .making(List.of(
                        new Change.SetKey(rule.place(), "yieldsTo", kept.isEmpty() ? null : YamlText.list(kept))));
        for (Rule part : analysis.references().conclusionsOf(rule)) {
            List<Rule> overruled = overruled(analysis, part, entry);
            if (!overruled.isEmpty()) {
                return Finding.of(
                                TYPE,
                                entry.place(),
                                say("{} wins over {} despite its `yieldsTo`", rule, ids(overruled)))
                        .sides(FindingParts.sides(part, overruled))
                        .detail("It is the more specific rule, and `yieldsTo` never reverses that.")
                        .fix(removal.after(say("if `{}` should hold there, ", part.then()))
                                .and(List.of(say(
                                        "If `{}` should, {}.",
                                        overruled.get(0).then(),
                                        Removal.of(part, analysis).advice()))));
            }
        }
        return Finding.of(TYPE, entry.place(), say("{} yields to {}, which changes nothing", rule, entry.text()))
                .sides(List.of(rule.quoted()))
                .detail("`yieldsTo` matters only between contradicting rules that nothing else keeps apart.")
                .fix(removal);
    }

    private static List<Rule> overruled(Analysis analysis, Rule rule, RuleHeader.Yield entry) {
        return Rule.whole(analysis.opposing(rule)).stream()
                .filter(other -> entry.names(other.header()))
                .filter(other -> analysis.isExceptionTo(rule, other))
                .toList();
    }
}
