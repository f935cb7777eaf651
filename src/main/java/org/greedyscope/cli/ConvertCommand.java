package org.greedyscope.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Document;
import org.greedyscope.io.InstanceFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Turns any readable file into an instance file, GraphML or CSV.",
        footer = "%nExample: greedyscope convert samples/karate-club.json karate.graphml")
final class ConvertCommand extends Input {
    @Parameters(
            index = "1",
            paramLabel = "OUT.json",
            description = "The file to write; .graphml and .csv choose those formats.")
    private Path target = Path.of("");

    @Override
    void execute(Document document) throws BadFileException {
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".graphml")) {
            InstanceFiles.exportGraphMl(document.instance(), target);
        } else if (name.endsWith(".csv")) {
            InstanceFiles.exportCsv(document.instance(), target);
        } else {
            InstanceFiles.save(document, target);
        }
        out().print("Saved " + target + ": " + document.instance().summary() + ".\n");
    }
}
