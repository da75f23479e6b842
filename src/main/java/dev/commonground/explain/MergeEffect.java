package dev.commonground.explain;

import dev.commonground.check.CheckResult;
import dev.commonground.collect.Mapped;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.MergedRules;
import dev.commonground.policy.Rule;
import dev.commonground.source.QuotedRule;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the merge made of one conclusion of a written rule.
 *
 * @param parts what is left of it: one rule, several under {@code classic}, or none
 * @param droppedFor the ids of the rules that take its place, if it was dropped
 */
public record MergeEffect(
        QuotedRule written, String description, Kind kind, List<Part> parts, List<String> droppedFor) {
    /** What became of it. */
    public enum Kind {
        /** There was no merge. */
        NOT_MERGED,
        UNCHANGED,
        NARROWED,
        REDUNDANT,
        YIELDED
    }

    /** A merged rule, and for each of its entries the id of the rule that it is there for. */
    public record Part(Message.Applies applies, List<String> by) {}

    /** For every rule, on demand. */
    public static List<MergeEffect> all(CheckResult result) {
        return Mapped.list(result.policy().rules(), rule -> of(rule, result.merged()));
    }

    static MergeEffect of(Rule written, @Nullable MergedRules policy) {
        QuotedRule quoted = written.quoted();
        String description = written.header().description();
        if (policy == null) {
            return new MergeEffect(quoted, description, Kind.NOT_MERGED, List.of(), List.of());
        }
        List<MergedRules.Dropped> dropped = madeOf(written, policy.dropped(), MergedRules.Dropped::rule);
        if (!dropped.isEmpty()) {
            return new MergeEffect(
                    quoted,
                    description,
                    dropped.get(0).reason() == MergedRules.Reason.REDUNDANT ? Kind.REDUNDANT : Kind.YIELDED,
                    List.of(),
                    dropped.get(0).by());
        }
        List<Rule> merged = madeOf(written, policy.rules(), Function.identity());
        boolean isUnchanged = merged.size() == 1
                && merged.get(0).unless().isEmpty()
                && merged.get(0).when().equals(written.when());
        return new MergeEffect(
                quoted,
                description,
                isUnchanged ? Kind.UNCHANGED : Kind.NARROWED,
                Mapped.list(merged, rule -> new Part(rule.applies(), Mapped.list(rule.unless(), Rule.Unless::by))),
                List.of());
    }

    /** The items are in {@link Rule#ORDER}. */
    private static <T> List<T> madeOf(Rule written, List<T> items, Function<T, Rule> ruleOf) {
        Rule least = new Rule(written.header(), Conjunction.ALWAYS, written.then());
        int found = Collections.binarySearch(Mapped.list(items, ruleOf), least, Rule.ORDER);
        int from = found >= 0 ? found : -found - 1;
        int to = from;
        while (to < items.size() && ruleOf.apply(items.get(to)).isSameConclusionAs(written)) {
            to++;
        }
        return items.subList(from, to);
    }
}
