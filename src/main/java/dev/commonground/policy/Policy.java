package dev.commonground.policy;

import java.util.List;

/**
 * What the teams wrote, with every name resolved. Rules are in {@link Rule#ORDER}.
 *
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
        int files,
        boolean isPlain) {
    /** Each conclusion of each rule once, however many alternatives it has. */
    public List<Rule> unsplitRules() {
        return isPlain ? rules : Rule.whole(rules);
    }

    public WholeRules whole() {
        return new WholeRules(isPlain ? List.of() : rules);
    }
}
