package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Applies merged rules to facts. Thread-safe. The time of a decision depends on the rules that the facts trigger, not on all rules. */
public final class Evaluator {
    private final RuleSet rules;

    /** For each attribute, what is presumed while it is not given, in the form that {@link KnownAtoms} takes. Empty if nothing is presumed. */
    private final int[] presumed;

    private final TriggerIndex triggers;
    private final List<Attribute> decisions;
    private final Queue<Pass> idle = new ConcurrentLinkedQueue<>();
    private final Queue<FirableRules> idleFirables = new ConcurrentLinkedQueue<>();

    private FirableRules.@Nullable Shared shared;

    public Evaluator(RuleSet rules) {
        this(rules, new int[0]);
    }

    private Evaluator(RuleSet rules, int[] presumed) {
        this.rules = rules;
        this.presumed = presumed;
        triggers = new TriggerIndex(rules, this::presumesFalse);
        decisions = rules.vocabulary().declared().stream()
                .filter(attribute -> rules.isDerived(attribute.index()))
                .toList();
    }

    /**
     * An evaluator that presumes false for each boolean input that is not given. Where {@code false} is in a group of {@code exclusive},
     * {@link FactBinder} adds it as a fact instead.
     */
    public static Evaluator withAbsentAsFalse(RuleSet rules) {
        Vocabulary vocabulary = rules.vocabulary();
        return new Evaluator(
                rules,
                vocabulary.attributes().stream()
                        .mapToInt(input -> input.isBoolean()
                                        && !input.declaration().supply().hasFallback()
                                        && !rules.isDerived(input.index())
                                        && vocabulary.groupsOf(input.firstAtom()).length == 0
                                ? KnownAtoms.firstValueOf(input)
                                : 0)
                        .toArray());
    }

    boolean presumesFalse(Attribute attribute) {
        return presumed.length > 0 && presumed[attribute.index()] != 0;
    }

    KnownAtoms newKnowledge() {
        return new KnownAtoms(rules.vocabulary(), presumed);
    }

    public RuleSet rules() {
        return rules;
    }

    List<Attribute> decisions() {
        return decisions;
    }

    public Evaluation evaluate(Conjunction facts) {
        return evaluate(facts, null);
    }

    /**
     * Evaluates only the rules for the attributes with these numbers, or all rules if null. The set must hold everything that those
     * attributes depend on.
     */
    public Evaluation evaluate(Conjunction facts, @Nullable BitSet attributes) {
        Pass pass = idle.poll();
        pass = pass != null ? pass : new Pass();
        int[] fired = pass.from(facts, attributes);
        idle.add(pass);
        return new Evaluation(this, facts, fired);
    }

    /** Answers a question about the rules that could still fire after an evaluation, in working memory that is reused. */
    <T> T withFirableRules(Evaluation evaluation, Function<FirableRules, T> question) {
        FirableRules firable = idleFirables.poll();
        firable = firable != null ? firable : new FirableRules(shared());
        T answer = question.apply(firable.after(evaluation));
        idleFirables.add(firable);
        return answer;
    }

    private synchronized FirableRules.Shared shared() {
        if (shared == null) {
            shared = new FirableRules.Shared(this);
        }
        return shared;
    }

    private final class Pass extends Chaining {
        private final IntConsumer starter = this::startIfWanted;
        private @Nullable BitSet wanted;
        private Conjunction facts = Conjunction.ALWAYS;

        Pass() {
            super(Evaluator.this.rules, newKnowledge());
        }

        /** The rules that fire, in the order in which they do. */
        int[] from(Conjunction given, @Nullable BitSet attributes) {
            wanted = attributes;
            facts = given;
            reset(given);
            triggers.wake(given, starter);
            boolean working = true;
            while (working) {
                working = step();
            }
            return fired.toArray();
        }

        private void startIfWanted(int rule) {
            if (wanted == null || wanted.get(rules.attributeOf(rule))) {
                start(rule);
            }
        }

        /** No member of a given set is concluded to be absent: the facts say which members it has. */
        @Override
        protected boolean isWithheld(Rule rule) {
            return facts.on(rule.then().attributeIndex()) != null;
        }

        @Override
        protected void awaited(int attribute) {
            // Facts and conclusions trigger every rule that can fire, so no rule needs to be started on demand.
        }

        @Override
        protected void concluded(int rule) {
            triggers.wake(rules.get(rule).then(), starter);
        }
    }
}
