package dev.commonground.logic.search;

import dev.commonground.collect.IntList;
import dev.commonground.collect.Runs;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Condition;
import dev.commonground.policy.Conjunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two policies in one formula, whose models are situations that both take. */
final class PairEncoding {
    final SatFormula formula = new SatFormula(true);
    final List<SatEncoding> sides;

    private final JointInputs inputs;
    private final int budget;
    private final Map<Attribute, OrderEncoding> joint = new LinkedHashMap<>();

    private final boolean isFull;
    private final Deque<Attribute> undefined = new ArrayDeque<>();

    /**
     * Takes a prover for each side.
     *
     * @param isFull whether a situation must give each input, as far as the groups allow
     */
    PairEncoding(JointInputs inputs, List<Prover> provers, int budget, boolean isFull) {
        this.isFull = isFull;
        this.inputs = inputs;
        this.budget = budget;
        sides = IntStream.range(0, provers.size())
                .mapToObj(side -> new SatEncoding(
                        formula, inputs.side(side), SatEncoding.Mode.SITUATIONS, provers.get(side), this::literalsOf))
                .toList();
    }

    private InputLiterals literalsOf(Attribute input) {
        return input.isMember()
                ? new Member(
                        input,
                        isGiven(inputs.jointOf(input)),
                        inputs.membersBehind(input).stream().map(this::orderOf).toList())
                : new Single(input, inputs.viewOf(input), orderOf(inputs.jointOf(input)));
    }

    private OrderEncoding orderOf(Attribute shared) {
        return joint.computeIfAbsent(shared, unused -> {
            OrderEncoding order = new OrderEncoding(formula, shared);
            formula.require(-order.hasValue(), order.isIn(inputs.allowed(shared)));
            undefined.add(shared);
            return order;
        });
    }

    /** A literal for "the set is given". In a full situation it always is, if only as the empty set. */
    private int isGiven(Attribute set) {
        return isFull ? -formula.never() : orderOf(set.declared()).hasValue();
    }

    /** Adds the clauses for each attribute that has been mentioned, and for all that lies upstream of those. */
    void defineAll() {
        sides.forEach(SatEncoding::defineAll);
        while (!undefined.isEmpty()) {
            while (!undefined.isEmpty()) {
                define(undefined.remove());
            }
            sides.forEach(SatEncoding::defineAll);
        }
    }

    private void define(Attribute shared) {
        List<FullInputs.Group> groups = new ArrayList<>();
        for (int side = 0; side < sides.size(); side++) {
            for (Attribute own : inputs.tiedPartsOf(side, shared)) {
                // A side refuses facts against its groups, even where none of its rules tests them.
                sides.get(side).include(own.isAnything());
                if (!own.isMember()) {
                    sides.get(side)
                            .groupsOn(own)
                            .forEach(group -> groups.add(new FullInputs.Group(
                                    inputs.viewOf(own).jointValues(group.values()), group.isTaken())));
                }
            }
        }
        int hasValue = orderOf(shared).hasValue();
        Runs values = inputs.allowed(shared);
        if (shared.isMember()) {
            formula.require(same(hasValue, isGiven(shared)));
        } else if (isFull && FullInputs.cover(groups, values)) {
            FullInputs.requireValueUnlessRuledOut(formula, hasValue, values, groups);
        } else if (isFull) {
            formula.require(hasValue);
        }
    }

    /** One side's view of a joint input that is no set. If the input is not given, the side may have a default or absent for it. */
    private final class Single implements InputLiterals {
        private final Attribute own;
        private final InputView view;
        private final OrderEncoding order;

        Single(Attribute own, InputView view, OrderEncoding order) {
            this.own = own;
            this.view = view;
            this.order = order;
        }

        @Override
        public int hasValue() {
            return view.fallback < 0 ? order.hasValue() : -formula.never();
        }

        @Override
        public int isIn(Runs values) {
            int isGiven = order.isIn(view.jointValues(values));
            return view.fallback >= 0 && values.contains(view.fallback) ? any(isGiven, -order.hasValue()) : isGiven;
        }

        @Override
        public Optional<Condition> value() {
            return order.value()
                    .map(shared -> own.is(view.ownValue(shared.value())))
                    .or(() -> own.fallback().stream().findFirst());
        }
    }

    private final class Member implements InputLiterals {
        private final Attribute own;
        private final int isGiven;
        private final List<OrderEncoding> behind;
        private final int isPresent;
        private final @Nullable Condition fallback;

        Member(Attribute own, int isGiven, List<OrderEncoding> behind) {
            this.isGiven = isGiven;
            this.own = own;
            this.behind = behind;
            fallback = Conjunction.of(own.fallback()).on(own);
            int isAmongTheFacts = any(behind, order -> order.isIn(Runs.of(1)));
            isPresent = fallback != null && fallback.allows(1) ? any(isAmongTheFacts, -isGiven) : isAmongTheFacts;
        }

        @Override
        public int hasValue() {
            return fallback == null ? isGiven : -formula.never();
        }

        @Override
        public int isIn(Runs values) {
            if (values.size() > 1) {
                return hasValue();
            }
            return values.contains(1) ? isPresent : all(hasValue(), -isPresent);
        }

        @Override
        public Optional<Condition> value() {
            boolean has =
                    behind.stream().flatMap(order -> order.value().stream()).anyMatch(atom -> atom.allows(1));
            return formula.isTrue(isGiven) ? Optional.of(own.is(has ? 1 : 0)) : Optional.ofNullable(fallback);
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

    /** A literal for "all these conditions on joint inputs hold". */
    int holds(Collection<Condition> conditions) {
        return all(
                List.copyOf(conditions),
                condition -> orderOf(condition.attribute()).isIn(condition.values()));
    }

    /** Holds if these facts are given, and no other joint input that is in the formula. */
    int areAll(Conjunction facts) {
        List<Attribute> others =
                joint.keySet().stream().filter(input -> facts.on(input) == null).toList();
        return all(holds(facts.asList()), all(others, input -> -orderOf(input).hasValue()));
    }

    /** The situation that it finds has only the joint inputs that are in the formula. */
    SearchAnswer solve(int... assumptions) {
        for (int attempt = 0; attempt < budget; attempt++) {
            defineAll();
            SearchAnswer.Status status = formula.solve(IntList.of(assumptions), budget);
            if (status != SearchAnswer.Status.FOUND) {
                return SearchAnswer.of(status);
            }
            List<Set<Condition>> unfounded = sides.stream()
                    .map(side -> side.unfoundedIn(side.situation()))
                    .toList();
            if (unfounded.stream().allMatch(Set::isEmpty)) {
                return SearchAnswer.found(Conjunction.of(joint.values().stream()
                        .flatMap(order -> order.value().stream())
                        .toList()));
            }
            for (int side = 0; side < sides.size(); side++) {
                sides.get(side).requireOutsideSupport(unfounded.get(side));
            }
        }
        return SearchAnswer.UNDECIDED;
    }
}
