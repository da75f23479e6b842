package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Mapped;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps the rows of a table from concluding what a row that wins over them leaves empty. */
final class Barriers {
    private Barriers() {}

    static void raise(Table table, IndexedRules rules) {
        for (Attribute output : table.isRanked() ? table.outputs() : List.<Attribute>of()) {
            List<Table.Row> owners = new ArrayList<>();
            List<Rule.Unless> entries = new ArrayList<>();
            for (Table.Row row : table.rows()) {
                for (Conjunction alternative : row.leavesOpen(output) ? row.alternatives() : List.<Conjunction>of()) {
                    owners.add(row);
                    entries.add(new Rule.Unless(alternative, row.header().id(), true));
                }
            }
            ConditionTrie blanks = rules.trieBuilder()
                    .build(
                            IntStream.range(0, entries.size()).toArray(),
                            at -> entries.get(at).when(),
                            at -> 0);
            for (Table.Row row : entries.isEmpty() ? List.<Table.Row>of() : table.rows()) {
                for (Conjunction alternative : row.alternatives()) {
                    IntList meeting = new IntList();
                    blanks.collectCompatible(alternative, 1, meeting);
                    meeting.retain(at -> owners.get(at).rank() < row.rank());
                    List<Rule.Unless> barriers = Mapped.list(meeting.toSortedArray(), entries::get);
                    row.conclusions().asList().stream()
                            .filter(then -> then.attribute().declared().equals(output) && !barriers.isEmpty())
                            .forEach(then ->
                                    rules.narrow(rules.numberOf(new Rule(row.header(), alternative, then)), barriers));
                }
            }
        }
    }
}
