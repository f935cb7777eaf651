package org.greedyscope.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.Function;
import org.greedyscope.io.AtomicFile;
import org.greedyscope.io.BadFileException;

/** What the program remembers between starts. A file that is damaged, or cannot be written, is simply done without. */
public final class Preferences {
    private final Path folder;
    private final Properties values = new Properties();

    public Preferences(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            values.clear();
        }
    }

    private Path file() {
        return folder.resolve("preferences.properties");
    }

    public Path folder() {
        return folder;
    }

    /** The parser throws {@link IllegalArgumentException} for a value that is no good. */
    public <T> T get(String key, T usual, Function<String, T> parser) {
        try {
            String text = values.getProperty(key);
            return text == null ? usual : parser.apply(text);
        } catch (IllegalArgumentException damaged) {
            return usual;
        }
    }

    public double number(String key, double usual, double least, double most) {
        double value = get(key, usual, Double::valueOf);
        return value >= least && value <= most ? value : usual;
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file(), out -> values.store(out, null));
        } catch (IOException | BadFileException unwritable) {
            // The choice still holds until the program ends.
        }
    }
}
