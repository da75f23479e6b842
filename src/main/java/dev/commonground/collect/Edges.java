package dev.commonground.collect;

/** A graph, as the list of nodes that each node leads to. */
public interface Edges {
    /** The number of nodes. */
    int count();

    int size(int node);

    int get(int node, int position);
}
