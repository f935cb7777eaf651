package org.greedyscope.io;

import static org.greedyscope.io.Words.count;
import static org.greedyscope.io.Words.quote;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.greedyscope.io.Draft.Direction;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.InstanceBuilder;
import org.greedyscope.problem.Objective;

/** The rules that make an instance of a draft, whatever format it came from. Each guess and change leaves a remark. */
final class Interpretation {
    private final Draft draft;
    private final DraftNodes nodes;
    private final DraftLinks links;
    private final Import file;
    private final Remarks remarks;

    private Interpretation(Draft draft, Import file) {
        this.draft = draft;
        this.nodes = draft.nodes;
        this.links = draft.links;
        this.file = file;
        this.remarks = file.remarks();
    }

    static Instance of(Draft draft, Import file) throws BadFileException {
        NodeTable.read(file, draft);
        if (draft.nodes.size() == 0) {
            throw new IllegalArgumentException("the file is empty of nodes and edges; check that it is complete");
        }
        draft.nodes.forgetIndex();
        return new Interpretation(draft, file).interpret();
    }

    private Instance interpret() throws BadFileException {
        remarks.addCount(nodes.unlisted(), "node", "Added %s that edges name but the list of nodes leaves out.");
        findTwoModes();
        if (file.options().objective() != Objective.COVERAGE) {
            remarks.addCount(links.dropLoops(), "self-loop", "Dropped %s.");
        }
        Objective objective =
                file.options().objective() != null ? file.options().objective() : guessObjective();
        InstanceBuilder builder = new InstanceBuilder(objective)
                .title(draft.name.isBlank() ? file.source().title() : draft.name, draft.description);
        builder.addPart(Partitioning.ONLY_PART, 0);
        NodeTransfer transfer = new NodeTransfer(nodes, file);
        int[] elements =
                objective.hasItems() ? buildCoverage(builder, transfer) : buildGraph(builder, transfer, objective);
        return Partitioning.ofForeign(
                builder.build(), element -> nodes.id(elements[element]), transfer.statedParts(elements), file);
    }

    /** networkx marks the two kinds with "bipartite", igraph with "type". If coverage is asked for, any mark will do. */
    private void findTwoModes() {
        boolean asked = file.options().objective() == Objective.COVERAGE;
        for (String key : nodes.keys()) {
            boolean standard = key.equalsIgnoreCase("bipartite");
            if (draft.twoMode || !(standard || asked || key.equalsIgnoreCase("type"))) {
                continue;
            }
            IntFunction<String> column = nodes.column(key);
            List<String> kinds =
                    nodes.inOrder().mapToObj(column).distinct().limit(3).toList();
            boolean truthValues = kinds.stream().allMatch(kind -> kind.matches("(?i)[01](\\.0)?|true|false"));
            boolean twoKinds = kinds.size() == 2 && !kinds.contains("");
            BitSet items = new BitSet();
            nodes.inOrder()
                    .filter(node -> truthValues
                            ? isTrue(column.apply(node))
                            : !column.apply(node).equals(kinds.get(0)))
                    .forEach(items::set);
            if ((standard ? truthValues || twoKinds : twoKinds && (truthValues || asked)) && links.allCross(items)) {
                draft.twoMode = true;
                nodes.items().or(items);
                nodes.drop(key);
                remarks.add("The attribute " + quote(key) + " tells the sets from " + count(items.cardinality(), "item")
                        + ".");
            }
        }
    }

    static boolean isTrue(String value) {
        return value.startsWith("1") || value.equalsIgnoreCase("true");
    }

    private Objective guessObjective() {
        if (draft.twoMode) {
            return guess(Objective.COVERAGE, "has two kinds of node");
        }
        if (draft.direction == Direction.DIRECTED_UNLESS_SYMMETRIC) {
            return links.isSymmetric() && !links.hasArcs()
                    ? guess(Objective.CUT, "has the reverse of every arc")
                    : guess(Objective.DIRECTED_CUT, "has arcs without an equal reverse");
        }
        if (draft.direction == Direction.DIRECTED || links.hasArcs()) {
            return guess(Objective.DIRECTED_CUT, "declares a direction");
        }
        return guess(
                Objective.CUT, draft.direction == Direction.UNDIRECTED ? "is undirected" : "declares no direction");
    }

    private Objective guess(Objective objective, String reason) {
        remarks.add("The objective is " + objective.id() + ", since the file " + reason + ".");
        return objective;
    }

    /** Returns the node of each element. */
    private int[] buildGraph(InstanceBuilder builder, NodeTransfer transfer, Objective objective) {
        remarks.addCount(links.gaps(), "edge", "Gave weight 1 to %s that had none.");
        if (objective.isDirected()) {
            report(links.mergeEdges(draft.direction));
            remarks.addCount(links.doubleEdges(draft.direction), "undirected edge", "Turned %s into two arcs each.");
        }
        report(links.merge(!objective.isDirected()));
        int[] vertices = nodes.inOrder().toArray();
        int[] index = transfer.addElements(vertices, builder.elements());
        links.drain((from, to, weight) -> builder.link(index[from], index[to], WeightRule.orOne(weight)));
        return vertices;
    }

    private int[] buildCoverage(InstanceBuilder builder, NodeTransfer transfer) {
        BitSet isItem = nodes.items();
        BitSet isSet = new BitSet();
        remarks.addCount(links.dropWeightless(), "pair", "Left out %s of weight 0.");
        remarks.addCount(links.weighted(), "set–item pair", "Ignored the weights of %s: a set covers an item or not.");
        if (!draft.twoMode) {
            remarks.add("The file has one kind of node, so each covers the nodes that its edges lead to.");
            links.doubleEdges(draft.direction == Direction.UNSTATED ? Direction.UNDIRECTED : draft.direction);
            links.forEach((from, to, weight) -> {
                isSet.set(from);
                isItem.set(to);
            });
        } else if (!links.allCross(isItem)) {
            throw new NeedsOption(
                    "--objective", "an edge joins two nodes of one kind, so this is not coverage; use --objective cut");
        }
        int[] sets = nodes.inOrder()
                .filter(node -> isSet.get(node) || !isItem.get(node))
                .toArray();
        int[] setIndex = transfer.addElements(sets, builder.elements());
        int[] itemIndex = transfer.addItems(nodes.inOrder().filter(isItem::get).toArray(), builder.items());
        DraftLinks.Merged repeats = links.merge(draft.twoMode);
        report(new DraftLinks.Merged(repeats.countedOnce() + repeats.addedUp(), 0));
        links.drain((from, to, weight) -> {
            boolean backwards = draft.twoMode && isItem.get(from);
            builder.link(setIndex[backwards ? to : from], itemIndex[backwards ? from : to], 1);
        });
        return sets;
    }

    private void report(DraftLinks.Merged merged) {
        remarks.addCount(merged.countedOnce(), "listing", "Dropped %s that only repeated or mirrored a pair.");
        remarks.addCount(merged.addedUp(), "repeated edge", "Added up the weights of %s.");
    }
}
