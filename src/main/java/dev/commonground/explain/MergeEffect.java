package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Message;
import dev.commonground.merge.MergeResult;
import dev.commonground.merged.MergedRule;
import dev.commonground.merged.WholeRules;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.source.QuotedRule;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What the merge did to one conclusion of a written rule.
 *
 * @param parts the merged rules that are left of it: usually one or none, but several under {@code classic} or if its alternatives are
 *     treated differently
 * @param others the ids of the rules that take its place, if it was dropped; else of those that outrank it
 */
public record MergeEffect(QuotedRule written, String description, Kind kind, List<Part> parts, List<String> others) {
    /** What became of it. */
    public enum Kind {
        /** There was no merge. */
        NOT_MERGED,
        UNCHANGED,
        NARROWED,
        REDUNDANT,
        YIELDED,
        OUTRANKED;

        public boolean isDropped() {
            return compareTo(REDUNDANT) >= 0;
        }
    }

    /** A merged rule, and for each of its {@code unless} entries the id of the rule that caused the entry. */
    public record Part(Message.Applies applies, List<String> by) {}

    /** The effect on every rule, each worked out on demand. */
    public static List<MergeEffect> all(CheckResult result) {
        return of(result.policy().unsplitRules(), result);
    }

    static List<MergeEffect> of(List<Rule> written, CheckResult result) {
        WholeRules whole = new WholeRules(result.policy().rules());
        return Lists.mappedView(written, rule -> of(rule, result, whole));
    }

    private static MergeEffect of(Rule written, CheckResult result, WholeRules whole) {
        QuotedRule quoted = written.quoted();
        String description = written.header().description();
        MergedRules policy = result.merged();
        if (policy == null) {
            return new MergeEffect(quoted, description, Kind.NOT_MERGED, List.of(), List.of());
        }
        Set<String> winners = new LinkedHashSet<>();
        for (MergeResult.Narrowing ordering : madeOf(written, result.orderings(), MergeResult.Narrowing::before)) {
            ordering.by().forEach(winner -> winners.add(winner.id()));
        }
        List<String> outranking = List.copyOf(winners);
        List<MergedRules.Dropped> dropped = madeOf(written, policy.dropped(), MergedRules.Dropped::rule);
        if (!dropped.isEmpty()) {
            Kind kind = switch (dropped.get(0).reason()) {
                case REDUNDANT -> Kind.REDUNDANT;
                case YIELDED -> Kind.YIELDED;
                case OUTRANKED -> Kind.OUTRANKED;
            };
            return new MergeEffect(
                    quoted,
                    description,
                    kind,
                    List.of(),
                    kind == Kind.OUTRANKED ? outranking : dropped.get(0).by());
        }
        List<Rule> parts = madeOf(written, policy.rules(), Function.identity());
        List<MergedRule> merged = whole.join(parts);
        boolean isUnchanged = merged.size() == 1
                && merged.get(0).exceptions().isEmpty()
                && outranking.isEmpty()
                && parts.get(0).when().equals(written.when());
        return new MergeEffect(
                quoted,
                description,
                isUnchanged ? Kind.UNCHANGED : Kind.NARROWED,
                Lists.map(
                        merged,
                        part -> new Part(part.applies(), Lists.mappedView(part.exceptions(), MergedRule.GivesWay::to))),
                outranking);
    }

    /** The items are in {@link Rule#ORDER}. */
    private static <T> List<T> madeOf(Rule written, List<T> items, Function<T, Rule> ruleOf) {
        if (items.isEmpty()) {
            return items;
        }
        Rule least = new Rule(written.header(), Conjunction.ALWAYS, written.then());
        int found = Collections.binarySearch(Lists.mappedView(items, ruleOf), least, Rule.ORDER);
        int from = found >= 0 ? found : -found - 1;
        int to = from;
        while (to < items.size() && ruleOf.apply(items.get(to)).isSameConclusionAs(written)) {
            to++;
        }
        return items.subList(from, to);
    }
}
