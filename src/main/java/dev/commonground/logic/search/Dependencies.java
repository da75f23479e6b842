package dev.commonground.logic.search;

import dev.commonground.collect.Lazy;
import dev.commonground.policy.Attribute;
import dev.commonground.policy.Conjunction;
import dev.commonground.policy.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What attributes and rules depend on. The searches over one set of rules share it. */
final class Dependencies {
    private final IndexedRules rules;
    private final Supplier<AttributeGraph> graph;
    private final Simulation simulation;
    private final Prover prover;
    private UpstreamAttributes last;

    Dependencies(IndexedRules rules) {
        this.rules = rules;
        graph = new Lazy<>(() -> new AttributeGraph(rules));
        simulation = new Simulation(rules);
        prover = new Prover(rules);
        last = new UpstreamAttributes(rules, Set.of(), graph, simulation, prover);
    }

    AttributeGraph graph() {
        return graph.get();
    }

    /** The last result is kept, since questions about the same attributes follow each other. */
    UpstreamAttributes upstreamOf(List<Rule> asked, Conjunction given) {
        Set<Attribute> roots = UpstreamAttributes.rootsOf(rules, asked, given);
        if (!last.hasRoots(roots)) {
            last = new UpstreamAttributes(rules, roots, graph, simulation, prover);
        }
        return last;
    }
}
