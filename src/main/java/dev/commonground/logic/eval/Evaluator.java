package dev.commonground.logic.eval;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.IntList;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import dev.commonground.policy.Vocabulary;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Decides on facts with merged rules. Thread-safe; a decision costs what the rules that the facts wake cost. */
public final class Evaluator {
    private final RuleSet rules;

    /** Each rule sleeps until an atom of one of its conditions is known. */
    private final IntBuckets wokenByAtom;

    /** A narrowed default sleeps until something is known that bears on one of its entries. */
    private final IntBuckets wokenByAttribute;

    private final IntList unconditional = new IntList();
    private final Queue<Pass> idle = new ConcurrentLinkedQueue<>();

    public Evaluator(RuleSet rules) {
        this.rules = rules;
        Vocabulary vocabulary = rules.vocabulary();
        int[] mentions = countMentions();
        IntList atoms = new IntList();
        IntList atomRules = new IntList();
        IntList attributes = new IntList();
        IntList attributeRules = new IntList();
        for (int number = 0; number < rules.size(); number++) {
            Rule rule = rules.get(number);
            if (!rules.isLive(number)) {
                continue;
            }
            if (!rule.when().isEmpty()) {
                Condition rarest = rarest(rule.when(), mentions);
                for (int i = 0; i < rarest.size(); i++) {
                    atoms.add(rarest.atom(i));
                    atomRules.add(number);
                }
            } else if (rule.unless().isEmpty()) {
                unconditional.add(number);
            } else {
                for (Condition condition : rule.unless().get(0).when()) {
                    attributes.add(condition.attributeIndex());
                    attributeRules.add(number);
                    for (Attribute tied : vocabulary.tiedTo(condition.attributeIndex())) {
                        attributes.add(tied.index());
                        attributeRules.add(number);
                    }
                }
            }
        }
        wokenByAtom = new IntBuckets(vocabulary.atomCount(), atoms, atomRules);
        wokenByAttribute = new IntBuckets(vocabulary.attributes().size(), attributes, attributeRules);
    }

    private int[] countMentions() {
        int[] mentions = new int[rules.vocabulary().attributes().size()];
        for (int rule = 0; rule < rules.size(); rule++) {
            for (Condition condition : rules.get(rule).when()) {
                mentions[condition.attributeIndex()]++;
            }
        }
        return mentions;
    }

    private static Condition rarest(Conjunction when, int[] mentions) {
        Condition rarest = when.get(0);
        for (Condition condition : when) {
            if (mentions[condition.attributeIndex()] < mentions[rarest.attributeIndex()]) {
                rarest = condition;
            }
        }
        return rarest;
    }

    public RuleSet rules() {
        return rules;
    }

    public Evaluation evaluate(Conjunction facts) {
        return new Evaluation(this, facts, fire(facts.asList()));
    }

    /** The rules that fire on these atoms, in the order in which they do. */
    int[] fire(List<Condition> atoms) {
        Pass pass = idle.poll();
        pass = pass != null ? pass : new Pass();
        int[] fired = pass.from(atoms);
        idle.add(pass);
        return fired;
    }

    private final class Pass extends Chaining {
        Pass() {
            super(Evaluator.this.rules);
        }

        int[] from(List<Condition> atoms) {
            reset(Conjunction.ALWAYS);
            for (Condition atom : atoms) {
                known.add(atom);
                wake(atom);
            }
            for (int i = 0; i < unconditional.size(); i++) {
                start(unconditional.get(i));
            }
            boolean working = true;
            while (working) {
                working = step();
            }
            return fired.toArray();
        }

        private void wake(Condition atom) {
            for (int i = wokenByAtom.size(atom.atom()) - 1; i >= 0; i--) {
                start(wokenByAtom.get(atom.atom(), i));
            }
            for (int i = wokenByAttribute.size(atom.attributeIndex()) - 1; i >= 0; i--) {
                start(wokenByAttribute.get(atom.attributeIndex(), i));
            }
        }

        @Override
        protected void awaited(int attribute) {
            // Every rule that can fire is woken by a fact or a conclusion, so there is nothing to ask for.
        }

        @Override
        protected void concluded(int rule) {
            wake(rules.get(rule).then());
        }
    }
}
