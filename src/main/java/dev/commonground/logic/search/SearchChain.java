package dev.commonground.logic.search;

import java.util.List;

/** Puts a question to one search after another, the cheapest first, until one answers. Sat4j comes last. */
final class SearchChain implements Search {
    final GreedySearch greedy;
    final BacktrackingSearch backtracking;
    final CoverageSearch coverage;
    final FirstValuesSearch firstValues;
    final SolverSearch solver;

    SearchChain(IndexedRules rules, Dependencies dependencies, GapProof proof, int budget) {
        solver = new SolverSearch(rules, budget);
        greedy = new GreedySearch(rules, dependencies);
        backtracking = new BacktrackingSearch(rules, dependencies, budget);
        firstValues = new FirstValuesSearch(rules, solver);
        coverage = new CoverageSearch(rules, proof, firstValues);
    }

    List<Search> stepsBeforeTheSolver() {
        return List.of(greedy, backtracking, coverage, firstValues);
    }

    @Override
    public SearchAnswer find(Question question) {
        SearchAnswer answer = findWithoutSolver(question);
        return answer.isUndecided() ? solver.find(question) : answer;
    }

    SearchAnswer findWithoutSolver(Question question) {
        for (Search step : stepsBeforeTheSolver()) {
            SearchAnswer answer = step.find(question);
            if (!answer.isUndecided()) {
                return answer;
            }
        }
        return SearchAnswer.UNDECIDED;
    }
}
