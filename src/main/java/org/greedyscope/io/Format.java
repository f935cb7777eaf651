package org.greedyscope.io;

import org.greedyscope.problem.Named;

/** The kinds of file that can be opened. */
public enum Format implements Named {
    INSTANCE,
    EDGES,
    MATRIX,
    SETS,
    RUDY,
    ORLIB,
    DIMACS,
    MTX,
    GML,
    GRAPHML,
    GEXF,
    DOT,
    PAJEK,
    NODE_LINK
}
