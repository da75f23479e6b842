package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.logic.search.SatEncoding.Mode;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for facts on which some rules fire. For each condition that they need, it chooses a fact or a rule that meets it, and backtracks on
 * a clash. It touches only what it chooses, so its witnesses are small. Its answers are exact, but it gives up after a few dead ends, and
 * at once on groups of {@code exclusive} and on decisions that depend on each other.
 */
final class BacktrackingSearch implements Search {
    private static final int MOST_DEAD_ENDS = 3_000;
    private static final int MOST_STEPS = 400_000;
    private static final int STEPS_PER_NEED = 30;
    private static final int DEEPEST = 200;
    private static final int MOST_CLASHES = 100;
    private static final int DEAD_ENDS_OF_FIRST_ATTEMPT = 20;
    private static final int MET = -1;

    /** Something still to be arranged: one of these conditions must hold or, if they are an {@code unless} entry's, one must be ruled out. */
    private record Need(List<Condition> conditions, boolean isEntry) {
        Runs valuesOf(Condition condition) {
            return isEntry ? condition.values().complement(condition.attribute().size()) : condition.values();
        }
    }

    private final IndexedRules rules;
    private final Dependencies dependencies;
    private final int budget;
    private final Random order = new Random(0);
    private int attempt;
    private int deadEndsLeftInAttempt;
    private final Map<Attribute, List<Rule>> simplestFirst = new HashMap<>();

    /** For an input, the values that it may still be given; for a concluded attribute, those that chosen rules give it. */
    private final @Nullable Runs[] values;

    /** The attributes that must have one of their {@link #values}. Any other attribute may also stay without a value. */
    private final boolean[] isValued;

    private final List<Attribute> valued = new ArrayList<>();

    /** Choices that have been found to lead to a contradiction. */
    private final List<Conjunction> clashes = new ArrayList<>();

    private Mode mode = Mode.ASSIGNMENTS;

    /** The attributes about which the facts must lead to no contradiction; null if contradictions do not matter. */
    private @Nullable UpstreamAttributes keptConsistent;

    private Conjunction found = Conjunction.ALWAYS;
    private int deadEndsLeft;

    private long stepsLeft;
    private boolean hasMissedAWay;

    BacktrackingSearch(IndexedRules rules, Dependencies dependencies, int budget) {
        this.rules = rules;
        this.dependencies = dependencies;
        this.budget = budget;
        values = new Runs[rules.vocabulary().attributes().size()];
        isValued = new boolean[values.length];
    }

    /** Notes that a rule fires in no situation. */
    void noteNeverFires(Rule rule) {
        simplestFirst
                .computeIfAbsent(rule.then().attribute(), this::sortedRules)
                .removeIf(other -> other.when().equals(rule.when()) && other.isSameConclusionAs(rule));
    }

    @Override
    public SearchAnswer find(Question question) {
        if (!(question instanceof Question.Firing asked)
                || !asked.given().isEmpty()
                || asked.mode() == Mode.CONSISTENT_SO_FAR) {
            return SearchAnswer.UNDECIDED;
        }
        List<Need> needs = new ArrayList<>();
        asked.rules().forEach(rule -> addNeeds(rule, needs));
        mode = asked.mode();
        keptConsistent = mode == Mode.CONSISTENT ? dependencies.upstreamOf(asked.rules(), asked.given()) : null;
        deadEndsLeft = Math.min(budget, MOST_DEAD_ENDS);
        stepsLeft = MOST_STEPS + (long) STEPS_PER_NEED * needs.size();
        clashes.clear();
        hasMissedAWay = false;
        // A bad early choice can cost any number of dead ends. So it restarts in another order, and allows more dead
        // ends each time.
        attempt = 0;
        order.setSeed(0);
        do {
            deadEndsLeftInAttempt = DEAD_ENDS_OF_FIRST_ATTEMPT * (1 + attempt * attempt / 4);
            if (meet(needs, 0)) {
                return SearchAnswer.found(found);
            }
            attempt++;
        } while (deadEndsLeftInAttempt <= 0 && !isSpent());
        return SearchAnswer.of(
                hasMissedAWay || hasGivenUp() ? SearchAnswer.Status.UNDECIDED : SearchAnswer.Status.NONE);
    }

