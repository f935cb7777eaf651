package org.greedyscope.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.greedyscope.algorithm.Algorithm;
import org.greedyscope.algorithm.Overrides;
import org.greedyscope.algorithm.Rounding;
import org.greedyscope.algorithm.Samples;
import org.greedyscope.algorithm.Until;
import org.greedyscope.problem.InstanceBuilder;
import org.greedyscope.problem.NodesBuilder;
import org.greedyscope.problem.Objective;
import org.greedyscope.problem.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SaveTest {
    private static final List<String> AWKWARD =
            List.of("a, \"b\"", " padded ", "節点😀", "line\nbreak", "\\", "007", "\0");

    @TempDir
    Path folder;

    @Test
    void anyDocumentSurvivesSaveAndOpen() throws BadFileException {
        Path file = folder.resolve("saved.json");
        for (int seed = 0; seed < 90; seed++) {
            Document document = randomDocument(seed);
            InstanceFiles.save(document, file);
            Opened opened = InstanceFiles.open(file, ImportOptions.NONE, unused -> {});
            assertEquals(document, opened.document(), "seed " + seed);
            assertEquals(List.of(), opened.remarks());
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyInstanceSurvivesToo(Objective objective) throws BadFileException {
        Document empty = Document.of(new InstanceBuilder(objective).build());
        Path file = folder.resolve("empty.json");
        InstanceFiles.save(empty, file);
        assertEquals(
                empty,
                InstanceFiles.open(file, ImportOptions.NONE, unused -> {}).document());
    }

    private static Document randomDocument(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<String> text = () -> AWKWARD.get(random.nextInt(AWKWARD.size()));
        InstanceBuilder builder = new InstanceBuilder(RandomInstances.small(seed, 9)).title(text.get(), text.get());
        builder.elements().named(text.get());
        builder.addPart(text.get(), random.nextInt(Integer.MAX_VALUE));
        for (NodesBuilder nodes : List.of(builder.elements(), builder.items())) {
            for (int node = 0; node < nodes.size(); node += 1 + random.nextInt(3)) {
                nodes.place(node, Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1000, 1000)), -0.0);
                nodes.describe(node, text.get(), text.get());
            }
        }
        Overrides settings = new Overrides(
                random.nextDouble(0.001, 1),
                List.of(Algorithm.values()).get(random.nextInt(Algorithm.values().length)),
                random.nextBoolean() ? Samples.PAPER : Samples.of(random.nextLong(1, 1_000_000_000_000L)),
                random.nextLong(),
                Rounding.SWAP,
                random.nextBoolean() ? Until.DENSITY : Until.parse(Double.toString(random.nextDouble(1, 3))));
        return new Document(
                builder.build(),
                settings,
                List.of(
                        new Note(
                                text.get(), 3, 2, text.get(), 1, settings, "build", "value", List.of(text.get()), "ab"),
                        new Note("", 0, null, null, null, Overrides.NONE, null, null, null, null)));
    }
}
