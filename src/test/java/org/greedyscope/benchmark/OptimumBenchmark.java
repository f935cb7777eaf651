package org.greedyscope.benchmark;

import static org.greedyscope.benchmark.Report.text;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.algorithm.optimum.Optimum;
import org.greedyscope.algorithm.optimum.OptimumSearch;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Generator;
import org.greedyscope.io.ImportOptions;
import org.greedyscope.io.InstanceFiles;
import org.greedyscope.problem.Instance;

/** What the search for OPT makes of the rounded set within the default budget, counted in its thread's own time. */
final class OptimumBenchmark {
    private static final long BUDGET_NANOS = 2_000_000_000;
    private static final int SEEDS = 10;
    private static final int TARGET_SIZE = 80;

    /** For G1 the value is the best known; the other two are optima. */
    private static final List<Known> KNOWN = List.of(
            new Known("G1.txt", null, 11_624, 10),
            new Known("g05_60.0", null, 536, 10),
            new Known("scp41.txt", "20", 144, 5));

    private record Known(String file, String capacity, double value, int percentAbove) {}

    private record Search(Optimum bracket, double seconds) {}

    private OptimumBenchmark() {}

    static void reportProofs() throws InterruptedException {
        for (int size : new int[] {TARGET_SIZE, 96, 112, 128}) {
            double[] seconds = new double[SEEDS];
            int proved = 0;
            for (int seed = 1; seed <= SEEDS; seed++) {
                Search search = search(Generator.CUT.generate(size, 6, 4, size / 8, seed));
                if (search.bracket().isProved()) {
                    seconds[proved++] = search.seconds();
                }
            }
            String work = "OPT of random cuts, n = " + size;
            String figure = text("%d of %d proved", proved, SEEDS)
                    + (proved == 0
                            ? ""
                            : text(
                                    ", the slowest in %.2f s",
                                    Arrays.stream(seconds).max().orElseThrow()));
            if (size == TARGET_SIZE) {
                Report.row(work, figure, "all in 2 s", proved == SEEDS);
            } else {
                Report.row(work, figure);
            }
        }
    }

    static void reportBrackets(String folder) throws IOException, BadFileException, InterruptedException {
        for (Known known : KNOWN) {
            Optional<Path> file = folder.isEmpty() ? Optional.empty() : find(Path.of(folder), known.file());
            if (file.isEmpty()) {
                Report.row(known.file(), "skipped: not in -Dbenchmark.data=FOLDER");
                continue;
            }
            ImportOptions options = new ImportOptions(null, null, null, null, null, null, known.capacity(), null);
            Instance instance = InstanceFiles.open(file.get(), options, fraction -> {})
                    .document()
                    .instance();
            Optimum bracket = search(instance).bracket();
            compare(known, "lower", bracket.lower(), 1);
            compare(known, "upper", bracket.upper(), known.percentAbove());
        }
    }

    private static Optional<Path> find(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder, 3, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.endsWith(name)).findFirst();
        }
    }

    private static void compare(Known known, String end, double value, int mostPercent) {
        double percent = 100 * (value / known.value() - 1);
        Report.row(
                known.file() + ": " + end,
                text("%,.0f against %,.0f: %+.2f%%", value, known.value(), percent),
                "within " + mostPercent + "%",
                Math.abs(percent) <= mostPercent);
    }

    /** The search takes the same path however busy the machine is, so only its end needs to be moved off the clock. */
    private static Search search(Instance instance) throws InterruptedException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        BitSet start = Run.of(instance, Settings.DEFAULT).rounded().set();
        AtomicReference<Optimum> latest = new AtomicReference<>(OptimumSearch.atNoCost(instance, start));
        AtomicLong nanos = new AtomicLong(BUDGET_NANOS);
        Thread thread = new Thread(() -> {
            try {
                latest.set(OptimumSearch.search(instance, start, Duration.ofDays(1), latest::set));
                nanos.set(threads.getCurrentThreadCpuTime());
            } catch (CancellationException timeIsUp) {
                // The last bracket that was reported stands.
            }
        });
        thread.start();
        while (thread.isAlive()) {
            thread.join(5);
            if (threads.getThreadCpuTime(thread.getId()) > BUDGET_NANOS) {
                thread.interrupt();
            }
        }
        return new Search(latest.get(), nanos.get() / 1e9);
    }
}
