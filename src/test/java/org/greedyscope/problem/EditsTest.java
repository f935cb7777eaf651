package org.greedyscope.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.greedyscope.io.Document;
import org.greedyscope.io.InstanceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditsTest {
    private static final int MOST_ELEMENTS = 9;

    @Test
    void anySeriesOfEditsKeepsAnInstanceValidAndLeavesTheEarlierOnesAlone(@TempDir Path folder) throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Instance instance = RandomInstances.small(seed, MOST_ELEMENTS);
            for (int edit = 0; edit < 40; edit++) {
                Instance before = instance;
                Instance copy = new InstanceBuilder(before).build();
                instance = edit(before, random, "new " + edit);
                assertEquals(copy, before);
                assertValid(instance, random);
            }
            Path file = folder.resolve("edited.json");
            InstanceFiles.save(Document.of(instance), file);
            assertEquals(
                    instance,
                    InstanceFiles.read("edited.json", Files.readAllBytes(file)).instance());
        }
    }

    private static Instance edit(Instance old, Random random, String freshName) {
        int nodes = old.size() + old.items().size();
        return switch (random.nextInt(11)) {
            case 0 -> Edits.retitle(old, freshName, "");
            case 1 -> old.objective().hasItems() ? old : Edits.direct(old, random.nextBoolean());
            case 2 -> nodes == 0 ? old : Edits.rename(old, random.nextInt(nodes), freshName);
            case 3 -> Edits.place(old, node -> random.nextGaussian(), node -> random.nextGaussian());
            case 4 -> Edits.reweigh(old, term -> random.nextInt(3) * random.nextDouble());
            case 5 -> Edits.remove(old, some(nodes, random), some(old.links().size(), random));
            case 6 -> Edits.reorder(old, shuffled(old.size(), random));
            case 7 ->
                Edits.partition(
                        old, List.of(new Part("A", random.nextInt(3)), new Part("B", 2)), e -> random.nextInt(2));
            case 8 -> Edits.split(old, e -> "P" + random.nextInt(3));
            default -> old.size() < MOST_ELEMENTS ? grow(old, random, freshName) : old;
        };
    }

    /** Adds an element, and links that may repeat others or be self-loops. */
    private static Instance grow(Instance old, Random random, String name) {
        InstanceBuilder builder = new InstanceBuilder(old);
        builder.assign(builder.elements().named(name), builder.addPart(name, 1));
        int size = old.size() + 1;
        int targets = old.objective().hasItems() ? builder.items().named(name) + 1 : size;
        for (int link = 0; link < 5; link++) {
            builder.link(random.nextInt(size), random.nextInt(targets), random.nextDouble());
        }
        return builder.build();
    }

    private static BitSet some(int size, Random random) {
        BitSet some = new BitSet();
        IntStream.range(0, size).filter(i -> random.nextInt(4) == 0).forEach(some::set);
        return some;
    }

    private static int[] shuffled(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    private static void assertValid(Instance instance, Random random) {
        for (Nodes nodes : List.of(instance.elements(), instance.items())) {
            assertEquals(
                    nodes.size(),
                    IntStream.range(0, nodes.size())
                            .mapToObj(nodes::name)
                            .distinct()
                            .count());
        }
        Links links = instance.links();
        boolean pairs = instance.objective().hasItems();
        Set<List<Integer>> seen = new HashSet<>();
        for (int link = 0; link < links.size(); link++) {
            int from = links.from(link);
            int to = links.to(link);
            assertTrue(from < instance.size() && to < (pairs ? instance.items().size() : instance.size()));
            assertTrue(pairs ? link == 0 || links.from(link - 1) <= from : from != to);
            assertFalse(!instance.objective().isDirected() && seen.contains(List.of(to, from)));
            assertTrue(seen.add(List.of(from, to)));
        }
        BitSet set = some(instance.size(), random);
        int mask = Definitions.mask(set);
        assertEquals(
                Definitions.isIndependent(instance, mask), instance.matroid().isIndependent(set));
        Point point = instance.extension().at(instance.indicator(set));
        for (int e = 0; e < instance.size(); e++) {
            assertEquals(Definitions.f(instance, mask | 1 << e) - Definitions.f(instance, mask), point.gain(e), 1e-10);
        }
    }

    @Test
    void reorderingRenumbersTheElementsAndChangesNothingElse() {
        for (int seed = 0; seed < 30; seed++) {
            Instance old = RandomInstances.small(seed, 7);
            int[] order = shuffled(old.size(), new Random(seed));
            Instance reordered = Edits.reorder(old, order);
            for (int set = 0; set < 1 << old.size(); set++) {
                int oldSet = 0;
                for (int e = 0; e < order.length; e++) {
                    oldSet |= (set >> e & 1) << order[e];
                }
                assertEquals(Definitions.f(old, oldSet), Definitions.f(reordered, set), 1e-10);
                assertEquals(Definitions.isIndependent(old, oldSet), Definitions.isIndependent(reordered, set));
            }
        }
    }

    @Test
    void anEditThatWouldBreakARuleIsRefused() {
        Instance graph = RandomInstances.small(3, 9);
        Part part = new Part("A", 1);
        assertThrows(IllegalArgumentException.class, () -> Edits.rename(graph, 0, "e1"));
        assertThrows(IllegalArgumentException.class, () -> Edits.rename(graph, 0, " "));
        assertThrows(IllegalArgumentException.class, () -> Edits.reweigh(graph, term -> -1));
        assertThrows(IllegalArgumentException.class, () -> Edits.reweigh(graph, term -> Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> Edits.reweigh(graph, term -> 1e300));
        assertThrows(IllegalArgumentException.class, () -> Edits.partition(graph, List.of(), e -> 0));
        assertThrows(IllegalArgumentException.class, () -> Edits.partition(graph, List.of(part, part), e -> 0));
        assertThrows(IllegalArgumentException.class, () -> Edits.reorder(graph, new int[graph.size()]));
        assertThrows(IllegalArgumentException.class, () -> Edits.place(graph, node -> 0, node -> Double.NaN));
        assertThrows(
                IllegalArgumentException.class, () -> Edits.place(graph, node -> Double.POSITIVE_INFINITY, node -> 0));
    }
}
