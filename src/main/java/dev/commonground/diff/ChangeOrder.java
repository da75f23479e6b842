package dev.commonground.diff;

import static java.util.Objects.requireNonNull;

import dev.commonground.collect.IntBuckets;
import dev.commonground.collect.StrongComponents;
import dev.commonground.logic.search.ChangeSearch;
import dev.commonground.policy.Attribute;
import dev.commonground.value.BadValue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Visits the decisions that a change may affect, from upstream to downstream. A decision that is proved unchanged affects nothing further. */
final class ChangeOrder {
    private final Differences differences;
    private final ChangeSearch.Scope scope;
    private final Supplier<ChangeSearch.Sides> sides;
    private final BitSet settled = new BitSet();

    /** A decision that may have changed, as each side declares it, with the search for situations in which it differs. */
    record Suspect(Attribute earlier, Attribute later, ChangeSearch search) {}

    ChangeOrder(Differences differences, ChangeSearch.Scope scope, Supplier<ChangeSearch.Sides> sides) {
        this.differences = differences;
        this.scope = scope;
        this.sides = sides;
    }

    /** Passes each decision that is not proved unchanged to the visitor, or reports why it cannot be compared. */
    void visit(Consumer<String> progress, Consumer<Suspect> visitor, Consumer<PolicyDiff.Undecided> obstacles) {
        StrongComponents order = new StrongComponents(differences.needs);
        IntBuckets components = IntBuckets.byKey(differences.size(), differences.size(), order::of);
        for (int component = 0; component < components.count(); component++) {
            int[] nodes = components.all(component);
            boolean restsOnAChange = Arrays.stream(nodes)
                    .flatMap(node -> Arrays.stream(differences.needs.all(node)))
                    .anyMatch(needed -> order.of(needed) != order.of(nodes[0]) && !settled.get(needed));
            boolean isSame = true;
            if (restsOnAChange || Arrays.stream(nodes).anyMatch(differences::isChanged)) {
                for (int node : nodes) {
                    if (!differences.isCompared(node)) {
                        isSame &= !differences.isChanged(node);
                        continue;
                    }
                    String name = requireNonNull(differences.attribute(1, node)).name();
                    progress.accept("comparing `" + name + "`");
                    try {
                        isSame &= isInterchangeable(node, nodes.length == 1 && !restsOnAChange, visitor);
                    } catch (BadValue obstacle) {
                        obstacles.accept(new PolicyDiff.Undecided(name, obstacle.title()));
                        isSame = false;
                    }
                }
            }
            for (int node : nodes) {
                settled.set(node, isSame);
            }
        }
    }

    private boolean isInterchangeable(int node, boolean isAlone, Consumer<Suspect> otherwise) {
        Attribute earlier = requireNonNull(differences.attribute(0, node));
        Attribute later = requireNonNull(differences.attribute(1, node));
        ChangeSearch search = new ChangeSearch(
                sides.get(), scope, earlier, later, upstream -> settled.get(differences.nodeOf(0, upstream)));
        if (isAlone && differences.differsOnlyInRules(node)) {
            search.focusOn(differences.onlyOn(0, node), differences.onlyOn(1, node));
        }
        if (search.isInterchangeable()) {
            return differences.differsOnlyInRules(node);
        }
        otherwise.accept(new Suspect(earlier, later, search));
        return false;
    }
}
