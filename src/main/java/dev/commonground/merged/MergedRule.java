package dev.commonground.merged;

import dev.commonground.collect.Lists;
import dev.commonground.diagnostic.Message;
import dev.commonground.policy.RuleHeader;
import dev.commonground.source.Declaration;
import dev.commonground.source.Term;
import java.util.List;

/**
 * One conclusion of a team's rule after the merge, in its owner's words.
 *
 * @param when its conditions, with any {@code anyOf} and {@code unless} of its owner's
 * @param exceptions the rules that it gives way to, apart from {@link WholePolicy#outranking}
 * @param decides the declaration of the attribute that it concludes
 * @param sharedWith under {@code classic}, the ids of the other rules that state the same
 */
public record MergedRule(
        RuleHeader header,
        List<Term> when,
        List<GivesWay> exceptions,
        Declaration decides,
        Term then,
        List<String> sharedWith) {

    /** The rule fires only once these conditions are ruled out, because of the rule with this id. */
    public record GivesWay(List<Term> when, String to) {}

    /** Whether the {@code wins} of its file, table or attribute can decide between it and another rule. */
    public boolean isRanked() {
        return header.rank() != null || decides.order().wins() != null;
    }

    public Message.Applies applies() {
        return new Message.Applies(when, Lists.mappedView(exceptions, GivesWay::when));
    }
}
