package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Two policies in one formula, whose models are the total situations that both take. */
final class PairEncoding {
    final SatFormula formula = new SatFormula(true);
    final List<SatEncoding> sides;

    private final JointInputs inputs;
    private final int budget;
    private final Map<Attribute, OrderEncoding> joint = new LinkedHashMap<>();

    /** Takes a prover for each side. */
    PairEncoding(JointInputs inputs, List<Prover> provers, int budget) {
        this.inputs = inputs;
        this.budget = budget;
        sides = IntStream.range(0, provers.size())
                .mapToObj(side -> new SatEncoding(
                        formula, inputs.side(side), SatEncoding.Mode.TOTAL, provers.get(side), this::literalsOf))
                .toList();
    }

    private InputLiterals literalsOf(Attribute input) {
        return input.isMember()
                ? new Member(
                        input,
                        inputs.membersBehind(input).stream().map(this::orderOf).toList())
                : new Single(input, inputs.viewOf(input), orderOf(inputs.jointOf(input)));
    }

    private OrderEncoding orderOf(Attribute shared) {
        return joint.computeIfAbsent(shared, unused -> {
            OrderEncoding order = new OrderEncoding(formula, shared);
            formula.require(order.isIn(inputs.allowed(shared)));
            return order;
        });
    }

    private record Single(Attribute own, InputView view, OrderEncoding order) implements InputLiterals {
        @Override
        public int hasValue() {
            return order.hasValue();
        }

        @Override
        public int isIn(Runs values) {
            return order.isIn(view.jointValues(values));
        }

        @Override
        public Optional<Condition> value() {
            return order.value().map(shared -> own.is(view.ownValue(shared.value())));
        }
    }

    private final class Member implements InputLiterals {
        private final Attribute own;
        private final List<OrderEncoding> behind;
        private final int isPresent;

        Member(Attribute own, List<OrderEncoding> behind) {
            this.own = own;
            this.behind = behind;
            isPresent = any(behind, order -> order.isIn(Runs.of(1)));
        }

        @Override
        public int hasValue() {
            return -formula.never();
        }

        @Override
        public int isIn(Runs values) {
            return values.size() > 1 ? hasValue() : values.contains(1) ? isPresent : -isPresent;
        }

        @Override
        public Optional<Condition> value() {
            return Optional.of(own.is(
                    behind.stream()
                                    .anyMatch(
                                            order -> order.value().orElseThrow().allows(1))
                            ? 1
                            : 0));
        }
    }

    <T> int any(List<T> parts, ToIntFunction<T> literal) {
        return sides.get(0).any(parts, literal);
    }

    <T> int all(List<T> parts, ToIntFunction<T> literal) {
        return sides.get(0).all(parts, literal);
    }

    int any(int... literals) {
        return formula.any(IntList.of(literals));
    }

    int all(int... literals) {
        return formula.all(IntList.of(literals));
    }

    int same(int one, int other) {
        return all(any(-one, other), any(one, -other));
    }

    /** For conditions on joint inputs. */
    int holds(Collection<Condition> conditions) {
        return all(
                List.copyOf(conditions),
                condition -> orderOf(condition.attribute()).isIn(condition.values()));
    }

    /** The situation gives a value to each joint input that is in the formula. */
    SearchAnswer solve(int... assumptions) {
        for (int attempt = 0; attempt < budget; attempt++) {
            sides.forEach(SatEncoding::defineAll);
            SearchAnswer.Status status = formula.solve(IntList.of(assumptions), budget);
            if (status != SearchAnswer.Status.FOUND) {
                return SearchAnswer.of(status);
            }
            List<Set<Condition>> unfounded = sides.stream()
                    .map(side -> side.unfoundedIn(side.situation()))
                    .toList();
            if (unfounded.stream().allMatch(Set::isEmpty)) {
                return new SearchAnswer(
                        status,
                        Conjunction.of(joint.values().stream()
                                .map(order -> order.value().orElseThrow())
                                .toList()));
            }
            for (int side = 0; side < sides.size(); side++) {
                sides.get(side).requireOutsideSupport(unfounded.get(side));
            }
        }
        return SearchAnswer.of(SearchAnswer.Status.UNDECIDED);
    }
}
