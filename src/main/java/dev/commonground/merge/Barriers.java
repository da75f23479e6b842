package dev.commonground.merge;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** If a table's winning row leaves an output empty, no later row may fill it. This gives the later rows an entry for that: a barrier. */
final class Barriers {
    private Barriers() {}

    static void raise(Table table, DraftRules rules) {
        if (table.isRanked()) {
            table.outputs().forEach(output -> raise(table, output, rules));
        }
    }

    private static void raise(Table table, Attribute output, DraftRules rules) {
        List<Table.Row> owners = new ArrayList<>();
        List<Rule.Unless> entries = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            if (row.leavesOpen(output)) {
                for (Conjunction alternative : row.alternatives()) {
                    owners.add(row);
                    entries.add(new Rule.Unless(alternative, row.header().id(), true));
                }
            }
        }
        if (entries.isEmpty()) {
            return;
        }
        ConditionTrie blanks = rules.trieBuilder().build(Lists.map(entries, Rule.Unless::when));
        for (Table.Row row : table.rows()) {
            for (Conjunction alternative : row.alternatives()) {
                IntList meeting = new IntList();
                blanks.collectCompatible(alternative, meeting);
                meeting.retain(at -> owners.get(at).rank() < row.rank());
                List<Rule.Unless> barriers = Arrays.stream(meeting.toSortedArray())
                        .mapToObj(entries::get)
                        .toList();
                row.conclusions().asList().stream()
                        .filter(then -> then.attribute().declared().equals(output) && !barriers.isEmpty())
                        .forEach(then ->
                                rules.narrow(rules.numberOf(new Rule(row.header(), alternative, then)), barriers));
            }
        }
    }
}
