package org.greedyscope.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.greedyscope.io.Words.quote;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.greedyscope.problem.Cancellation;
import org.greedyscope.problem.Instance;

/** Writes GraphML. By hand, since the JDK's writer lets a line break in an attribute turn into a space. */
final class GraphMlWriter {
    private GraphMlWriter() {}

    static void write(Instance instance, OutputStream stream) throws IOException {
        ExportedGraph graph = new ExportedGraph(instance);
        List<ExportedGraph.Column> columns = graph.columns();
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("""
                <?xml version="1.0" encoding="UTF-8"?>
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                """);
        out.write(key("name", "graph", "name", "string"));
        out.write(key("description", "graph", "description", "string"));
        out.write(key("weight", "edge", "weight", "double"));
        for (int c = 0; c < columns.size(); c++) {
            out.write(key(
                    keyId(columns, c),
                    "node",
                    columns.get(c).title(),
                    columns.get(c).type()));
        }
        out.write("  <graph edgedefault=\"" + (graph.isDirected() ? "directed" : "undirected") + "\">\n");
        out.write("    " + data("name", instance.name()) + data("description", instance.description()) + "\n");
        for (int node = 0; node < graph.ids().size(); node++) {
            Cancellation.check();
            out.write("    <node id=\"" + escape(graph.ids().get(node)) + "\">");
            for (int c = 0; c < columns.size(); c++) {
                out.write(data(keyId(columns, c), columns.get(c).value().apply(node)));
            }
            out.write("</node>\n");
        }
        for (int edge = 0; edge < graph.edges(); edge++) {
            Cancellation.check();
            out.write("    <edge source=\"" + escape(graph.source(edge)) + "\" target=\"" + escape(graph.target(edge))
                    + "\">" + data("weight", graph.weight(edge)) + "</edge>\n");
        }
        out.write("  </graph>\n</graphml>\n");
        out.flush();
    }

    /** Gephi knows labels and positions by these ids. */
    private static String keyId(List<ExportedGraph.Column> columns, int column) {
        String title = columns.get(column).title();
        return title.equals("label") || title.equals("x") || title.equals("y") ? title : "d" + column;
    }

    private static String key(String id, String owner, String title, String type) throws IOException {
        return "  <key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
                .formatted(id, owner, escape(title), type);
    }

    private static String data(String key, String value) throws IOException {
        return value.isEmpty() ? "" : "<data key=\"" + key + "\">" + escape(value) + "</data>";
    }

    private static String escape(String text) throws IOException {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("&<>\"\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append((int) c).append(';');
            } else if (c < ' ' || c >= '\uFFFE') {
                throw new IOException(
                        "a name holds a control character, which XML cannot carry; rename " + quote(text));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
