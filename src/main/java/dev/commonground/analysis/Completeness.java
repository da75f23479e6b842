package dev.commonground.analysis;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.Lists;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.NoAnswer;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.UnansweredSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The decisions that have no value in some full situation. */
public final class Completeness {
    /** A required attribute, or that of a table, is shown with at most this many regions. */
    public static final int MOST_REGIONS = 10;

    /** The solver's budget for all attributes that are not required, in variables: this many, and some more for each rule. */
    private static final int SOLVER_WORK = 200_000;

    private static final int SOLVER_WORK_PER_RULE = 5;

    /**
     * An attribute, regions in which it has no value, and example facts for them.
     *
     * @param isWhole whether it is known to have a value everywhere else
     */
    public record Unanswered(
            Attribute attribute, List<Conjunction> regions, List<Conjunction> examples, boolean isWhole) {
        /** The ways in which it has no answer: one for each member, since a set has no value if any member has none. */
        public List<NoAnswer> ways() {
            return attribute.parts().stream().map(NoAnswer::of).toList();
        }

        /** Example facts for the first region. */
        public Conjunction facts() {
            return examples.get(0);
        }
    }

    private final IndexedRules rules;
    private final UnansweredSearch search;
    private final Map<Attribute, Unanswered> unanswered = new LinkedHashMap<>();
    private final Set<Attribute> unproved = new LinkedHashSet<>();
    private final Map<Attribute, Table> tableOf = new HashMap<>();

    Completeness(List<Table> tables, MergeResult merge, UnansweredSearch search, Gaps gaps) {
        this.rules = merge.rules();
        this.search = search;
        for (Table table : tables) {
            table.outputs().stream()
                    .filter(output -> isRequired(output)
                            || (!output.isMember()
                                    && output.declaration().contract().isRequired() == null))
                    .forEach(output -> tableOf.putIfAbsent(output, table));
        }
        BitSet seen = new BitSet();
        for (Rule rule : gaps.suspects()) {
            if (!needsAllRegions(rule.then().attribute()) && gaps.has(rule)) {
                seen.set(rule.then().attributeIndex());
            }
        }
        for (int stage = 0; stage < merge.stages().count(); stage++) {
            examineNew(merge.stages().rulesOf(stage), seen);
        }
    }

    private void examineNew(int[] stage, BitSet seen) {
        for (int rule : stage) {
            int index = rules.attributeOf(rule);
            if (!seen.get(index)) {
                seen.set(index);
                Attribute attribute = rules.get(rule).then().attribute();
                if (needsAllRegions(attribute) || isExpected(attribute)) {
                    examine(attribute);
                }
            }
        }
    }

    public static boolean isRequired(Attribute attribute) {
        return Objects.equals(attribute.declaration().contract().isRequired(), true);
    }

    /** The table that is expected to decide an attribute everywhere, or null. */
    public @Nullable Table tableOf(Attribute attribute) {
        return tableOf.get(attribute);
    }

    private boolean needsAllRegions(Attribute attribute) {
        return isRequired(attribute) || tableOf.containsKey(attribute);
    }

    /** Whether an attribute is expected to have a value everywhere. One that rules only ever give one value is a flag, and is not. */
    private boolean isExpected(Attribute attribute) {
        if (attribute.declaration().contract().isRequired() != null
                || attribute.isMember()
                || rules.byAttribute().size(attribute.index()) < 2) {
            return false;
        }
        Condition any = attribute.isAnything();
        return rules.nextConcluded(any, rules.nextConcluded(any, 0) + 1) >= 0;
    }

