package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.check.NarrowedCheck;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Finding;
import dev.commonground.logic.search.Implication;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Precedence;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.QuotedRule;
import dev.commonground.text.Names;
import dev.commonground.text.Spelling;
import dev.commonground.text.UsageException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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

    /** A rule to which it gives way, and the chain of rules that makes that rule the more specific. */
    public record Winner(QuotedRule rule, Cause cause, List<QuotedRule> chain) {}

    /** Why it gives way. */
    public enum Cause {
        MORE_SPECIFIC,
        YIELDS,
        ORDER_OF_FILE,
        ORDER_OF_VALUES
    }

    public static RuleExplanation of(CheckResult result, MergedRules merged, String id) {
        String key = Names.fold(id);
        List<Rule> written = result.policy().unsplitRules().stream()
                .filter(rule -> Names.fold(rule.id()).equals(key))
                .toList();
        if (written.isEmpty()) {
            throw new UsageException("`" + id + "` is not a rule"
                    + Spelling.didYouMeanId(
                            id, result.policy().rules().stream().map(Rule::id).toList()));
        }
        RuleHeader header = written.get(0).header();
        Implication implication = new Implication(new IndexedRules(merged));
        List<MergeEffect> effects = MergeEffect.of(written, result);
        Map<String, String> accepted = new LinkedHashMap<>();
        header.accepts().forEach(entry -> accepted.put(entry.check().id(), entry.reason()));
        return new RuleExplanation(
                IntStream.range(0, written.size())
                        .mapToObj(i -> new Conclusion(effects.get(i), winners(written.get(i), result, implication)))
                        .toList(),
                result.givingWay().stream()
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
        List<Rule> exceptions = result.givingWay().stream()
                .filter(narrowing -> narrowing.before().isSameConclusionAs(written))
                .flatMap(narrowing -> narrowing.by().stream())
                .toList();
        List<Rule> alternatives = result.policy().rules().stream()
                .filter(written::isSameConclusionAs)
                .toList();
        return Lists.map(Rule.whole(exceptions), other -> {
            Cause cause = cause(alternatives, other, implication);
            return new Winner(
                    other.quoted(),
                    cause,
                    cause == Cause.MORE_SPECIFIC ? Rule.quoted(implication.chain(other, written)) : List.of());
        });
    }

    private static Cause cause(List<Rule> alternatives, Rule winner, Implication implication) {
        Rule rule = alternatives.get(0);
        if (Precedence.outranks(winner, rule)) {
            return Precedence.shareAList(rule, winner) ? Cause.ORDER_OF_FILE : Cause.ORDER_OF_VALUES;
        }
        boolean isSpecific =
                Precedence.of(rule, winner) == Precedence.OPEN && implication.holdsWhole(List.of(winner), alternatives);
        return rule.header().yieldTo(winner.header()) != null && !isSpecific ? Cause.YIELDS : Cause.MORE_SPECIFIC;
    }
}
