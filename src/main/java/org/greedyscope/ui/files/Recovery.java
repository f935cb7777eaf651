package org.greedyscope.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import org.greedyscope.io.BadFileException;
import org.greedyscope.io.Document;
import org.greedyscope.io.InstanceFiles;
import org.greedyscope.ui.model.Jobs;
import org.greedyscope.ui.model.Model;
import org.greedyscope.ui.model.Workspace;

/** Keeps a copy of unsaved work on disk, so that it outlives a crash. Each running program has a copy of its own. */
final class Recovery {
    private static final Pattern NAME = Pattern.compile("unsaved-(\\d{1,18})-(\\d{1,18})\\.json");

    private final Path folder;
    private final Path own;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Jobs.daemons("recovery"));
    private final AtomicReference<Optional<Document>> latest = new AtomicReference<>(Optional.empty());

    Recovery(Model model) {
        folder = model.preferences().folder();
        own = folder.resolve(
                "unsaved-" + ProcessHandle.current().pid() + "-" + startOf(ProcessHandle.current()) + ".json");
        Workspace workspace = model.workspace();
        AtomicBoolean warned = new AtomicBoolean();
        Consumer<String> warn = problem -> Platform.runLater(() -> model.tell(problem));
        InvalidationListener copy = unused ->
                keep(workspace.unsaved().get() ? Optional.of(workspace.toSave()) : Optional.empty(), problem -> {
                    if (!warned.getAndSet(true)) {
                        warn.accept("No safety copy of your edits can be kept, so save often. " + problem);
                    }
                });
        workspace.state().addListener(copy);
        workspace.unsaved().addListener(copy);
    }

    /** A process number can come round again; with its start time it cannot. */
    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private void keep(Optional<Document> document, Consumer<String> failed) {
        if (writer.isShutdown() || (document.isEmpty() && Optional.empty().equals(latest.get()))) {
            return;
        }
        latest.set(document);
        writer.execute(() -> {
            try {
                if (document.isEmpty()) {
                    Files.deleteIfExists(own);
                } else if (document.equals(latest.get())) {
                    Files.createDirectories(folder);
                    InstanceFiles.save(document.get(), own);
                }
            } catch (IOException | BadFileException failure) {
                failed.accept(Objects.toString(failure.getMessage(), ""));
            }
        });
    }

    /** The newest copy that a program which is no longer running has left behind. */
    Optional<Path> orphan() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Recovery::isOrphan)
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()));
        } catch (IOException noFolderYet) {
            return Optional.empty();
        }
    }

    private static boolean isOrphan(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(process -> Math.abs(startOf(process) - Long.parseLong(name.group(2))) < 5)
                        .isEmpty();
    }

    /** Deletes an orphan once all earlier copies have been written, so that its work is never in no file. */
    void discard(Path orphan) {
        writer.execute(() -> orphan.toFile().delete());
    }

    /** For an orderly end, when the user has saved their work or let it go. */
    void close() {
        keep(Optional.empty(), problem -> {});
        writer.shutdown();
        try {
            writer.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
