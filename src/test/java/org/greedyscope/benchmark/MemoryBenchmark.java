package org.greedyscope.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.greedyscope.Main;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Document;
import org.greedyscope.io.Generator;
import org.greedyscope.io.InstanceFiles;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.Links;

/** The command {@code run}, from start to exit, on 1,000,000 elements with 5,000,000 links in a heap of 1 GB. */
final class MemoryBenchmark {
    private MemoryBenchmark() {}

    static void report() throws IOException, BadFileException, InterruptedException {
        Path file = Files.createTempFile("greedyscope-benchmark", null);
        try {
            Instance cut = Generator.CUT.generate(1_000_000, 10, 10, 1000, 1);
            InstanceFiles.save(Document.of(cut), file);
            run("cut, instance file", file);
            writeEdgeList(cut, file);
            run("cut, edge list", file);
            InstanceFiles.save(Document.of(Generator.COVERAGE.generate(1_000_000, 5, 10, 1000, 1)), file);
            run("coverage, instance file", file);
        } finally {
            Files.delete(file);
        }
    }

    private static void writeEdgeList(Instance graph, Path file) throws IOException {
        Links links = graph.links();
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int link = 0; link < links.size(); link++) {
                out.write(graph.elements().name(links.from(link)) + " "
                        + graph.elements().name(links.to(link)) + " " + (int) links.weight(link) + "\n");
            }
        }
    }

    private static void run(String work, Path file) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int exit = Jvm.running(List.of("-Xmx1g"), Main.class.getName(), "run", file.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        Report.row(
                "5,000,000 links: " + work,
                Report.text(
                        "%,d MB, exit %d after %.1f s",
                        Files.size(file) / 1_000_000, exit, (System.nanoTime() - start) / 1e9),
                "fits 1 GB",
                exit == 0);
    }
}
