package org.greedyscope.io;

import java.io.IOException;
import org.greedyscope.io.Draft.Direction;

/** Gephi's GEXF, of any version. Hierarchies are flattened and times are ignored. */
final class GexfReader {
    private final Import file;
    private final Draft draft;
    private final XmlInput xml;
    private final XmlKeys nodeKeys = new XmlKeys();
    private final XmlKeys edgeKeys = new XmlKeys();

    private GexfReader(Import file, Draft draft, XmlInput xml) {
        this.file = file;
        this.draft = draft;
        this.xml = xml;
    }

    static boolean recognises(Head head) {
        return head.isXml("gexf");
    }

    static void read(Import file, Draft draft) throws IOException {
        XmlInput.read(file.source(), "gexf", xml -> xml.children(new GexfReader(file, draft, xml)::readElement));
    }

    private void readElement(String name) throws IOException {
        switch (name) {
            case "graph" -> {
                draft.direction = Direction.of(Direction.parse(xml.attribute("defaultedgetype")) == Direction.DIRECTED);
                if (xml.attribute("mode").equals("dynamic")) {
                    file.remarks()
                            .add("Ignored the times in this dynamic graph; of values that change, the last holds.");
                }
                xml.children(this::readElement);
            }
            case "attributes" -> readKeys(xml.attribute("class").equals("edge") ? edgeKeys : nodeKeys);
            case "nodes", "edges" -> xml.children(this::readElement);
            case "node" -> readNode();
            case "edge" -> readEdge();
            default -> {}
        }
    }

    private void readKeys(XmlKeys keys) throws IOException {
        xml.children(name -> keys.declare(xml.attribute("id"), xml.attribute("title"), XmlKeys.readDefault(xml)));
    }

    private void readNode() throws IOException {
        int node = draft.nodes.list(
                draft.nodes.named(xml.copy(new Attributes(), "id").required("id")));
        Attributes attributes = xml.copy(nodeKeys.defaults(), "label");
        Attributes position = new Attributes();
        xml.children(name -> {
            switch (name) {
                case "attvalues" -> readValues(nodeKeys, attributes);
                case "position" -> xml.copy(position, "x", "y");
                default -> readElement(name);
            }
        });
        draft.nodes.describe(node, attributes);
        draft.nodes.placeFlipped(node, position.get("x"), position.get("y"));
    }

    private void readEdge() throws IOException {
        Attributes ends = xml.copy(new Attributes(), "source", "target", "type");
        Attributes data = xml.copy(edgeKeys.defaults(), "weight");
        xml.children(name -> {
            if (name.equals("attvalues")) {
                readValues(edgeKeys, data);
            }
        });
        draft.link(ends, file.weights().read(data.weight()), Direction.parse(ends.get("type")));
    }

    /** Version 1.0 says "id" where later ones say "for". */
    private void readValues(XmlKeys keys, Attributes into) throws IOException {
        xml.children(name ->
                into.put(keys.title(xml.copy(new Attributes(), "for", "id").get("for", "id")), xml.attribute("value")));
    }
}
