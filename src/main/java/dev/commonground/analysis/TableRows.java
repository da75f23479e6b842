package dev.commonground.analysis;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.collect.MinimalSublist;
import dev.commonground.logic.eval.ConditionTrie;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.SituationSearch;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.RuleHeader;
import dev.commonground.policy.Table;
import dev.commonground.source.HitPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which rows of one table overlap, break its hit policy or hide each other, whatever other rules there are. */
public final class TableRows {
    /** A row is said to clash with this many others at most, unless a baseline needs them all. */
    public static final int MOST_NAMED = 20;

    /** Finding the few rows that hide one costs a search for each, so above this count all are named. */
    private static final int MOST_SHRUNK = 50;

    /**
     * A row that matches together with earlier ones, against the hit policy, although their conclusions do not contradict.
     *
     * @param situation null if the solver gave up on whether there is one
     */
    public record Clash(
            Table.Row row, List<Table.Row> others, @Nullable Conjunction situation) {}

    /** A row that matches only where rows that win over it do. */
    public record Hidden(Table.Row row, List<Table.Row> by) {}

    private final Table table;
    private final SituationSearch situations;
    private final List<Table.Row> owners = new ArrayList<>();
    private final List<Rule.Unless> alternatives = new ArrayList<>();
    private final List<Clash> clashes = new ArrayList<>();
    private final List<Hidden> hidden = new ArrayList<>();
    private final int mostNamed;
    private int overlapping;

    TableRows(Table table, IndexedRules rules, SituationSearch situations, boolean wantsAll) {
        this.mostNamed = wantsAll ? Integer.MAX_VALUE : MOST_NAMED;
        this.table = table;
        this.situations = situations;
        for (Table.Row row : table.rows()) {
            if (!row.header().is(RuleHeader.Role.DEFAULT)) {
                for (Conjunction when : row.alternatives()) {
                    owners.add(row);
                    alternatives.add(new Rule.Unless(when, row.header().id()));
                }
            }
        }
        ConditionTrie index = rules.trieBuilder().build(Lists.map(alternatives, Rule.Unless::when));
        for (int first = 0;
                first < owners.size();
                first += owners.get(first).alternatives().size()) {
            examine(first, index);
        }
    }

    public Table table() {
        return table;
    }

    /** How many rows share some values of the columns with another, whether or not the hit policy allows that. */
    public int overlapping() {
        return overlapping;
    }

    public List<Clash> clashes() {
        return clashes;
    }

    public List<Hidden> hidden() {
        return hidden;
    }

    private void examine(int first, ConditionTrie index) {
        Table.Row row = owners.get(first);
        IntList meeting = new IntList();
        row.alternatives().forEach(when -> index.collectCompatible(when, meeting));
        meeting.retain(at -> at < first || at >= first + row.alternatives().size());
        if (meeting.isEmpty()) {
            return;
        }
        overlapping++;
        if (table.hitPolicy() == HitPolicy.UNIQUE || table.hitPolicy() == HitPolicy.ANY) {
            meeting.retain(at -> at < first && breaksHitPolicy(row, owners.get(at)));
            findClash(row, meeting.toSortedArray());
        } else if (table.isRanked() && table.hitPolicy().isOrdered()) {
            meeting.retain(at -> owners.get(at).rank() < row.rank());
            findCover(
                    row,
                    Arrays.stream(meeting.toSortedArray()).distinct().boxed().toList());
        }
    }

    /** Whether two matching rows break the hit policy. If they contradict each other, the check {@code overlap} reports them instead. */
    private boolean breaksHitPolicy(Table.Row one, Table.Row other) {
        return one.conclusions().isCompatibleWith(other.conclusions())
                && (table.hitPolicy() == HitPolicy.UNIQUE || !one.conclusions().equals(other.conclusions()));
    }

    private void findClash(Table.Row row, int[] candidates) {
        List<Table.Row> others = new ArrayList<>();
        SearchAnswer shown = null;
        for (int i = 0; i < candidates.length && others.size() < mostNamed; i++) {
            for (Conjunction when : row.alternatives()) {
                Conjunction both = when.and(alternatives.get(candidates[i]).when());
                SearchAnswer answer = both == null || others.contains(owners.get(candidates[i]))
                        ? null
                        : situations.holding(both, table.ruleOf(row));
                if (answer != null && answer.status() != SearchAnswer.Status.NONE) {
                    others.add(owners.get(candidates[i]));
                    shown = shown == null ? answer : shown;
                }
            }
        }
        if (shown != null) {
            clashes.add(new Clash(row, others, shown.isFound() ? shown.situation() : null));
        }
    }

    private void findCover(Table.Row row, List<Integer> winners) {
        if (!winners.isEmpty() && covers(winners, row)) {
            List<Integer> needed = winners.stream()
                    .filter(at -> row.alternatives().stream()
                            .allMatch(when -> when.ensures(alternatives.get(at).when())))
                    .findFirst()
                    .map(List::of)
                    .orElseGet(() -> winners.size() > MOST_SHRUNK
                            ? winners
                            : MinimalSublist.minimal(winners, some -> covers(some, row)));
            hidden.add(
                    new Hidden(row, needed.stream().map(owners::get).distinct().toList()));
        }
    }

    private boolean covers(List<Integer> winners, Table.Row row) {
        List<Rule.Unless> entries = Lists.map(winners, alternatives::get);
        return situations.canStand(Lists.map(
                        row.alternatives(),
                        when -> new Rule(row.header(), when, table.ruleOf(row).then()).withUnless(entries)))
                == SearchAnswer.Status.NONE;
    }
}
