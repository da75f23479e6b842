package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lists;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the full situations in which a concluded attribute has no value. Ask from upstream to downstream: most answers
 * then follow from the attribute's own rules, or from one situation that is tried on all, and need no solver.
 */
public final class UnansweredSearch {
    /** Conditions on inputs under which there is no value, and facts that meet them; or else how the search ended. */
    public record Hole(SearchAnswer.Status status, Conjunction region, Conjunction facts) {}

    private final IndexedRules rules;
    private final SearchChain chain;
    private final Prover prover;
    private final Map<Attribute, Conjunction> regions = new HashMap<>();
    private long solverWork;

    public UnansweredSearch(IndexedRules rules, GapProof proof, int budget) {
        this.rules = rules;
        chain = new SearchChain(rules, new Dependencies(rules), proof, budget);
        prover = new Prover(rules);
    }

    /** How many variables the solver's formulas for {@link #next} have had so far. */
    public long solverWork() {
        return solverWork;
    }

    /** A hole outside the regions found so far. Without the solver, it is undecided wherever only that could tell. */
    public Hole next(Attribute attribute, List<Conjunction> found, boolean withSolver) {
        Question question = new Question.Unanswered(attribute, found);
        long workBefore = chain.solver.work();
        SearchAnswer answer = withSolver ? chain.find(question) : chain.findWithoutSolver(question);
        solverWork += chain.solver.work() - workBefore;
        if (answer.status() == SearchAnswer.Status.NONE && found.isEmpty()) {
            chain.coverage.noteAlwaysValued(attribute);
        }
        return answer.isFound() ? around(answer.situation(), attribute) : ended(answer.status());
    }

    private SearchAnswer full(Set<Attribute> about, Function<SatEncoding, IntList> literals) {
        return chain.find(new Question.Formula(about, literals));
    }

    /** Values that the columns of a table can have together, outside its rows and the regions found so far. */
    public Hole missingRow(List<Attribute> columns, List<Conjunction> rows, List<Conjunction> found) {
        SearchAnswer answer = full(
                Set.copyOf(columns),
                encoding -> IntList.of(
                        encoding.all(columns, encoding::hasValue),
                        -encoding.any(rows, encoding::holds),
                        -encoding.any(found, encoding::holds)));
        if (!answer.isFound()) {
            return ended(answer.status());
        }
        prover.assume(answer.situation());
        Map<Attribute, Condition> region = new LinkedHashMap<>();
        columns.forEach(column -> region.put(
                column, prover.settle(column).support(column.isAnything()).get(0)));
        for (Attribute column : columns) {
            region.remove(column);
            Conjunction others = Conjunction.of(region.values());
            List<Runs> taken = rows.stream()
                    .filter(others::isCompatibleWith)
                    .map(row -> requireNonNull(row.on(column)).values())
                    .toList();
            if (!taken.isEmpty()) {
                region.put(column, column.isAnyOf(Runs.union(taken).complement(column.size())));
            }
        }
        return new Hole(answer.status(), Conjunction.of(region.values()), answer.situation());
    }

    /** Whether some other regions leave nothing of one. */
    public boolean isCovered(Conjunction region, List<Conjunction> others) {
        return full(Set.of(), encoding -> IntList.of(encoding.holds(region), -encoding.any(others, encoding::holds)))
                        .status()
                == SearchAnswer.Status.NONE;
    }

    private static Hole ended(SearchAnswer.Status status) {
        return new Hole(status, Conjunction.ALWAYS, Conjunction.ALWAYS);
    }

    private Hole around(Conjunction facts, Attribute attribute) {
        // Along a chain, all attributes may have the same hole, and each would otherwise chain from the start again.
        Prover assuming = chain.firstValues.proverOn(facts);
        if (assuming == null) {
            assuming = prover;
            prover.assume(facts);
        }
        Conjunction region = new UnansweredRegion(rules, assuming, facts, regions).of(attribute);
        regions.putIfAbsent(attribute, region);
        return new Hole(
                SearchAnswer.Status.FOUND,
                region,
                Conjunction.of(Lists.map(region.asList(), condition -> requireNonNull(facts.on(condition.attribute()))))
                        .withWholeSets());
    }
}
