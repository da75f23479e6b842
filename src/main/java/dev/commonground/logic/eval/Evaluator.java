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

/** Decides on facts with merged rules. Thread-safe; a decision costs what the rules that the facts wake cost. */
public final class Evaluator {
    private final RuleSet rules;

    /** What holds of each attribute that is not given, for {@link KnownAtoms}; empty if nothing does. */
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

    /** One that takes a boolean input which is not given as false, at no cost for each. It leaves those whose falsehood is in a group to {@link FactBinder}. */
    public static Evaluator withAbsentAsFalse(RuleSet rules) {
        Vocabulary vocabulary = rules.vocabulary();
        return new Evaluator(
                rules,
                vocabulary.attributes().stream()
                        .mapToInt(input -> input.isBoolean()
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

    /** With just the rules for some attributes, by number, or else with all. It is exact if those hold all that they depend on. */
    public Evaluation evaluate(Conjunction facts, @Nullable BitSet attributes) {
        Pass pass = idle.poll();
        pass = pass != null ? pass : new Pass();
        int[] fired = pass.from(facts, attributes);
        idle.add(pass);
        return new Evaluation(this, facts, fired);
    }

    /** Lends the working memory for a question about what an evaluation has left open. */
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

        /** A set that is given has the members that it is given. */
        @Override
        protected boolean isWithheld(Rule rule) {
            return facts.on(rule.then().attributeIndex()) != null;
        }

        @Override
        protected void awaited(int attribute) {
            // Every rule that can fire is woken by a fact or a conclusion, so there is nothing to ask for.
        }

        @Override
        protected void concluded(int rule) {
            triggers.wake(rules.get(rule).then(), starter);
        }
    }
}
