package org.greedyscope.ui;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh window of 1280×720 for each test, with preferences of its own. */
abstract class WindowFixture {
    @TempDir
    Path folder;

    Driver user;

    @BeforeEach
    void openWindow() {
        user = new Driver(folder.resolve("home"), 1280, 720);
    }

    @AfterEach
    void closeWindow() {
        user.close();
    }

    void restart() {
        closeWindow();
        openWindow();
    }
}
