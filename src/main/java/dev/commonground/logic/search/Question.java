package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.logic.search.SatEncoding.Mode;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** "Is there a situation in which ...". Each question can be put as a formula, so the solver can answer them all. */
sealed interface Question {
    /** Which sets of values count as situations. */
    Mode mode();

    /** Questions with the same mode and roots can share a formula. With no roots, a question gets its own. */
    Set<Attribute> roots(IndexedRules all);

    /** The literals that all hold in just the situations that are asked for. */
    IntList goals(SatEncoding encoding);

    /** Some rules all fire, and some facts are given. */
    record Firing(Mode mode, List<Rule> rules, Conjunction given) implements Question {
        @Override
        public Set<Attribute> roots(IndexedRules all) {
            return mode == Mode.ASSIGNMENTS ? Set.of() : UpstreamAttributes.rootsOf(all, rules, given);
        }

        @Override
        public IntList goals(SatEncoding encoding) {
            IntList goals = new IntList();
            rules.forEach(rule -> goals.add(encoding.fires(rule)));
            given.forEach(fact -> goals.add(encoding.holds(fact)));
            return goals;
        }
    }

    /** All inputs are given, an attribute has no value, and none of the regions that are known already holds. */
    record Unanswered(Attribute attribute, List<Conjunction> known) implements Question {
        @Override
        public Mode mode() {
            return Mode.FULL;
        }

        @Override
        public Set<Attribute> roots(IndexedRules all) {
            return Set.of(attribute);
        }

        @Override
        public IntList goals(SatEncoding encoding) {
            return IntList.of(-encoding.hasValue(attribute), -encoding.any(known, encoding::holds));
        }
    }

    /** All inputs are given, and some literals hold. Only the solver answers this. */
    record Formula(Set<Attribute> about, Function<SatEncoding, IntList> literals) implements Question {
        @Override
        public Mode mode() {
            return Mode.FULL;
        }

        @Override
        public Set<Attribute> roots(IndexedRules all) {
            return about;
        }

        @Override
        public IntList goals(SatEncoding encoding) {
            return literals.apply(encoding);
        }
    }
}
