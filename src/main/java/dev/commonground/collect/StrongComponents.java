package dev.commonground.collect;

import java.util.Arrays;
import java.util.BitSet;

/** The strongly connected components of a graph whose edges lead from a node to those it depends on. */
public final class StrongComponents {
    private final Edges edges;
    private final int[] componentOf;
    private final IntList heights = new IntList();
    private final BitSet cyclic = new BitSet();

    public StrongComponents(Edges edges) {
        this.edges = edges;
        componentOf = new int[edges.count()];
        Arrays.fill(componentOf, -1);
        Walk walk = new Walk();
        for (int root = 0; root < componentOf.length; root++) {
            if (componentOf[root] < 0) {
                walk.from(root);
            }
        }
    }

    /** Tarjan's algorithm, with a stack of its own: a chain may be a million rules long. */
    private final class Walk {
        private final int[] visitedAt = new int[componentOf.length];
        private final int[] lowest = new int[componentOf.length];
        private final int[] nextEdge = new int[componentOf.length];
        private final IntList path = new IntList();
        private final IntList open = new IntList();
        private int clock;

        void from(int root) {

            enter(root);
            while (!path.isEmpty()) {
                advance(path.get(path.size() - 1));
            }
        }

        private void enter(int node) {
            visitedAt[node] = ++clock;
            lowest[node] = clock;
            path.add(node);
            open.add(node);
        }

        /** Goes down the node's next new edge, or leaves the node if it has none. */
        private void advance(int node) {
            for (int count = edges.size(node); nextEdge[node] < count; nextEdge[node]++) {
                int target = edges.get(node, nextEdge[node]);
                if (componentOf[target] >= 0) {
                    continue;
                }
                if (visitedAt[target] == 0) {
                    enter(target);
                    return;
                }
                lowest[node] = Math.min(lowest[node], lowest[target]);
            }
            path.pop();
            if (lowest[node] == visitedAt[node]) {
                close(node, open);
            }
        }
    }

    private void close(int root, IntList open) {
        int component = heights.size();
        int height = 0;
        int node;
        do {
            node = open.pop();
            componentOf[node] = component;
            for (int i = 0; i < edges.size(node); i++) {
                int other = componentOf[edges.get(node, i)];
                if (other < 0 || other == component) {
                    cyclic.set(component);
                } else {
                    height = Math.max(height, heights.get(other) + 1);
                }
            }
        } while (node != root);
        heights.add(height);
    }

    /** A node depends only on components whose number is no higher than its own. */
    public int of(int node) {
        return componentOf[node];
    }

    /** The length of the longest chain of components beneath a node. */
    public int height(int node) {
        return heights.get(componentOf[node]);
    }

    public boolean hasCycle() {
        return !cyclic.isEmpty();
    }

    public boolean isOnCycle(int node) {
        return cyclic.get(componentOf[node]);
    }
}
