package org.greedyscope.io;

import java.io.IOException;
import java.util.List;

/** G-set and Biq Mac: a line "n m", then m lines "i j weight". */
final class RudyReader {
    private RudyReader() {}

    static boolean recognises(Head head) {
        List<List<String>> rows = head.numbers();
        long triples = rows.stream().filter(row -> row.size() == 3).count();
        return triples > 0
                && triples >= rows.size() - 2
                && rows.get(0).size() == 2
                && rows.get(1).size() == 3
                && rows.get(0).stream().allMatch(Numbers::isWhole);
    }

    static void read(Import file, Draft draft) throws IOException {
        try {
            readGraph(file, draft);
        } catch (IllegalArgumentException mistake) {
            if (mistake instanceof NeedsOption || file.options().format() != null) {
                throw mistake;
            }
            throw new NeedsOption(
                    "--format", mistake.getMessage() + " (if the first line is an edge, use --format edges)");
        }
    }

    private static void readGraph(Import file, Draft draft) throws IOException {
        try (Lines lines = new Lines(file.source())) {
            List<String> fields = lines.nextFields();
            lines.requireFields(fields, 2, 2, "the numbers of vertices and edges");
            Declared vertices = Declared.elements(fields.get(0), "vertices");
            Declared edges = Declared.links(fields.get(1), "edges");
            int width = 0;
            for (fields = lines.nextFields(); !fields.isEmpty(); fields = lines.nextFields()) {
                width = width == 0 && fields.size() == 2 ? 2 : width == 0 ? 3 : width;
                lines.requireFields(fields, width, width, width == 2 ? "two vertices" : "two vertices and a weight");
                draft.links.add(
                        vertices.index(fields.get(0)),
                        vertices.index(fields.get(1)),
                        file.weights().read(fields, 2));
            }
            edges.require(draft.links.size());
            draft.nodes.addNumbered(vertices.number(), 0);
        }
    }
}
