package org.greedyscope.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Document;
import org.greedyscope.io.ImportOptions;
import org.greedyscope.io.InstanceFiles;
import org.greedyscope.io.Opened;
import org.greedyscope.io.Sample;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What every command that reads a file has: the FILE, the import options, and somewhere to write. */
abstract class Input implements Callable<Integer> {
    static final String FILE_HELP =
            "An instance or any graph file that can be read; or sample:NAME for a built-in sample, such as sample:sensors.";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
    private String file = "";

    @ArgGroup(validate = false, heading = ImportFlags.HEADING)
    private ImportFlags imports = new ImportFlags();

    /** Refuses wrong usage now, since reading FILE may take long. */
    abstract void checkUsage();

    abstract void execute(Document document) throws BadFileException, IOException;

    @Override
    public final Integer call() throws BadFileException, IOException {
        checkUsage();
        execute(open(file, imports.options(), err()));
        return 0;
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    Progress progress() {
        return new Progress(err(), System::nanoTime);
    }

    static Document open(String file, ImportOptions options, PrintWriter err) throws BadFileException {
        Optional<Sample> sample = sample(file, options);
        if (sample.isPresent()) {
            return sample.get().read();
        }
        Opened opened = InstanceFiles.open(Path.of(file), options, progress -> {});
        opened.remarks().forEach(remark -> err.println(file + ": " + remark));
        return opened.document();
    }

    /** The sample that FILE stands for, if any. */
    static Optional<Sample> sample(String file, ImportOptions options) {
        if (!file.startsWith(Sample.PREFIX)) {
            return Optional.empty();
        }
        if (!options.equals(ImportOptions.NONE)) {
            throw new IllegalArgumentException("a sample takes no import options; convert it to a file first");
        }
        return Optional.of(Sample.named(file.substring(Sample.PREFIX.length())));
    }
}
