package dev.commonground.logic.eval;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.ClearableInts;
import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rules that could still fire after an evaluation. Each rule is judged as if every missing input had the value that suits it. Only
 * rules upstream of the attribute asked about are tried.
 */
final class FirableRules extends Chaining {
    /** The indexes that do not depend on the facts. Thread-safe. */
    static final class Shared {
        private final Evaluator evaluator;
        private final int[] granted;
        private final List<Attribute> tiedInputs = new ArrayList<>();
        private final Map<Integer, ConditionTrie> tries = new ConcurrentHashMap<>();
        private final ConditionTrieBuilder builder;

        Shared(Evaluator evaluator) {
            this.evaluator = evaluator;
            Vocabulary vocabulary = evaluator.rules().vocabulary();
            builder = new ConditionTrieBuilder(vocabulary, new BitSet());
            granted = new int[vocabulary.attributes().size()];
            for (Attribute attribute : vocabulary.attributes()) {
                if (evaluator.presumesFalse(attribute)) {
                    granted[attribute.index()] = KnownAtoms.firstValueOf(attribute);
                } else if (!evaluator.rules().isDerived(attribute.index()) && vocabulary.isTied(attribute.index())) {
                    tiedInputs.add(attribute);
                } else if (!evaluator.rules().isDerived(attribute.index())) {
                    granted[attribute.index()] = KnownAtoms.allValuesOf(attribute);
                }
            }
        }

        private synchronized ConditionTrie trieFor(int attribute) {
            return builder.build(
                    evaluator.rules().byAttribute().all(attribute),
                    rule -> evaluator.rules().get(rule).when());
        }
    }

    /** What the evaluation knows. */
    final KnownAtoms actual;

    private final Shared shared;
    private final ClearableInts demanded;
    private final IntList demands = new IntList();
    private @Nullable Evaluation evaluation;
    private Conjunction inputs = Conjunction.ALWAYS;

    FirableRules(Shared shared) {
        super(shared.evaluator.rules(), new KnownAtoms(shared.evaluator.rules().vocabulary(), shared.granted));
        this.shared = shared;
        actual = shared.evaluator.newKnowledge();
        demanded = new ClearableInts(shared.granted.length);
    }

    /** Resets the state for an evaluation, unless it was last used for the same one. */
    FirableRules after(Evaluation next) {
        if (!next.equals(evaluation)) {
            evaluation = next;
            inputs = Conjunction.of(next.facts().asList().stream()
                    .filter(fact -> !rules.isDerived(fact))
                    .toList());
            reset(next.facts());
            demanded.clear();
            actual.assume(next.facts());
            for (Attribute tied : shared.tiedInputs) {
                IntStream.range(0, actual.hasValue(tied.index()) ? 0 : tied.size())
                        .mapToObj(tied::is)
                        .filter(atom -> !actual.excludes(atom))
                        .forEach(known::add);
            }
            next.fired().forEach(rule -> actual.add(rule.then()));
        }
        return this;
    }

    /** The rules for an attribute that could fire. */
    IntList rulesFor(Attribute attribute) {
        IntList possible = candidates(attribute.index());
        possible.retain(this::couldFire);
        return possible;
    }

    boolean couldFire(int rule) {
        awaited(rules.get(rule).then().attributeIndex());
        while (step() || !demands.isEmpty()) {
            if (!demands.isEmpty()) {
                Arrays.stream(candidates(demands.pop()).toArray()).forEach(this::start);
            }
        }
        return hasFired(rule);
    }

    private IntList candidates(int attribute) {
        IntList found = new IntList();
        shared.tries.computeIfAbsent(attribute, shared::trieFor).collectCompatible(inputs, found);
        found.retain(rules::isLive);
        return found;
    }

    @Override
    protected boolean isWithheld(Rule rule) {
        return requireNonNull(evaluation).facts().on(rule.then().attributeIndex()) != null;
    }

    @Override
    protected void awaited(int attribute) {
        if (demanded.mark(attribute)) {
            demands.add(attribute);
        }
    }

    @Override
    protected void concluded(int rule) {
        // No new rule is started here: only the rules that were asked for run.
    }
}
