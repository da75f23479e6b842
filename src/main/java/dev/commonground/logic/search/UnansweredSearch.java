package dev.commonground.logic.search;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lazy;
import dev.commonground.collect.Lists;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the full situations in which a concluded attribute has no value. Ask from upstream to downstream: most answers
 * then follow from the attribute's own rules, or from one situation that is tried on all, and need no solver.
 */
public final class UnansweredSearch {
    /** Conditions on inputs under which there is no value, and facts that meet them; or else how the search ended. */
    public record Hole(SearchAnswer.Status status, Conjunction region, Conjunction facts) {}

    private final IndexedRules rules;
    private final SituationSearch situations;
    private final GapProof proof;
    private final Prover prover;
    private final Set<Attribute> alwaysValued = new HashSet<>();
    private final Map<Attribute, Conjunction> regions = new HashMap<>();
    private final Supplier<SearchAnswer> tiedInputs;
    private final Supplier<Conjunction> firstValues = new Lazy<>(this::firstValues);
    private final Supplier<Prover> onFirstValues;
    private long solverWork;

    public UnansweredSearch(IndexedRules rules, SituationSearch situations, GapProof proof) {
        this.rules = rules;
        this.situations = situations;
        this.proof = proof;
        prover = new Prover(rules);
        tiedInputs = new Lazy<>(situations::anyFullSituation);
        onFirstValues = new Lazy<>(() -> {
            Prover trial = new Prover(rules);
            trial.assume(firstValues.get());
            return trial;
        });
    }

    /** The size of the formulas that it has needed so far. */
    public long solverWork() {
        return solverWork;
    }

    /** A hole outside the regions found so far. Without the solver, it is undecided wherever only that could tell. */
    public Hole next(Attribute attribute, List<Conjunction> found, boolean withSolver) {
        Hole hole = isAlwaysValued(attribute) ? ended(SearchAnswer.Status.NONE) : withoutSolver(attribute, found);
        if (hole.status() == SearchAnswer.Status.UNDECIDED && withSolver) {
            hole = solved(attribute, found);
        }
        if (hole.status() == SearchAnswer.Status.NONE && found.isEmpty()) {
            alwaysValued.add(attribute);
        }
        return hole;
    }

    private Hole withoutSolver(Attribute attribute, List<Conjunction> found) {
        List<Conjunction> covered = reliableConditions(attribute);
        found.stream().filter(this::isAlwaysSettled).forEach(covered::add);
        SearchAnswer local = Coverage.hole(rules, covered);
        if (local.status() == SearchAnswer.Status.NONE) {
            return ended(local.status());
        }
        if (!tiedInputs.get().isFound()) {
            return ended(SearchAnswer.Status.UNDECIDED);
        }
        Conjunction tried = local.isFound() ? completed(local.situation(), attribute) : null;
        if (tried != null) {
            prover.assume(tried);
            if (!prover.settle(attribute).hasValue(attribute.index())) {
                return around(tried, attribute, prover);
            }
        }
        return found.isEmpty() && !onFirstValues.get().settle(attribute).hasValue(attribute.index())
                ? around(firstValues.get(), attribute, onFirstValues.get())
                : ended(SearchAnswer.Status.UNDECIDED);
    }

    private Hole solved(Attribute attribute, List<Conjunction> found) {
        SearchAnswer answer = situations.full(
                Set.of(attribute),
                encoding -> IntList.of(-encoding.hasValue(attribute), -encoding.any(found, encoding::holds)));
        solverWork += situations.lastFormulaSize();

        if (!answer.isFound()) {
            return ended(answer.status());
        }
        prover.assume(answer.situation());
        return around(answer.situation(), attribute, prover);
    }

    /** Values that the columns of a table can have together, outside its rows and the regions found so far. */
    public Hole missingRow(List<Attribute> columns, List<Conjunction> rows, List<Conjunction> found) {
        SearchAnswer answer = situations.full(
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
        return situations
                        .full(
                                Set.of(),
                                encoding -> IntList.of(encoding.holds(region), -encoding.any(others, encoding::holds)))
                        .status()
                == SearchAnswer.Status.NONE;
    }

    private static Hole ended(SearchAnswer.Status status) {
        return new Hole(status, Conjunction.ALWAYS, Conjunction.ALWAYS);
    }

    private Hole around(Conjunction facts, Attribute attribute, Prover assuming) {
        Conjunction region = new UnansweredRegion(rules, assuming, facts, regions).of(attribute);
        regions.putIfAbsent(attribute, region);
        return new Hole(
                SearchAnswer.Status.FOUND,
                region,
                Conjunction.of(Lists.map(region.asList(), condition -> requireNonNull(facts.on(condition.attribute()))))
                        .withWholeSets());
    }

    private boolean isAlwaysValued(Attribute attribute) {
        return proof.isAlwaysValued(attribute) || alwaysValued.contains(attribute);
    }

    /** The conditions under which the attribute is sure to get a value, and that are sure to hold or to fail. */
    private List<Conjunction> reliableConditions(Attribute attribute) {
        boolean isTied = rules.vocabulary().isTied(attribute.index());
        List<Conjunction> reliable = new ArrayList<>();
        for (int number : rules.byAttribute().all(attribute.index())) {
            Rule rule = rules.get(number);
            if (rules.isLive(number)
                    && (rule.unless().isEmpty() || (!isTied && proof.covers(number)))
                    && isAlwaysSettled(rule.when())) {
                reliable.add(rule.when());
            }
        }
        return reliable;
    }

    private boolean isAlwaysSettled(Conjunction conditions) {
        for (Condition condition : conditions) {
            Attribute tested = condition.attribute();
            if (rules.isDerived(condition) ? !isAlwaysValued(tested) : rules.mayLackAValue(tested)) {
                return false;
            }
        }
        return true;
    }

    /** Values for all that the attribute's rules test; null unless those are inputs that no group ties. */
    private @Nullable Conjunction completed(Conjunction hole, Attribute attribute) {
        Set<Attribute> tested = new HashSet<>();
        for (int number : rules.byAttribute().all(attribute.index())) {
            if (rules.isLive(number)) {
                rules.get(number).forEachCondition(condition -> tested.add(condition.attribute()));
            }
        }
        for (Attribute other : tested) {
            if (rules.isDerived(other.index()) || rules.vocabulary().isTied(other.index())) {
                return null;
            }
        }
        return filled(hole, tested);
    }

    private Conjunction firstValues() {
        return filled(tiedInputs.get().situation(), rules.vocabulary().attributes());
    }

    /** For each input among these attributes, its fact or else, unless groups leave it none, its first value. */
    private Conjunction filled(Conjunction facts, Collection<Attribute> attributes) {
        List<Condition> filled = new ArrayList<>();
        for (Attribute attribute : attributes) {
            Condition given = facts.on(attribute);
            if (!rules.isDerived(attribute.index()) && (given != null || !rules.mayLackAValue(attribute))) {
                filled.add(given != null ? given : attribute.is(0));
            }
        }
        return Conjunction.of(filled);
    }
}
