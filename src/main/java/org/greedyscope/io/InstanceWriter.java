package org.greedyscope.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.greedyscope.problem.Adjacency;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.Nodes;
import org.greedyscope.problem.PartitionMatroid;

/** Writes the instance file. */
final class InstanceWriter {
    private final Instance instance;
    private final JsonOutput json;

    private InstanceWriter(Instance instance, JsonOutput json) {
        this.instance = instance;
        this.json = json;
    }

    static void write(Document document, OutputStream out) throws IOException {
        JsonOutput json = new JsonOutput(out);
        List<Note> notes = document.notes();
        json.root(() -> {
            json.put("format", InstanceJson.FORMAT);
            json.put("version", InstanceJson.VERSION);
            new InstanceWriter(document.instance(), json).writeInstance();
            SettingsJson.write(document.settings(), json);
            if (!notes.isEmpty()) {
                json.list("notes", notes.size(), note -> NoteJson.write(notes.get(note), json));
            }
        });
    }

    private void writeInstance() throws IOException {
        json.put("name", instance.name());
        json.put("description", instance.description().isEmpty() ? null : instance.description());
        json.put("objective", instance.objective());
        json.list("parts", instance.matroid().parts().size(), this::writePart);
        json.list("elements", instance.size(), this::writeElement);
        if (instance.objective().hasItems()) {
            json.list("items", instance.terms(), this::writeItem);
        } else {
            json.list("edges", instance.terms(), this::writeEdge);
        }
    }

    private void writePart(int part) throws IOException {
        json.put("name", instance.matroid().parts().get(part).name());
        json.put("capacity", instance.matroid().capacity(part));
    }

    private void writeElement(int element) throws IOException {
        PartitionMatroid matroid = instance.matroid();
        json.put("name", instance.elements().name(element));
        json.put("part", matroid.parts().get(matroid.partOf(element)).name());
        writeDetails(instance.elements(), element);
        if (instance.objective().hasItems()) {
            Adjacency covers = instance.neighbours();
            json.put(
                    "covers",
                    IntStream.range(covers.start(element), covers.end(element))
                            .mapToObj(slot -> instance.items().name(covers.neighbour(slot)))
                            .toList());
        }
    }

    private void writeItem(int item) throws IOException {
        json.put("name", instance.items().name(item));
        json.put("weight", instance.items().weight(item));
        writeDetails(instance.items(), item);
    }

    private void writeEdge(int link) throws IOException {
        json.put("from", instance.elements().name(instance.links().from(link)));
        json.put("to", instance.elements().name(instance.links().to(link)));
        json.put("weight", instance.links().weight(link));
    }

    private void writeDetails(Nodes nodes, int node) throws IOException {
        if (nodes.hasPosition(node)) {
            json.put("x", nodes.x(node));
            json.put("y", nodes.y(node));
        }
        if (nodes.attributes().values().stream()
                .anyMatch(column -> !column.get(node).isEmpty())) {
            json.object("attributes", () -> {
                for (Map.Entry<String, List<String>> column : nodes.attributes().entrySet()) {
                    String value = column.getValue().get(node);
                    json.put(column.getKey(), value.isEmpty() ? null : value);
                }
            });
        }
    }
}
