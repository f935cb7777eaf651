package org.greedyscope.ui.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.greedyscope.algorithm.Overrides;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Document;
import org.greedyscope.io.Format;
import org.greedyscope.io.ImportOptions;
import org.greedyscope.io.InstanceFiles;
import org.greedyscope.io.Sample;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.InstanceBuilder;
import org.greedyscope.problem.Objective;
import org.greedyscope.study.Phrases;
import org.greedyscope.ui.model.Draft;
import org.greedyscope.ui.model.Job;
import org.greedyscope.ui.model.Model;
import org.greedyscope.ui.model.Origin;
import org.greedyscope.ui.model.View;
import org.greedyscope.ui.model.Workspace;
import org.greedyscope.ui.widgets.Command;
import org.greedyscope.ui.widgets.Dialogs;

/** New, Open and Save. Nothing here replaces unsaved work without asking. */
public final class Documents {
    private static final int MOST_RECENT = 8;

    private final Model model;
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Job reading;
    private final Recovery recovery;
    private final Menu recent = new Menu("Open recent");

    public Documents(Model model, Dialogs dialogs) {
        this.model = model;
        this.dialogs = dialogs;
        workspace = model.workspace();
        reading = model.jobs().create();
        recovery = new Recovery(model);
        listRecent();
    }

    /** For the File menu. */
    public List<MenuItem> menuItems() {
        Menu fresh = new Menu("New");
        for (Objective objective : Objective.values()) {
            fresh.getItems()
                    .add(Command.of(
                                    "Empty " + objective.id().replace('-', ' '),
                                    objective == Objective.CUT ? "Shortcut+N" : "",
                                    () -> whenSafe(() -> create(objective)))
                            .item());
        }
        Menu export = new Menu("Export the instance");
        export.getItems()
                .addAll(
                        Command.of("As GraphML…", "", () -> export("graphml")).item(),
                        Command.of("As CSV…", "", () -> export("csv")).item());
        return List.of(
                fresh,
                Command.of(
                                "Generate…",
                                "Shortcut+Shift+N",
                                () -> GeneratorDialog.show(model, dialogs, draft -> whenSafe(() -> adopt(draft))))
                        .item(),
                Command.of(
                                "Open…",
                                "Shortcut+O",
                                () -> dialogs.files()
                                        .toOpen("Open an instance or a graph")
                                        .ifPresent(this::open))
                        .item(),
                recent,
                new SeparatorMenuItem(),
                Command.of("Save", "Shortcut+S", () -> save(() -> {})).item(),
                Command.of("Save as…", "Shortcut+Shift+S", () -> saveAs(() -> {}))
                        .item(),
                export);
    }

    private void create(Objective objective) {
        InstanceBuilder builder = new InstanceBuilder(objective);
        builder.addPart("All", 2);
        show(Draft.of(Document.of(builder.build())), Origin.NOWHERE, Overrides.NONE);
        model.view().set(View.BUILD);
    }

    /** For work that is in no file yet. */
    private void adopt(Draft draft) {
        show(draft, Origin.NOWHERE, Overrides.NONE);
        workspace.markUnsaved();
    }

    private void show(Draft draft, Origin origin, Overrides settings) {
        reading.cancel();
        workspace.open(draft, origin, settings);
    }

    public void open(Sample sample, Overrides settings) {
        whenSafe(() -> show(Draft.of(sample.read()), Origin.of(sample), settings));
    }

    public void open(Path file) {
        open(file, ImportOptions.NONE, Overrides.NONE);
    }

    /** Asks about unsaved work only once the file has been read, so that a bad file costs nothing. */
    public void open(Path file, ImportOptions options, Overrides settings) {
        BiConsumer<Draft, ImportOptions> imported = (draft, used) -> whenSafe(() -> {
            show(
                    draft,
                    new Origin(
                            null,
                            Stream.concat(Stream.of(file.toString()), used.arguments().stream())
                                    .toList()),
                    settings);
            remember(file);
        });
        ImportDialog.read(
                reading,
                file,
                options,
                (opened, draft) -> {
                    if (opened.format() != Format.INSTANCE) {
                        new ImportDialog(model, dialogs, file, options, imported).show(opened, draft);
                    } else if (!options.equals(ImportOptions.NONE)) {
                        imported.accept(draft, options);
                    } else {
                        whenSafe(() -> {
                            show(
                                    draft,
                                    isSample(file) ? new Origin(null, List.of(file.toString())) : Origin.of(file),
                                    settings);
                            remember(file);
                            opened.remarks().stream()
                                    .reduce((a, b) -> a + " " + b)
                                    .ifPresent(model::tell);
                        });
                    }
                },
                failure -> {
                    if (failure.option() == null) {
                        dialogs.inform("This file cannot be opened", Model.sentence(failure));
                    } else {
                        new ImportDialog(model, dialogs, file, options, imported).show(failure);
                    }
                });
    }

