package dev.commonground.logic.search;

import dev.commonground.policy.Attribute;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers any question with Sat4j, unless that uses up its budget. */
final class SolverSearch implements Search {
    /** A formula is built afresh once earlier questions have doubled it and added this many variables more. */
    private static final int TOLERATED_GROWTH = 1_000;

    /** A formula, the mode and the roots of the questions that it can serve, and its size after the first of them. */
    private record Reusable(SatEncoding.Mode mode, Set<Attribute> roots, SatEncoding encoding, int firstSize) {
        boolean serves(SatEncoding.Mode otherMode, Set<Attribute> otherRoots) {
            return !roots.isEmpty()
                    && mode == otherMode
                    && roots.equals(otherRoots)
                    && encoding.size() <= 2 * firstSize + TOLERATED_GROWTH;
        }
    }

    private final IndexedRules rules;
    private final int budget;
    private final Prover prover;
    private @Nullable Reusable last;
    private long work;

    SolverSearch(IndexedRules rules, int budget) {
        this.rules = rules;
        this.budget = budget;
        prover = new Prover(rules);
    }

    @Override
    public SearchAnswer find(Question question) {
        Set<Attribute> roots = question.roots(rules);
        Reusable reused = last != null && last.serves(question.mode(), roots) ? last : null;
        SatEncoding encoding = reused != null ? reused.encoding() : new SatEncoding(rules, question.mode(), prover);
        SearchAnswer answer = encoding.solve(question.goals(encoding), budget);
        last = reused != null ? reused : new Reusable(question.mode(), roots, encoding, encoding.size());
        work += encoding.size();
        return answer;
    }

    /** The sum, over all questions so far, of the variables in their formulas. */
    long work() {
        return work;
    }
}
