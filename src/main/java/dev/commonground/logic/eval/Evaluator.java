package dev.commonground.logic.eval;

import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;

/** Decides on facts with merged rules. Thread-safe; a decision costs what the rules that the facts wake cost. */
public final class Evaluator {
    private final RuleSet rules;
    private final WakeIndex sleeping;
    private final List<Attribute> decisions;
    private final Queue<Pass> idle = new ConcurrentLinkedQueue<>();

    public Evaluator(RuleSet rules) {
        this.rules = rules;
        sleeping = new WakeIndex(rules);
        decisions = rules.vocabulary().declared().stream()
                .filter(attribute -> rules.isDerived(attribute.index()))
                .toList();
    }

    public RuleSet rules() {
        return rules;
    }

    List<Attribute> decisions() {
        return decisions;
    }

    public Evaluation evaluate(Conjunction facts) {
        return new Evaluation(this, facts, fire(facts, List.of(), List.of()));
    }

    /** The rules that fire, in the order in which they do, on some facts, further atoms, and all values of some attributes. */
    int[] fire(Conjunction facts, List<Condition> atoms, List<Attribute> withAllValues) {
        Pass pass = idle.poll();
        pass = pass != null ? pass : new Pass();
        int[] fired = pass.from(facts, atoms, withAllValues);
        idle.add(pass);
        return fired;
    }

    private final class Pass extends Chaining {
        private final IntConsumer starter = this::start;
        private Conjunction facts = Conjunction.ALWAYS;

        Pass() {
            super(Evaluator.this.rules);
        }

        int[] from(Conjunction given, List<Condition> atoms, List<Attribute> withAllValues) {
            facts = given;
            reset(given);
            for (int i = 0; i < given.size(); i++) {
                sleeping.wake(given.get(i), starter);
            }
            for (Condition atom : atoms) {
                known.add(atom);
                sleeping.wake(atom, starter);
            }
            withAllValues.forEach(known::addAll);
            for (int rule = 0; !withAllValues.isEmpty() && rule < rules.size(); rule++) {
                if (rules.isLive(rule)) {
                    start(rule);
                }
            }
            sleeping.wakeUnconditional(starter);
            boolean working = true;
            while (working) {
                working = step();
            }
            return fired.toArray();
        }

        /** A set that is given has the members that it is given. */
        @Override
        protected boolean isWithheld(Rule rule) {
            return rule.isAbsence() && facts.on(rule.then().attributeIndex()) != null;
        }

        @Override
        protected void awaited(int attribute) {
            // Every rule that can fire is woken by a fact or a conclusion, so there is nothing to ask for.
        }

        @Override
        protected void concluded(int rule) {
            sleeping.wake(rules.get(rule).then(), starter);
        }
    }
}
