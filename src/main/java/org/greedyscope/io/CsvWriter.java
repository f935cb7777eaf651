package org.greedyscope.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.greedyscope.problem.Cancellation;
import org.greedyscope.problem.Instance;

/** Writes Gephi's two tables. Names are kept exactly, even those that a spreadsheet would take for formulas. */
final class CsvWriter {
    private static final CSVFormat ALL_QUOTED =
            CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();

    private CsvWriter() {}

    static void write(Instance instance, Path edges) throws BadFileException {
        ExportedGraph graph = new ExportedGraph(instance);
        Path nodes = edges.resolveSibling(
                String.valueOf(edges.getFileName()).replaceFirst("(?i)\\.csv$", "") + "-nodes.csv");
        AtomicFile.writeAll(List.of(
                Map.entry(edges, out -> writeEdges(graph, out)), Map.entry(nodes, out -> writeNodes(graph, out))));
    }

    private static void writeEdges(ExportedGraph graph, OutputStream out) throws IOException {
        String type = graph.isDirected() ? "Directed" : "Undirected";
        writeTable(
                out,
                List.of("Source", "Target", "Type", "Weight"),
                graph.edges(),
                edge -> List.of(graph.source(edge), graph.target(edge), type, graph.weight(edge)));
    }

    private static void writeNodes(ExportedGraph graph, OutputStream out) throws IOException {
        List<ExportedGraph.Column> columns = new ArrayList<>(graph.columns());
        columns.add(0, new ExportedGraph.Column("Id", "string", graph.ids()::get));
        writeTable(
                out,
                columns.stream().map(ExportedGraph.Column::title).toList(),
                graph.ids().size(),
                node -> columns.stream()
                        .map(column -> column.value().apply(node))
                        .toList());
    }

    private static void writeTable(OutputStream out, List<String> headings, int rows, IntFunction<List<String>> row)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        CSVFormat.DEFAULT.printRecord(text, headings.toArray());
        for (int i = 0; i < rows; i++) {
            Cancellation.check();
            List<String> cells = row.apply(i);
            // Unquoted, such a row could be read as a comment.
            boolean marked = Lines.isComment(cells.get(0));
            (marked ? ALL_QUOTED : CSVFormat.DEFAULT).printRecord(text, cells.toArray());
        }
        text.flush();
    }
}
