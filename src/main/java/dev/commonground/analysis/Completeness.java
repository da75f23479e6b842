package dev.commonground.analysis;

import dev.commonground.collect.Mapped;
import dev.commonground.collect.Runs;
import dev.commonground.logic.search.IndexedRules;
import dev.commonground.logic.search.SearchAnswer;
import dev.commonground.logic.search.UnansweredSearch;
import dev.commonground.merge.MergeResult;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The decisions that have no value in some total situation. */
public final class Completeness {
    /** A required attribute is shown with at most this many regions. */
    public static final int MOST_REGIONS = 10;

    /** Attributes that nobody requires may cost this many of the solver's variables in all, and some for each rule. */
    private static final int SOLVER_WORK = 200_000;

    private static final int SOLVER_WORK_PER_RULE = 5;

    /**
     * An attribute, conditions under which it has no value, and facts that meet the first.
     *
     * @param isWhole whether it is known to have a value everywhere else
     */
    public record Unanswered(Attribute attribute, List<Conjunction> regions, Conjunction facts, boolean isWhole) {}

    private final IndexedRules rules;
    private final UnansweredSearch search;
    private final Map<Attribute, Unanswered> unanswered = new LinkedHashMap<>();
    private final Set<Attribute> unproved = new LinkedHashSet<>();

    Completeness(MergeResult merge, UnansweredSearch search, Gaps gaps) {
        this.rules = merge.rules();
        this.search = search;
        BitSet seen = new BitSet();
        gaps.suspects().stream()
                .filter(rule -> !isRequired(rule.then().attribute()) && gaps.has(rule))
                .forEach(rule -> seen.set(rule.then().attributeIndex()));
        for (int stage = 0; stage < merge.stages().count(); stage++) {
            for (int rule : merge.stages().rulesOf(stage)) {
                Attribute attribute = rules.get(rule).then().attribute();
                if (!seen.get(attribute.index()) && (isRequired(attribute) || isExpected(attribute))) {
                    examine(attribute);
                }
                seen.set(attribute.index());
            }
        }
    }

    public static boolean isRequired(Attribute attribute) {
        return Objects.equals(attribute.declaration().contract().isRequired(), true);
    }

    /** An attribute that is only ever given one value is a flag, which nobody expects to be answered everywhere. */
    private boolean isExpected(Attribute attribute) {
        if (attribute.declaration().contract().isRequired() != null
                || attribute.isMember()
                || rules.byAttribute().size(attribute.index()) < 2) {
            return false;
        }
        Condition any = attribute.isAnyOf(Runs.of(0, attribute.size()));
        return rules.nextConcluded(any, rules.nextConcluded(any, 0) + 1) >= 0;
    }

    private void examine(Attribute attribute) {
        if (unanswered.containsKey(attribute.declared())) {
            return;
        }
        UnansweredSearch.Hole first = search.next(
                attribute,
                List.of(),
                isRequired(attribute)
                        || search.solverWork() < SOLVER_WORK + (long) SOLVER_WORK_PER_RULE * rules.size());
        if (first.status() == SearchAnswer.Status.UNDECIDED) {
            unproved.add(attribute.declared());
        }
        if (first.status() != SearchAnswer.Status.FOUND) {
            return;
        }
        List<UnansweredSearch.Hole> holes = new ArrayList<>(List.of(first));
        SearchAnswer.Status more = SearchAnswer.Status.FOUND;
        while (isRequired(attribute) && more == SearchAnswer.Status.FOUND && holes.size() <= 2 * MOST_REGIONS) {
            UnansweredSearch.Hole next =
                    search.next(attribute, Mapped.list(holes, UnansweredSearch.Hole::region), true);
            more = next.status();
            if (more == SearchAnswer.Status.FOUND) {
                holes.add(next);
            }
        }
        for (UnansweredSearch.Hole hole : List.copyOf(holes)) {
            List<Conjunction> others = holes.stream()
                    .filter(other -> !other.equals(hole))
                    .map(UnansweredSearch.Hole::region)
                    .toList();
            if (!others.isEmpty() && search.isCovered(hole.region(), others)) {
                holes.remove(hole);
            }
        }
        boolean isWhole = more == SearchAnswer.Status.NONE && holes.size() <= MOST_REGIONS && !attribute.isMember();
        unproved.remove(attribute.declared());
        unanswered.put(
                attribute.declared(),
                new Unanswered(
                        attribute,
                        holes.stream()
                                .limit(MOST_REGIONS)
                                .map(UnansweredSearch.Hole::region)
                                .toList(),
                        holes.get(0).facts(),
                        isWhole));
    }

    /** Upstream first, with one for each name. */
    public Collection<Unanswered> unanswered() {
        return unanswered.values();
    }

    /** Those on which the solver gave up, or was not asked any more. */
    public Set<Attribute> unproved() {
        return unproved;
    }

    /** If so, nothing is unanswered only because there is nothing to ask. */
    public boolean hasNoTotalSituation() {
        return search.hasNoTotalSituation();
    }

    /** Whether some rule, dropped or not, concludes an attribute. */
    public boolean isDecision(Attribute attribute) {
        return rules.isDerived(attribute.index());
    }
}