    private static boolean isSample(Path file) {
        return Stream.concat(Sample.INSTANCES.stream(), Sample.LESSONS.stream())
                .anyMatch(sample ->
                        file.toAbsolutePath().normalize().endsWith(Path.of("samples", sample.id() + ".json")));
    }

    /** Goes on at once if nothing would be lost, and otherwise when the user has saved or discarded their edits. */
    public void whenSafe(Runnable goOn) {
        if (!workspace.unsaved().get()) {
            goOn.run();
            return;
        }
        ButtonType save = Dialogs.confirming("Save");
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
        dialogs.ask(
                "Save your changes?",
                "“" + Phrases.oneLine(workspace.instance().name()) + "” has changes that are not saved.",
                answer -> {
                    if (answer.equals(save)) {
                        save(() -> whenSafe(goOn));
                    } else if (answer.equals(discard)) {
                        goOn.run();
                    }
                },
                save,
                discard,
                ButtonType.CANCEL);
    }

    private void save(Runnable then) {
        Path file = workspace.origin().get().file();
        if (file == null) {
            saveAs(then);
        } else {
            write(file, then);
        }
    }

    private void saveAs(Runnable then) {
        dialogs.files()
                .toSave("Save the instance", workspace.instance().name(), List.of("json"))
                .ifPresent(file -> {
                    if (isSample(file)) {
                        dialogs.inform(
                                "Not saved",
                                "That file is one of the samples, which are never overwritten. Choose another name.");
                    } else {
                        write(file, then);
                    }
                });
    }

    private void write(Path file, Runnable then) {
        Workspace.State state = workspace.state().get();
        Document document = workspace.toSave();
        model.jobs().create().start("Saving", attempt -> {
            try {
                InstanceFiles.save(document, file);
            } catch (BadFileException failure) {
                attempt.show(() -> dialogs.inform("Not saved", Model.sentence(failure)));
                return;
            }
            attempt.show(() -> {
                remember(file);
                if (workspace.state().get().opened() == state.opened()) {
                    workspace.markSaved(state.draft(), file);
                    then.run();
                }
            });
        });
    }

    private void export(String ending) {
        Instance instance = workspace.instance();
        dialogs.files()
                .toSave("Export the instance", instance.name(), List.of(ending))
                .ifPresent(file -> model.jobs().create().start("Exporting", attempt -> {
                    if (ending.equals("csv")) {
                        InstanceFiles.exportCsv(instance, file);
                    } else {
                        InstanceFiles.exportGraphMl(instance, file);
                    }
                    attempt.show(() -> model.tell(
                            "Saved " + file + (ending.equals("csv") ? ", and the table of nodes beside it." : ".")));
                }));
    }

    private List<Path> recentFiles() {
        return model.preferences()
                .get(
                        "recent",
                        List.of(),
                        text -> text.lines().map(line -> Path.of(line)).toList());
    }

    private void remember(Path file) {
        model.preferences()
                .put(
                        "recent",
                        Stream.concat(Stream.of(file.toAbsolutePath()), recentFiles().stream())
                                .distinct()
                                .limit(MOST_RECENT)
                                .map(Path::toString)
                                .collect(Collectors.joining("\n")));
        listRecent();
    }

    private void listRecent() {
        recent.getItems()
                .setAll(recentFiles().stream()
                        .map(file -> Command.of(file.toString(), "", () -> open(file))
                                .item())
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
    }

    /** Offers back the edits that a crash has left behind, if any. */
    public void offerRecovery() {
        ButtonType restore = Dialogs.confirming("Restore");
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.NO);
        recovery.orphan()
                .ifPresent(file -> dialogs.ask(
                        "Restore unsaved edits?",
                        "GreedyScope ended last time without saving your edits. A copy was kept.",
                        answer -> {
                            if (answer.equals(discard)) {
                                recovery.discard(file);
                            } else if (answer.equals(restore)) {
                                ImportDialog.read(
                                        reading,
                                        file,
                                        ImportOptions.NONE,
                                        (opened, draft) -> whenSafe(() -> {
                                            adopt(draft);
                                            recovery.discard(file);
                                        }),
                                        failure -> dialogs.inform("The copy cannot be read", Model.sentence(failure)));
                            }
                        },
                        restore,
                        discard,
                        new ButtonType("Ask next time", ButtonBar.ButtonData.CANCEL_CLOSE)));
    }

    public void close() {
        recovery.close();
    }
}
