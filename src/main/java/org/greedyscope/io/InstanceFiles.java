package org.greedyscope.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.greedyscope.problem.Instance;

/** Opens, saves and exports instances. Every method can be cancelled by interrupting its thread. */
public final class InstanceFiles {
    private InstanceFiles() {}

    public static Opened open(Path file, ImportOptions options, DoubleConsumer progress) throws BadFileException {
        Remarks remarks = new Remarks();
        Document document = Source.read(
                file, progress, source -> InstanceJson.read(source, new WeightRule(options.weights()), remarks));
        return new Opened(document, Format.INSTANCE, remarks.sentences(), List.of());
    }

    /** Reads an instance file that is already in memory; {@code name} stands for it in messages. */
    public static Document read(String name, byte[] instanceJson) throws BadFileException {
        return Source.read(
                name, instanceJson, source -> InstanceJson.read(source, new WeightRule(null), new Remarks()));
    }

    public static void save(Document document, Path file) throws BadFileException {
        AtomicFile.write(file, out -> InstanceWriter.write(document, out));
    }

    public static void exportGraphMl(Instance instance, Path file) throws BadFileException {
        AtomicFile.write(file, out -> {
            throw new IOException("export is not available yet");
        });
    }

    public static void exportCsv(Instance instance, Path file) throws BadFileException {
        AtomicFile.write(file, out -> {
            throw new IOException("export is not available yet");
        });
    }
}
