package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.check.NarrowedCheck;
import dev.commonground.collect.Mapped;
import dev.commonground.diagnostic.Finding;
import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.QuotedRule;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import dev.commonground.text.UsageException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the merge did to one rule, and why.
 *
 * @param narrowed the rules that give way to it
 * @param accepted the reason for each check that it accepts
 */
public record RuleExplanation(
        List<Conclusion> conclusions, List<QuotedRule> narrowed, List<Finding> findings, Map<String, String> accepted) {
    /** One of its conclusions, and the rules to which that gives way. */
    public record Conclusion(MergeEffect effect, List<Winner> winners) {}

    /** A rule to which it gives way, by {@code yieldsTo} or else as the less specific, and the rules that make it so. */
    public record Winner(QuotedRule rule, boolean isYieldedTo, List<QuotedRule> chain) {}

    public static RuleExplanation of(CheckResult result, MergedRules merged, String id) {
        String key = Names.fold(id);
        List<Rule> written = result.policy().rules().stream()
                .filter(rule -> Names.fold(rule.id()).equals(key))
                .toList();
        if (written.isEmpty()) {
            throw new UsageException("`" + id + "` is not a rule"
                    + Spelling.didYouMeanId(
                            id, result.policy().rules().stream().map(Rule::id).toList()));
        }
        RuleHeader header = written.get(0).header();
        Implication implication = new Implication(new IndexedRules(merged));
        Map<String, String> accepted = new LinkedHashMap<>();
        header.accepts().forEach(entry -> accepted.put(entry.check().id(), entry.reason()));
        return new RuleExplanation(
                written.stream()
                        .map(rule -> new Conclusion(MergeEffect.of(rule, merged), winners(rule, result, implication)))
                        .toList(),
                result.narrowings().stream()
                        .filter(narrowing -> narrowing.by().stream()
                                .anyMatch(rule -> rule.id().equals(header.id())))
                        .map(narrowing -> narrowing.before().quoted())
                        .toList(),
                result.findings().stream()
                        .filter(finding -> !finding.check().equals(NarrowedCheck.TYPE)
                                && finding.ruleIds().contains(header.id()))
                        .toList(),
                accepted);
    }

    private static List<Winner> winners(Rule written, CheckResult result, Implication implication) {
        List<Rule> exceptions = result.narrowings().stream()
                .filter(narrowing -> narrowing.before().isSameConclusionAs(written))
                .flatMap(narrowing -> narrowing.by().stream())
                .toList();
        return Mapped.list(
                exceptions,
                other -> new Winner(
                        other.quoted(),
                        written.header().yieldTo(other.header()) != null && !implication.holds(other, written),
                        Rule.quoted(implication.chain(other, written))));
    }
}
