package org.greedyscope.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greedyscope.algorithm.Samples;
import org.greedyscope.algorithm.Settings;

/** The values of ε to try, and how many seeds to try at each. */
public record SweepRange(List<Double> epsilons, int repeats) {
    public static final SweepRange USUAL =
            new SweepRange(List.of(1.0, 0.5, 0.3, 0.2, 0.15, 0.1, 0.07, 0.05, 0.03, 0.02, 0.01), 1);

    private static final List<Long> SAMPLE_COUNTS = List.of(1L, 4L, 16L, 64L, 256L, 1024L);
    private static final int MAP_ROWS = 6;

    public SweepRange {
        epsilons = List.copyOf(epsilons);
        if (epsilons.isEmpty()
                || epsilons.stream().anyMatch(epsilon -> !(epsilon >= Settings.SMALLEST_EPSILON && epsilon <= 1))) {
            throw new IllegalArgumentException("give one or more values of epsilon, each from 0.001 to 1");
        }
        if (repeats < 1 || repeats > 10_000) {
            throw new IllegalArgumentException("repeats must be from 1 to 10,000");
        }
    }

    /** Such as "0.2,0.1,0.05". */
    public String epsilonList() {
        return epsilons.stream().map(Numerals::exact).collect(Collectors.joining(","));
    }

    /** One run for each ε, repeated with consecutive seeds. */
    public Study sweep(Settings base) {
        return new Study(epsilons.stream()
                .flatMap(epsilon -> repeated(base.withEpsilon(epsilon)))
                .toList());
    }

    /** For a few of the ε, one run with exact gains and runs with 1, 4, 16 … samples. */
    public Study sampleMap(Settings base) {
        List<Settings> runs = new ArrayList<>();
        int rows = Math.min(MAP_ROWS, epsilons.size());
        for (int row = 0; row < rows; row++) {
            Settings atEpsilon = base.withEpsilon(epsilons.get(row * (epsilons.size() - 1) / Math.max(1, rows - 1)));
            runs.add(atEpsilon.withSamples(Samples.EXACT));
            SAMPLE_COUNTS.forEach(
                    count -> repeated(atEpsilon.withSamples(Samples.of(count))).forEach(runs::add));
        }
        return new Study(runs);
    }

    private Stream<Settings> repeated(Settings settings) {
        return IntStream.range(0, repeats).mapToObj(i -> settings.withSeed(settings.seed() + i));
    }
}