    private void examine(Attribute attribute) {
        if (unanswered.containsKey(attribute.declared())) {
            return;
        }
        UnansweredSearch.Hole first = search.next(
                attribute,
                List.of(),
                needsAllRegions(attribute)
                        || search.solverWork() < SOLVER_WORK + (long) SOLVER_WORK_PER_RULE * rules.size());
        if (first.status() == SearchAnswer.Status.UNDECIDED) {
            unproved.add(attribute.declared());
        }
        if (first.status() != SearchAnswer.Status.FOUND) {
            return;
        }
        Function<List<Conjunction>, UnansweredSearch.Hole> finder = missingRowsOf(attribute);
        UnansweredSearch.Hole row = finder == null ? null : finder.apply(List.of());
        boolean areRows = finder != null && row != null && row.status() == SearchAnswer.Status.FOUND;
        List<UnansweredSearch.Hole> holes = new ArrayList<>(List.of(areRows ? requireNonNull(row) : first));
        SearchAnswer.Status more = SearchAnswer.Status.FOUND;
        boolean isOfATable = tableOf.containsKey(attribute);
        while (needsAllRegions(attribute)
                && more == SearchAnswer.Status.FOUND
                && holes.size() <= (isOfATable ? MOST_REGIONS : 2 * MOST_REGIONS)) {
            List<Conjunction> found = Lists.map(holes, UnansweredSearch.Hole::region);
            UnansweredSearch.Hole next =
                    areRows ? requireNonNull(finder).apply(found) : search.next(attribute, found, true);
            more = next.status();
            if (more == SearchAnswer.Status.FOUND) {
                holes.add(next);
            }
        }
        if (!isOfATable && holes.size() > 1) {
            for (UnansweredSearch.Hole hole : List.copyOf(holes)) {
                List<Conjunction> others = holes.stream()
                        .filter(other -> !other.equals(hole))
                        .map(UnansweredSearch.Hole::region)
                        .toList();
                if (!others.isEmpty() && search.isCovered(hole.region(), others)) {
                    holes.remove(hole);
                }
            }
        }
        List<Conjunction> regions = Lists.map(holes, UnansweredSearch.Hole::region);
        regions = isOfATable ? apart(regions) : regions;
        boolean isWhole = more == SearchAnswer.Status.NONE && regions.size() <= MOST_REGIONS && !attribute.isMember();
        unproved.remove(attribute.declared());
        unanswered.put(
                attribute.declared(),
                new Unanswered(
                        attribute,
                        regions.stream().limit(MOST_REGIONS).toList(),
                        holes.stream().map(UnansweredSearch.Hole::facts).toList(),
                        isWhole));
    }

    /** Makes regions disjoint, so that they can be added as rows. It stops once there are more than are shown. */
    private static List<Conjunction> apart(List<Conjunction> regions) {
        List<Conjunction> apart = new ArrayList<>();
        for (int at = 0; at < regions.size() && apart.size() <= MOST_REGIONS; at++) {
            List<Conjunction> pieces = List.of(regions.get(at));
            for (Conjunction earlier : regions.subList(0, at)) {
                pieces = pieces.stream()
                        .flatMap(piece -> piece.minus(earlier).stream())
                        .toList();
            }
            apart.addAll(pieces);
        }
        return apart;
    }

    /** If one table decides the attribute and tests other decisions: a search for holes in terms of its columns. Else null. */
    private @Nullable Function<List<Conjunction>, UnansweredSearch.Hole> missingRowsOf(Attribute attribute) {
        Table table = tableOf.get(attribute);
        if (table == null
                || table.rows().isEmpty()
                || table.inputs().values().stream().noneMatch(this::isDecision)
                || table.inputs().values().stream().anyMatch(Attribute::isMember)
                || !rules.concluding(attribute).stream()
                        .allMatch(rule -> rule.header()
                                .sharesATableWith(table.rows().get(0).header()))) {
            return null;
        }
        List<Conjunction> rows = table.rows().stream()
                .flatMap(row -> row.alternatives().stream())
                .toList();
        return found ->
                search.missingRow(table.inputs().values().stream().distinct().toList(), rows, found);
    }

    /** Upstream first, with one for each name. */
    public Collection<Unanswered> unanswered() {
        return unanswered.values();
    }

    public @Nullable Unanswered unanswered(Attribute attribute) {
        return unanswered.get(attribute);
    }

    /** The attributes on which the solver gave up, or for which its budget had run out. */
    public Set<Attribute> unproved() {
        return unproved;
    }

    /** Whether some rule, dropped or not, concludes an attribute. */
    public boolean isDecision(Attribute attribute) {
        return rules.isDerived(attribute.index());
    }
}
