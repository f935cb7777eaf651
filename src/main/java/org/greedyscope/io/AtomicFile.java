package org.greedyscope.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.greedyscope.problem.Cancellation;

/** Writes a file completely or not at all. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes beside the file, then moves the result into place, so that any failure leaves the old file as it was.
     * Keeps the file's permissions, and writes through a symbolic link.
     */
    public static void write(Path file, Content content) throws BadFileException {
        writeAll(List.of(Map.entry(file, content)));
    }

    /** For files that belong together: none is replaced until all have been written. */
    static void writeAll(List<Map.Entry<Path, Content>> files) throws BadFileException {
        if (files.isEmpty()) {
            return;
        }
        Path file = files.get(0).getKey();
        Content content = files.get(0).getValue();
        try {
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder; name a file inside it");
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device has no old content to protect, and must not be replaced.
                fill(file, content);
            } else {
                replace(followLinks(file.toAbsolutePath()), content, files.subList(1, files.size()));
            }
        } catch (IOException failure) {
            throw refusal(file, failure);
        } catch (UncheckedIOException failure) {
            throw refusal(file, requireNonNull(failure.getCause()));
        }
    }

    private static BadFileException refusal(Path file, IOException failure) {
        Cancellation.check();
        String reason = failure instanceof NoSuchFileException
                ? "its folder does not exist; create it or choose another"
                : Words.reason(failure);
        return new BadFileException(file.toString(), "cannot be written: " + reason, null, failure);
    }

    /** Unlike {@link Path#toRealPath}, also follows a link to a file that is yet to be made. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void replace(Path target, Content content, List<Map.Entry<Path, Content>> others)
            throws IOException, BadFileException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new IOException("it is read-only; choose another name");
        }
        // Files.createTempFile would make every new file private to its owner.
        Path temporary = Files.createFile(target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
        try {
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            fill(temporary, content);
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            writeAll(others);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
    }
}
