package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Lazy;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tries one situation for an {@link Question.Unanswered}: that in which each input has its first value. It serves all attributes at the cost of one. */
final class FirstValuesSearch implements Search {
    private final IndexedRules rules;
    private final Supplier<SearchAnswer> tiedInputs;
    private final Supplier<Conjunction> situation;
    private final Supplier<Prover> prover;

    FirstValuesSearch(IndexedRules rules, SolverSearch solver) {
        this.rules = rules;
        tiedInputs = new Lazy<>(() -> rules.vocabulary().groups().isEmpty()
                ? SearchAnswer.found(Conjunction.ALWAYS)
                : solver.find(new Question.Formula(Set.of(), this::includeTiedInputs)));
        situation = new Lazy<>(
                () -> filled(tiedInputs.get().situation(), rules.vocabulary().attributes()));
        prover = new Lazy<>(() -> {
            Prover assuming = new Prover(rules);
            assuming.assume(situation.get());
            return assuming;
        });
    }

    private IntList includeTiedInputs(SatEncoding encoding) {
        for (Conjunction group : rules.vocabulary().groups()) {
            group.asList().stream().filter(member -> !rules.isDerived(member)).forEach(encoding::include);
        }
        return new IntList();
    }

    @Override
    public SearchAnswer find(Question question) {
        return question instanceof Question.Unanswered asked
                        && asked.known().isEmpty()
                        && hasAFullSituation()
                        && !prover.get()
                                .settle(asked.attribute())
                                .hasValue(asked.attribute().index())
                ? SearchAnswer.found(situation.get())
                : SearchAnswer.UNDECIDED;
    }

    /** Whether the groups of {@code exclusive} allow any situation to which no input can be added. */
    boolean hasAFullSituation() {
        return tiedInputs.get().isFound();
    }

    /** A prover that has assumed some facts already, if they are this search's situation; else null. */
    @Nullable
    Prover proverOn(Conjunction facts) {
        return hasAFullSituation() && facts.equals(situation.get()) ? prover.get() : null;
    }

    /** For each input among these attributes, its fact or else, unless groups may leave it none, its first value. */
    Conjunction filled(Conjunction facts, Collection<Attribute> attributes) {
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
