package org.greedyscope.io;

import static org.greedyscope.io.Words.quote;

import java.util.Locale;
import org.greedyscope.problem.Limits;

/** What a foreign file says, before any rule is applied. */
final class Draft {
    /** What a file says of its links, or a link of itself. */
    enum Direction {
        UNSTATED,
        UNDIRECTED,
        DIRECTED,
        DIRECTED_UNLESS_SYMMETRIC;

        static Direction of(boolean directed) {
            return directed ? DIRECTED : UNDIRECTED;
        }

        /** Reads a truth value, or a word such as "undirected". */
        static Direction parse(String word) {
            return switch (word.strip().toLowerCase(Locale.ROOT)) {
                case "directed", "true", "1" -> DIRECTED;
                case "undirected", "mutual", "false", "0" -> UNDIRECTED;
                case "" -> UNSTATED;
                default ->
                    throw new IllegalArgumentException(
                            quote(word) + " does not say whether edges are directed; correct it");
            };
        }
    }

    final DraftNodes nodes;
    final DraftLinks links = new DraftLinks();

    /** That of the links which state none of their own. */
    Direction direction = Direction.UNSTATED;

    /** Whether the file has two kinds of node: sets, and those marked as items. */
    boolean twoMode;

    /** Empty to name the instance after its file. */
    String name = "";

    String description = "";

    Draft(ImportOptions options) {
        // A node table may yet show that many of the nodes are items.
        nodes = new DraftNodes(options.nodes() == null ? Limits.ELEMENTS : Limits.ELEMENTS + Limits.LINKS);
    }

    /** Adds an edge between the ids under the keys "source" and "target". */
    void link(Attributes ends, double weight, Direction own) {
        links.add(nodes.named(ends.required("source")), nodes.named(ends.required("target")), weight, own);
    }
}
