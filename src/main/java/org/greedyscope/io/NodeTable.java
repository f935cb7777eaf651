package org.greedyscope.io;

import static org.greedyscope.io.Words.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The table that {@code --nodes} names: ids, labels and attributes, as Gephi writes them. It gives the scan order. */
final class NodeTable {
    private static final List<String> ID_HEADINGS = List.of("id", "nodeid", "node", "vertex", "name", "label");

    private final Draft draft;
    private final Set<String> seen = new HashSet<>();
    private int added;

    private NodeTable(Draft draft) {
        this.draft = draft;
    }

    static void read(Import file, Draft draft) throws BadFileException {
        Path path = file.options().nodes();
        if (path != null) {
            int added = file.readCompanion(path, new NodeTable(draft)::read);
            file.remarks().addCount(added, "node", "Added %s that only the node table names.");
        }
    }

    private int read(Source source) throws IOException {
        Table table = Table.of(source);
        Table.Row header = table.sample().stream()
                .filter(row -> idColumn(row) >= 0)
                .findFirst()
                .orElseThrow(() ->
                        new NeedsOption("--nodes", "a node table needs a column headed Id; add a row of headings"));
        int known = draft.nodes.size();
        draft.nodes.forgetList();
        table.forEach(row -> {
            if (row.line() > header.line()) {
                table.requireWithin(row, header.width());
                add(row, header);
            }
        });
        if (known > 0 && added == seen.size()) {
            source.blameWholeFile();
            throw new NeedsOption(
                    "--nodes",
                    "none of its ids occurs in the graph, whose first is " + quote(draft.nodes.id(0))
                            + "; head the right column Id");
        }
        return added;
    }

    private static int idColumn(Table.Row row) {
        return row.column(ID_HEADINGS);
    }

    private void add(Table.Row row, Table.Row header) {
        int idColumn = idColumn(header);
        String id = row.cell(idColumn);
        if (id.isEmpty()) {
            throw new IllegalArgumentException("this row has no id; fill it in, or delete the row");
        }
        Attributes attributes = new Attributes();
        for (int column = 0; column < header.width(); column++) {
            if (column != idColumn && !header.cell(column).isEmpty()) {
                attributes.put(header.cell(column), row.cell(column));
            }
        }
        seen.add(id);
        int node = draft.nodes.find(id);
        if (node < 0) {
            added++;
            boolean item = draft.twoMode && Interpretation.isTrue(attributes.get("bipartite"));
            node = item ? draft.nodes.item(id) : draft.nodes.named(id);
        }
        if (draft.twoMode) {
            attributes.remove("bipartite");
        }
        draft.nodes.describe(draft.nodes.list(node), attributes);
    }
}