    private static void addNeeds(Rule rule, List<Need> needs) {
        for (int at = 0; at < rule.when().size(); at++) {
            needs.add(new Need(List.of(rule.when().get(at)), false));
        }
        for (Rule.Unless entry : rule.unless()) {
            needs.add(new Need(entry.when().asList(), true));
        }
    }

    private boolean hasGivenUp() {
        return deadEndsLeftInAttempt <= 0 || isSpent();
    }

    private boolean isSpent() {
        return deadEndsLeft <= 0 || stepsLeft <= 0 || clashes.size() == MOST_CLASHES;
    }

    private boolean isGiven(Attribute attribute) {
        return mode == Mode.ASSIGNMENTS || !rules.isDerived(attribute.index());
    }

    /** Tries to meet all needs, starting with the one that can be met in the fewest ways. */
    private boolean meet(List<Need> needs, int depth) {
        List<Need> open = new ArrayList<>(needs.size());
        int best = -1;
        int fewest = hasAClash() ? 0 : Integer.MAX_VALUE;
        stepsLeft -= depth >= DEEPEST ? stepsLeft : needs.size();
        for (int at = 0; at < needs.size() && fewest > 0; at++) {
            int ways = waysToMeet(needs.get(at), fewest);
            if (ways != MET) {
                best = ways < fewest ? open.size() : best;
                fewest = Math.min(fewest, ways);
                open.add(needs.get(at));
            }
        }
        if (fewest == 0 || hasGivenUp()) {
            deadEndsLeft--;
            deadEndsLeftInAttempt--;
            return false;
        }
        return open.isEmpty() ? conclude(depth) : branch(open.remove(best), 0, open, depth + 1);
    }

    /** How many facts or rules could meet a need, or {@link #MET}. It stops counting at {@code enough}. */
    private int waysToMeet(Need need, int enough) {
        int ways = 0;
        for (int at = 0; at < need.conditions.size(); at++) {
            Condition condition = need.conditions.get(at);
            Attribute attribute = condition.attribute();
            Runs own = values[attribute.index()];
            if (rules.vocabulary().isTied(attribute.index())
                    || (!isGiven(attribute) && dependencies.graph().dependsOnItself(attribute.index()))) {
                stepsLeft = 0;
                return 0;
            }
            boolean isGiven = isGiven(attribute);
            boolean hasSome =
                    own == null || (need.isEntry ? !own.isWithin(condition.values()) : own.meets(condition.values()));
            if (own != null
                    && isValued[attribute.index()]
                    && hasSome
                    && (!isGiven
                            || (need.isEntry ? !own.meets(condition.values()) : own.isWithin(condition.values())))) {
                return MET;
            }
            // Two contradicting values also rule out a condition that allows both. This search does not try that, so it
            // cannot say NONE.
            hasMissedAWay |= !isGiven && need.isEntry && mode == Mode.SITUATIONS && !condition.isAtom();
            ways += isGiven
                    ? (hasSome ? 1 : 0)
                    : rulesFor(need, condition, enough - ways).size();
        }
        return ways;
    }

