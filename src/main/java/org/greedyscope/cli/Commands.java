package org.greedyscope.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.greedyscope.algorithm.Overrides;
import org.greedyscope.algorithm.Run;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Document;
import org.greedyscope.io.ImportOptions;
import org.greedyscope.io.Sample;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output, all else to standard error, and both are UTF-8. */
@Command(
        name = "greedyscope",
        description =
                "Shows the accelerated measured continuous greedy algorithm at work. Without a command, opens the window.",
        footer = "%nExample: greedyscope samples/karate-club.json",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        subcommands = {
            RunCommand.class,
            SweepCommand.class,
            CompareCommand.class,
            StressCommand.class,
            FigureCommand.class,
            ConvertCommand.class,
            GenerateCommand.class
        })
public final class Commands implements Callable<Integer> {
    /** Opens the window, and returns when it has closed. */
    public interface Window {
        /** Returns why there can be no window, if there cannot. {@code file} may be a sample's id, or null. */
        Optional<String> show(@Nullable String file, ImportOptions options, Overrides settings);
    }

    private final Window window;
    private final PrintWriter out;
    private final PrintWriter err;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = Input.FILE_HELP)
    private @Nullable String file;

    @Mixin
    private ImportFlags imports = new ImportFlags();

    @Mixin
    private RunFlags flags = new RunFlags();

    @Mixin
    private EpsilonFlag epsilon = new EpsilonFlag();

    private Commands(Window window, PrintWriter out, PrintWriter err) {
        this.window = window;
        this.out = out;
        this.err = err;
    }

    /** Returns the exit code: 0 on success, 1 for a file or a result at fault, 2 for wrong usage. */
    public static int execute(Window window, OutputStream stdout, OutputStream stderr, String... arguments) {
        PrintWriter out = new PrintWriter(stdout, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(stderr, true, StandardCharsets.UTF_8);
        CommandLine line = new CommandLine(new Commands(window, out, err))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false);
        String version = "GreedyScope "
                + Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "(from source)");
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        Converters.register(line);
        line.setParameterExceptionHandler((wrong, unused) -> misused(wrong.getMessage(), wrong.getCommandLine()));
        line.setExecutionExceptionHandler((failure, command, unused) -> failed(failure, command));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println("There is not enough memory for this; give Java more, as in java -Xmx8g -jar greedyscope.jar.");
            return 1;
        } finally {
            out.flush();
        }
    }

    private static int misused(@Nullable String message, CommandLine command) {
        command.getErr().println(message);
        command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return 2;
    }

    private static int failed(Exception failure, CommandLine command) {
        if (failure instanceof IllegalArgumentException) {
            return misused(failure.getMessage(), command);
        }
        command.getErr()
                .println(
                        failure instanceof BadFileException || failure instanceof IOException
                                ? failure.getMessage()
                                : "Something went wrong inside GreedyScope: " + failure);
        return 1;
    }

    @Override
    public Integer call() throws BadFileException {
        Overrides overrides = flags.overrides(epsilon.value);
        Optional<String> obstacle = window.show(file, imports.options(), overrides);
        if (obstacle.isPresent()) {
            err.println(obstacle.get());
            Document document = Input.open(
                    file != null
                            ? file
                            : Sample.PREFIX + Sample.INSTANCES.get(0).id(),
                    imports.options(),
                    err);
            Run run = Input.run(document.instance(), flags.settings(document, epsilon.value), err);
            out.print(RunCommand.report(run, flags.optimum(run)));
        }
        return 0;
    }
}
