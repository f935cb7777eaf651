package org.greedyscope.problem;

/** For each node, its neighbours in flat arrays: the slots from {@code start(node)} up to {@code end(node)}. */
public final class Adjacency {
    private final int[] start;
    private final int[] neighbours;
    private final double[] weights;

    /** Lists each link under its first end if {@code forward}, and under its second if {@code backward}. */
    Adjacency(Links links, int nodes, boolean forward, boolean backward) {
        start = new int[nodes + 1];
        for (int link = 0; link < links.size(); link++) {
            if (forward) {
                start[links.from(link) + 1]++;
            }
            if (backward) {
                start[links.to(link) + 1]++;
            }
        }
        for (int node = 0; node < nodes; node++) {
            start[node + 1] += start[node];
        }
        neighbours = new int[start[nodes]];
        weights = new double[forward && backward ? neighbours.length : 0];
        int[] next = start.clone();
        for (int link = 0; link < links.size(); link++) {
            if (forward) {
                put(next[links.from(link)]++, links.to(link), links.weight(link));
            }
            if (backward) {
                put(next[links.to(link)]++, links.from(link), links.weight(link));
            }
        }
    }

    private void put(int slot, int neighbour, double weight) {
        neighbours[slot] = neighbour;
        if (weights.length > 0) {
            weights[slot] = weight;
        }
    }

    public int start(int node) {
        return start[node];
    }

    public int end(int node) {
        return start[node + 1];
    }

    public int neighbour(int slot) {
        return neighbours[slot];
    }

    /** In a graph, the weight of all that joins the two vertices, in either direction. */
    double weight(int slot) {
        return weights[slot];
    }
}
