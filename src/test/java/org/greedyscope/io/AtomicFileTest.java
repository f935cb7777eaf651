package org.greedyscope.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AtomicFileTest extends FileFixture {
    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = write("kept", "old");
        BadFileException refusal = assertThrows(
                BadFileException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertThrows(
                CancellationException.class,
                () -> AtomicFile.write(file, out -> {
                    throw new CancellationException();
                }));
        assertEquals(file + ": cannot be written: no space left on device", refusal.getMessage());
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void keepsPermissionsAndFollowsLinks() throws IOException, BadFileException {
        assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
        Path file = Files.setPosixFilePermissions(write("real", "old"), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        AtomicFile.write(link, out -> out.write('x'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("x", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void saysThatAFolderIsMissing() {
        BadFileException refusal =
                assertThrows(BadFileException.class, () -> AtomicFile.write(folder.resolve("no/file"), out -> {}));
        assertTrue(refusal.getMessage().contains("its folder does not exist"));
    }
}
