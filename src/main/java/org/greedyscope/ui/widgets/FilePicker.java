package org.greedyscope.ui.widgets;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.greedyscope.ui.model.Preferences;
import org.jspecify.annotations.Nullable;

/** Asks the user for a file. Tests answer in their place. */
public interface FilePicker {
    Optional<Path> toOpen(String title);

    /** {@code endings} are those on offer, without dots; the suggested name has the first. */
    Optional<Path> toSave(String title, String suggestedName, List<String> endings);

    /** The system's own dialogs, which start in the folder last used. */
    static FilePicker of(Window owner, Preferences preferences) {
        return new FilePicker() {
            @Override
            public Optional<Path> toOpen(String title) {
                return remembered(chooser(title).showOpenDialog(owner));
            }

            @Override
            public Optional<Path> toSave(String title, String suggestedName, List<String> endings) {
                FileChooser chooser = chooser(title);
                chooser.setInitialFileName(
                        suggestedName.replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT) + "."
                                + endings.get(0));
                endings.forEach(ending -> chooser.getExtensionFilters()
                        .add(new FileChooser.ExtensionFilter(ending.toUpperCase(Locale.ROOT), "*." + ending)));
                return remembered(chooser.showSaveDialog(owner)).map(file -> {
                    // The dialog has not asked about replacing a file with the longer name, so none is replaced.
                    Path completed = file.resolveSibling(file.getFileName() + "." + endings.get(0));
                    return file.getFileName().toString().contains(".") || Files.exists(completed) ? file : completed;
                });
            }

            private FileChooser chooser(String title) {
                FileChooser chooser = new FileChooser();
                chooser.setTitle(title);
                File folder = new File(preferences.get("folder", ".", text -> text));
                chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
                return chooser;
            }

            private Optional<Path> remembered(@Nullable File file) {
                Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
                path.map(Path::getParent).ifPresent(folder -> preferences.put("folder", folder));
                return path;
            }
        };
    }
}