    /** Tries to meet a need by a fact, from one of its conditions on, and then by a rule. Values that have failed are not tried again. */
    private boolean branch(Need need, int from, List<Need> rest, int depth) {
        for (int at = from; at < need.conditions.size(); at++) {
            Attribute attribute = need.conditions.get(at).attribute();
            if (isGiven(attribute)) {
                Runs own = Objects.requireNonNullElseGet(values[attribute.index()], () -> Runs.of(0, attribute.size()));
                Runs meeting = own.and(need.valuesOf(need.conditions.get(at)));
                Runs others = own.and(meeting.complement(attribute.size()));
                int next = at + 1;
                if (!meeting.isEmpty()) {
                    return with(attribute, meeting, () -> valuing(attribute, rest, depth))
                            || with(attribute, others, () -> branch(need, next, rest, depth));
                }
            }
        }
        for (Condition condition : need.conditions) {
            List<Rule> ways =
                    isGiven(condition.attribute()) ? new ArrayList<>() : rulesFor(need, condition, Integer.MAX_VALUE);
            if (attempt > 0) {
                Collections.shuffle(ways, order);
            }
            for (Rule rule : ways) {
                List<Need> more = new ArrayList<>(rest);
                addNeeds(rule, more);
                Runs own = values[condition.attributeIndex()];
                if (with(
                        condition.attribute(),
                        own == null
                                ? rule.then().values()
                                : Runs.union(List.of(own, rule.then().values())),
                        () -> valuing(condition.attribute(), more, depth))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean with(Attribute attribute, Runs chosen, BooleanSupplier search) {
        Runs earlier = values[attribute.index()];
        values[attribute.index()] = chosen;
        boolean succeeds = !hasGivenUp() && !(chosen.isEmpty() && isValued[attribute.index()]) && search.getAsBoolean();
        values[attribute.index()] = earlier;
        return succeeds;
    }

    private boolean valuing(Attribute attribute, List<Need> rest, int depth) {
        if (isValued[attribute.index()]) {
            return meet(rest, depth);
        }
        isValued[attribute.index()] = true;
        valued.add(attribute);
        boolean succeeds = meet(rest, depth);
        isValued[attribute.index()] = false;
        valued.remove(valued.size() - 1);
        return succeeds;
    }

    private boolean hasAClash() {
        for (Conjunction clash : clashes) {
            int at = 0;
            while (at < clash.size()
                    && isValued[clash.get(at).attributeIndex()]
                    && clash.get(at).values().equals(values[clash.get(at).attributeIndex()])) {
                at++;
            }
            if (at == clash.size()) {
                return true;
            }
        }
        return false;
    }

    /** The rules that would meet a need through one of its conditions, and that the choices so far leave possible. */
    private List<Rule> rulesFor(Need need, Condition condition, int most) {
        List<Rule> possible = new ArrayList<>();
        if (most > 0 && (mode != Mode.CONSISTENT || values[condition.attributeIndex()] == null)) {
            List<Rule> all = simplestFirst.computeIfAbsent(condition.attribute(), this::sortedRules);
            stepsLeft -= all.size();
            for (int at = 0; at < all.size() && possible.size() < most; at++) {
                Rule rule = all.get(at);
                if (rule.then().isWithin(condition) != need.isEntry && isPossible(rule.when())) {
                    possible.add(rule);
                }
            }
        }
        return possible;
    }

    private boolean isPossible(Conjunction when) {
        for (int at = 0; at < when.size(); at++) {
            Runs own = values[when.get(at).attributeIndex()];
            if (own != null
                    && !own.meets(when.get(at).values())
                    && (mode == Mode.CONSISTENT || isGiven(when.get(at).attribute()))) {
                return false;
            }
        }
        return true;
    }

    private List<Rule> sortedRules(Attribute attribute) {
        IntList live = IntList.of(rules.byAttribute().all(attribute.index()));
        live.retain(rules::isLive);
        List<Rule> sorted = rules.get(live.toArray());
        sorted.sort(Comparator.comparingInt(this::effortOf));
        return sorted;
    }

    /** A guess at how hard it is to make a rule fire. A condition on a decision takes several facts. */
    private int effortOf(Rule rule) {
        int effort = rule.unless().size();
        for (Condition condition : rule.when()) {
            effort += rules.isDerived(condition) ? 4 : 1;
        }
        return effort;
    }

    private boolean conclude(int depth) {
        List<Condition> choices = new ArrayList<>();
        List<Condition> facts = new ArrayList<>();
        for (Attribute attribute : valued) {
            Runs own = requireNonNull(values[attribute.index()]);
            choices.add(attribute.is(attribute.pick(own.first(), own.end(0))));
            if (isGiven(attribute)) {
                facts.add(choices.get(choices.size() - 1));
            }
        }
        found = Conjunction.of(facts).withWholeSets();
        if (found.size() > facts.size()) {
            found.asList().stream()
                    .filter(absent -> !isValued[absent.attributeIndex()])
                    .forEach(choices::add);
        }
        Collections.reverse(choices);
        Conjunction clash = keptConsistent == null ? null : keptConsistent.clashIn(found, choices);
        return clash == null || (clashes.add(clash) && meet(List.of(new Need(clash.asList(), true)), depth + 1));
    }
}
