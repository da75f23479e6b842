package dev.commonground.policy;

import dev.commonground.source.Place;
import java.util.List;

/**
 * What the teams wrote, with every name resolved. Rules are in {@link Rule#ORDER}.
 *
 * @param winsWithoutRules where a document says {@code wins}, and has no rules
 * @param isPlain whether it has only booleans and lists, and none of the keys that came with other types. Then no rule
 *     has alternatives or a rank, and none stands for the absence of a member.
 */
public record Policy(
        Vocabulary vocabulary,
        List<Rule> rules,
        List<Example> examples,
        List<Guarantee> guarantees,
        List<Table> tables,
        Authorship authorship,
        List<Place> winsWithoutRules,
        int files,
        boolean isPlain) {
    /** Each conclusion of each rule once, however many alternatives it has. */
    public List<Rule> unsplitRules() {
        return isPlain ? rules : Rule.whole(rules);
    }
}
