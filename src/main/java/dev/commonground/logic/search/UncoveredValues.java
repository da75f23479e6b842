package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.logic.eval.RuleSet;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Whether some conjunctions leave any combination of values uncovered, by splitting on one attribute after another. */
final class UncoveredValues {
    private static final int DEEPEST = 200;

    /** Among very many conjunctions, it gives up after this many splits if the next one concerns fewer than this many. */
    private static final int FEW = 5;

    private static final int STEPS_PER_CONJUNCTION = 200;

    private final RuleSet rules;
    private long stepsLeft;

    private UncoveredValues(RuleSet rules, int conjunctions) {
        this.rules = rules;
        stepsLeft = (long) STEPS_PER_CONJUNCTION * (conjunctions + 1);
    }

    /** Atoms that meet none of the conjunctions. A concluded attribute takes only values that rules conclude. It may give up. */
    static SearchAnswer find(RuleSet rules, List<Conjunction> conjunctions) {
        return new UncoveredValues(rules, conjunctions.size()).hole(conjunctions, new ArrayList<>());
    }

    private SearchAnswer hole(List<Conjunction> open, List<Condition> chosen) {
        if (open.isEmpty()) {
            return SearchAnswer.found(Conjunction.of(chosen));
        }
        Conjunction shortest = Collections.min(open, Comparator.comparingInt(Conjunction::size));
        if (shortest.isEmpty() || chosen.size() == DEEPEST) {
            return SearchAnswer.of(shortest.isEmpty() ? SearchAnswer.Status.NONE : SearchAnswer.Status.UNDECIDED);
        }
        Attribute attribute = shortest.get(0).attribute();
        if (open.size() > DEEPEST * FEW
                && chosen.size() >= FEW
                && open.stream().filter(each -> each.on(attribute) != null).count() < FEW) {
            return SearchAnswer.UNDECIDED;
        }
        int[] cuts = cutsOf(attribute, open);
        List<List<Conjunction>> stretches = split(open, attribute, cuts);
        if (stepsLeft < 0) {
            return SearchAnswer.UNDECIDED;
        }
        for (int at = 0; at < stretches.size(); at++) {
            int value = valueIn(attribute, cuts[at], cuts[at + 1]);
            if (value >= 0) {
                chosen.add(attribute.is(value));
                SearchAnswer answer = hole(stretches.get(at), chosen);
                chosen.remove(chosen.size() - 1);
                if (answer.status() != SearchAnswer.Status.NONE) {
                    return answer;
                }
            }
        }
        return SearchAnswer.NONE;
    }

    private int valueIn(Attribute attribute, int from, int to) {
        if (rules.isDerived(attribute.index())) {
            return rules.nextConcluded(attribute.isAnyOf(Runs.of(from, to)), 0);
        }
        return attribute.pick(from, to);
    }

    /** The ends of the stretches of values within which no condition changes. */
    private static int[] cutsOf(Attribute attribute, List<Conjunction> open) {
        IntList cuts = IntList.of(0, attribute.size());
        for (Conjunction conjunction : open) {
            Condition condition = conjunction.on(attribute);
            if (condition != null) {
                for (int run = 0; run < condition.values().count(); run++) {
                    cuts.add(condition.values().start(run));
                    cuts.add(condition.values().end(run));
                }
            }
        }
        return Arrays.stream(cuts.toSortedArray()).distinct().toArray();
    }

    /** For each stretch, what is left of the conjunctions that allow it. */
    private List<List<Conjunction>> split(List<Conjunction> open, Attribute attribute, int[] cuts) {
        List<List<Conjunction>> stretches = new ArrayList<>();
        for (int at = 1; at < cuts.length; at++) {
            stretches.add(new ArrayList<>());
        }
        for (int i = 0; i < open.size() && stepsLeft >= 0; i++) {
            Condition condition = open.get(i).on(attribute);
            Conjunction rest = condition == null ? open.get(i) : open.get(i).beyond(Conjunction.of(List.of(condition)));
            Runs values = condition == null ? Runs.of(0, attribute.size()) : condition.values();
            for (int run = 0; run < values.count(); run++) {
                for (int at = Arrays.binarySearch(cuts, values.start(run)); cuts[at] < values.end(run); at++) {
                    stretches.get(at).add(rest);
                    stepsLeft--;
                }
            }
        }
        return stretches;
    }
}
