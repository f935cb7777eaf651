package org.greedyscope.ui.build;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.greedyscope.io.PastedRows;
import org.greedyscope.problem.Edits;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.InstanceBuilder;
import org.greedyscope.problem.Links;
import org.greedyscope.problem.Part;

/** Rows from a spreadsheet, put into an instance. A known name is updated and a new one is added. */
final class Rows {
    private static final Set<String> HEADINGS = Set.of(
            "name",
            "element",
            "vertex",
            "set",
            "item",
            "part",
            "from",
            "to",
            "source",
            "target",
            "weight",
            "capacity",
            "covers",
            "id",
            "label");

    private Rows() {}

    /** A builder that has a part to put new elements in. */
    static InstanceBuilder builder(Instance instance) {
        InstanceBuilder builder = new InstanceBuilder(instance);
        if (instance.matroid().parts().isEmpty()) {
            builder.addPart("All", 1);
        }
        return builder;
    }

    /** The link from one element to an element or an item, or −1. */
    static int findLink(Instance instance, int from, int to) {
        Links links = instance.links();
        return IntStream.range(0, links.size())
                .filter(link -> pair(instance, links.from(link), links.to(link)) == pair(instance, from, to))
                .findFirst()
                .orElse(-1);
    }

    private static long pair(Instance instance, int from, int to) {
        boolean asGiven = instance.objective().isDirected() || from < to;
        return (long) (asGiven ? from : to) << Integer.SIZE | (asGiven ? to : from);
    }

    /** Name, then optionally the part, then for a set the items that it covers. */
    static Instance elements(Instance instance, String pasted) {
        List<Part> parts = new ArrayList<>(instance.matroid().parts());
        InstanceBuilder builder = builder(instance);
        Map<Integer, Integer> assigned = new HashMap<>();
        each(pasted, 1, "a name, and perhaps a part", row -> {
            int e = builder.elements().named(row.get(0));
            if (has(row, 1)) {
                assigned.put(e, PartEdits.findOrAdd(parts, row.get(1)));
            }
            if (instance.objective().hasItems()) {
                row.stream()
                        .skip(2)
                        .filter(item -> !item.isEmpty())
                        .forEach(item -> builder.link(e, builder.items().named(item), 1));
            }
        });
        Instance built = builder.build();
        return parts.isEmpty()
                ? built
                : Edits.partition(
                        built,
                        parts,
                        e -> assigned.getOrDefault(e, built.matroid().partOf(e)));
    }

    /** From, to and optionally the weight; or set and item. A pasted link replaces the one that was there. */
    static Instance links(Instance instance, String pasted) {
        boolean toItems = instance.objective().hasItems();
        InstanceBuilder names = builder(instance);
        Set<Long> replaced = new HashSet<>();
        String shape = toItems ? "a set and an item" : "two names, and perhaps a weight";
        each(
                pasted,
                2,
                shape,
                row -> replaced.add(pair(
                        instance,
                        names.elements().named(row.get(0)),
                        (toItems ? names.items() : names.elements()).named(row.get(1)))));
        Links links = instance.links();
        InstanceBuilder builder = new InstanceBuilder(Edits.remove(
                names.build(),
                new BitSet(),
                Editor.bits(IntStream.range(0, links.size())
                        .filter(link ->
                                !toItems && replaced.contains(pair(instance, links.from(link), links.to(link)))))));
        each(
                pasted,
                2,
                shape,
                row -> builder.link(
                        builder.elements().named(row.get(0)),
                        (toItems ? builder.items() : builder.elements()).named(row.get(1)),
                        has(row, 2) ? PastedRows.number(row.get(2)) : 1));
        return builder.build();
    }

    /** Name, then optionally the weight. */
    static Instance items(Instance instance, String pasted) {
        InstanceBuilder builder = new InstanceBuilder(instance);
        each(pasted, 1, "a name, and perhaps a weight", row -> {
            int item = builder.items().named(row.get(0));
            if (has(row, 1)) {
                builder.items().weigh(item, PastedRows.number(row.get(1)));
            }
        });
        return builder.build();
    }

    /** Name and capacity. */
    static Instance parts(Instance instance, String pasted) {
        List<Part> parts = new ArrayList<>(instance.matroid().parts());
        each(
                pasted,
                2,
                "a name and a capacity",
                row -> parts.set(
                        PartEdits.findOrAdd(parts, row.get(0)), new Part(row.get(0), PartEdits.capacity(row.get(1)))));
        return Edits.partition(instance, parts, instance.matroid()::partOf);
    }

    private static boolean has(List<String> row, int column) {
        return column < row.size() && !row.get(column).isEmpty();
    }

    private static void each(String pasted, int needed, String shape, Consumer<List<String>> action) {
        List<List<String>> rows = PastedRows.parse(pasted);
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("the clipboard holds no rows; copy some that have " + shape);
        }
        boolean hasHeadings = rows.size() > 1
                && rows.get(0).stream()
                        .limit(2)
                        .allMatch(cell -> HEADINGS.contains(cell.strip().toLowerCase(Locale.ROOT)));
        for (int i = hasHeadings ? 1 : 0; i < rows.size(); i++) {
            List<String> row = rows.get(i).stream().map(String::strip).toList();
            try {
                if (!IntStream.range(0, needed).allMatch(column -> has(row, column))) {
                    throw new IllegalArgumentException("a row needs " + shape);
                }
                action.accept(row);
            } catch (IllegalArgumentException wrong) {
                throw new IllegalArgumentException(
                        "nothing was pasted. Row " + (i + 1) + ": " + wrong.getMessage(), wrong);
            }
        }
    }
}
