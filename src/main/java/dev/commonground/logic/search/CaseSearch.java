package dev.commonground.logic.search;

import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.List;
import java.util.function.ToIntFunction;

/** Compares some situations of a policy with the conditions that a baseline recorded, which have a vocabulary of their own. */
public final class CaseSearch {
    /** The state that all searches on one policy and one recorded vocabulary share. */
    public static final class Sides {
        private final ChangeSearch.Sides both;

        public Sides(Vocabulary other, IndexedRules rules, int budget) {
            both = new ChangeSearch.Sides(new JointInputs(new IndexedRules(other, List.of()), rules), budget);
        }

        /** A search among the full situations that have no answer in one of these ways. */
        public CaseSearch withoutAnswer(List<NoAnswer> ways) {
            return new CaseSearch(this, policy -> policy.any(ways, way -> policy.allOf(way.goals(policy))));
        }

        /** A search among the full situations in which one of these alternatives holds. */
        public CaseSearch holding(List<Conjunction> alternatives) {
            return new CaseSearch(this, policy -> policy.any(alternatives, policy::holds));
        }
    }

    private final PairEncoding pair;
    private final int occurs;

    private CaseSearch(Sides sides, ToIntFunction<SatEncoding> situations) {
        pair = sides.both.encoding(ChangeSearch.Scope.FULL);
        occurs = situations.applyAsInt(pair.sides.get(1));
    }

    private int any(List<Conjunction> cases) {
        return pair.any(cases, pair.sides.get(0)::holds);
    }

    /** One of the situations that meets none of the recorded cases, with no needless fact. */
    public SearchAnswer outside(List<Conjunction> cases) {
        int isOutside = pair.all(occurs, -any(cases));
        SearchAnswer answer = pair.solve(isOutside);
        if (!answer.isFound()) {
            return answer;
        }
        Conjunction fewest = FewestFacts.of(
                answer.situation(),
                Conjunction.ALWAYS,
                facts -> pair.solve(pair.holds(facts.asList()), -isOutside).status() == SearchAnswer.Status.NONE);
        return SearchAnswer.found(fewest);
    }

    /** False only if it is proved that none of the situations meets any of the conditions. */
    public boolean mayMeet(List<Conjunction> cases) {
        return pair.solve(occurs, any(cases)).status() != SearchAnswer.Status.NONE;
    }
}
