package org.greedyscope.io;

import java.io.IOException;
import java.util.List;

/** One set on each line, named by its number among those lines; every field is an item. */
final class SetsReader {
    private SetsReader() {}

    /** Only with the extension that such files usually have, since short rows could as well be edges. */
    static boolean recognises(Head head) throws IOException {
        return List.of("dat", "basket").contains(head.extension())
                && Table.ragged(head.source()).sample().stream()
                                .map(Table.Row::width)
                                .distinct()
                                .count()
                        > 2;
    }

    static void read(Import file, Draft draft) throws IOException {
        Table table = Table.ragged(file.source());
        boolean header =
                Boolean.TRUE.equals(file.options().header()) && !table.sample().isEmpty();
        long headerLine = header ? table.sample().get(0).line() : 0;
        draft.twoMode = true;
        file.remarks().add("Split the items at " + table.separator().plural() + ".");
        table.forEach(file.remarks(), row -> {
            if (row.line() > headerLine) {
                int set = draft.nodes.named(Integer.toString(draft.nodes.size() - draft.nodes.itemCount() + 1));
                row.cells().stream()
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .forEach(item -> draft.links.add(set, draft.nodes.item(item), WeightRule.UNWEIGHTED));
            }
        });
    }
}
