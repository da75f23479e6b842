package dev.commonground.logic.search;

import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Vocabulary;
import java.util.List;
import java.util.function.ToIntFunction;

/** Compares some situations of a policy with conditions that are in another vocabulary. */
public final class CaseSearch {
    /** What the searches on one policy and one such vocabulary share. */
    public static final class Sides {
        private final ChangeSearch.Sides both;

        public Sides(Vocabulary other, IndexedRules rules, int budget) {
            both = new ChangeSearch.Sides(new JointInputs(new IndexedRules(other, List.of()), rules), budget);
        }

        /** For the full situations that have no answer in one of these ways. */
        public CaseSearch withoutAnswer(List<NoAnswer> ways) {
            return new CaseSearch(this, policy -> policy.any(ways, way -> policy.allOf(way.goals(policy))));
        }

        /** For the full situations in which one of these holds. */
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

    /** One of the situations that meets none of the conditions, as facts from which none can be left out. */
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
