package dev.commonground.policy;

import dev.commonground.source.Place;
import java.util.List;

/**
 * What the teams wrote, with every name resolved. Rules are in {@link Rule#ORDER}.
 *
 * @param winsWithoutRules where a document says {@code wins}, and has no rules
 */
public record Policy(
        Vocabulary vocabulary,
        List<Rule> rules,
        List<Example> examples,
        List<Guarantee> guarantees,
        DocumentRules documents,
        List<Table> tables,
        Authorship authorship,
        List<Place> winsWithoutRules,
        int files) {
    /** Each conclusion of each rule once, however many alternatives it has. */
    public List<Rule> unsplitRules() {
        return Rule.whole(rules);
    }
}
