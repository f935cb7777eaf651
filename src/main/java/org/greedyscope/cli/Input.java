package org.greedyscope.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.greedyscope.algorithm.Forecast;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Document;
import org.greedyscope.io.ImportOptions;
import org.greedyscope.io.InstanceFiles;
import org.greedyscope.io.Opened;
import org.greedyscope.io.Sample;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Numerals;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What every command that reads a file has: the FILE, the import options, and somewhere to write. */
abstract class Input implements Callable<Integer> {
    static final String FILE_HELP =
            "An instance or any graph file that can be read, or sample:NAME for a sample in the jar.";

    private static final double LONG_RUN_SECONDS = 3;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "FILE", description = FILE_HELP)
    private String file = "";

    @Mixin
    private ImportFlags imports = new ImportFlags();

    abstract void execute(Document document) throws BadFileException, IOException;

    @Override
    public final Integer call() throws BadFileException, IOException {
        execute(open(file, imports.options(), err()));
        return 0;
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    static Document open(String file, ImportOptions options, PrintWriter err) throws BadFileException {
        if (file.startsWith(Sample.PREFIX)) {
            if (!options.equals(ImportOptions.NONE)) {
                throw new IllegalArgumentException("a sample takes no import options; convert it to a file first");
            }
            return Sample.named(file.substring(Sample.PREFIX.length())).read();
        }
        Opened opened = InstanceFiles.open(Path.of(file), options, progress -> {});
        opened.remarks().forEach(remark -> err.println(file + ": " + remark));
        return opened.document();
    }

    /** Tells of the time that a long sampled run will take, and of its progress. */
    static Run run(Instance instance, Settings settings, PrintWriter err) {
        double seconds = settings.samples().isExact() ? 0 : Forecast.seconds(instance, settings);
        if (seconds < LONG_RUN_SECONDS) {
            return Run.of(instance, settings);
        }
        err.println("Sampling will take about " + Numerals.duration(seconds) + ".");
        return Run.of(
                instance,
                settings,
                run -> err.println("Step " + run.steps().size() + " of " + run.plannedSteps() + " is done."));
    }
}
