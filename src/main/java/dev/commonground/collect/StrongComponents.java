package dev.commonground.collect;

import java.util.Arrays;
import java.util.BitSet;

/** The strongly connected components of a graph whose edges lead from a node to those it depends on. */
public final class StrongComponents {
    private final Edges edges;
    private final int[] componentOf;
    private final IntList heights = new IntList();
    private final BitSet cyclic = new BitSet();

    /** Tarjan's algorithm, with a stack of its own: a chain may be a million rules long. */
    public StrongComponents(Edges edges) {
        this.edges = edges;
        int nodes = edges.count();
        componentOf = new int[nodes];
        Arrays.fill(componentOf, -1);
        int[] visitedAt = new int[nodes];
        int[] lowest = new int[nodes];
        int[] nextEdge = new int[nodes];
        IntList path = new IntList();
        IntList open = new IntList();
        int clock = 0;
        for (int root = 0; root < nodes; root++) {
            if (visitedAt[root] == 0) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                int node = path.get(path.size() - 1);
                if (visitedAt[node] == 0) {
                    visitedAt[node] = ++clock;
                    lowest[node] = clock;
                    open.add(node);
                }
                if (nextEdge[node] == edges.size(node)) {
                    path.pop();
                    if (lowest[node] == visitedAt[node]) {
                        close(node, open);
                    }
                    continue;
                }
                int target = edges.get(node, nextEdge[node]);
                if (visitedAt[target] == 0) {
                    path.add(target);
                    continue;
                }
                if (componentOf[target] < 0) {
                    lowest[node] = Math.min(lowest[node], lowest[target]);
                }
                nextEdge[node]++;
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

    public boolean isOnCycle(int node) {
        return cyclic.get(componentOf[node]);
    }
}
