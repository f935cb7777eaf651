package org.greedyscope.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.control.Button;
import org.greedyscope.algorithm.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is cut short at 1280×720. */
class FitTest extends WindowFixture {
    private void fits() {
        assertEquals(List.of(), user.truncated());
    }

    @ParameterizedTest
    @ValueSource(strings = {"first-steps", "sensors", "lesson-5-what-it-costs"})
    void inAnyView(String sample) {
        user.open(sample);
        for (String keys : List.of(
                "End",
                "Shortcut+L Home Right Right",
                "Shortcut+R",
                "Shortcut+1",
                "Shortcut+3",
                "Shortcut+4",
                "F5",
                "Shortcut+2",
                "Esc")) {
            user.keys(keys);
            fits();
        }
        user.act(() -> user.model.workspace().adjust(settings -> settings.withSamples(Samples.of(2))));
        user.act(() -> user.model.studies().setEpsilons(List.of(0.5, 0.2)));
        user.keys("Shortcut+3");
        fits();
    }

    @Test
    void inAnyDialog() {
        for (String keys :
                List.of("Shortcut+E", "Shortcut+Shift+N", "Shortcut+Shift+L", "Shortcut+M", "Shortcut+F", "F1")) {
            user.keys(keys);
            fits();
            assertTrue(
                    Driver.ask(() -> Driver.windows().get(0).getHeight() <= 690
                            && Driver.windows().get(0).getWidth() <= 1280),
                    keys);
            user.click(user.shows("Cancel") ? "Cancel" : "Close");
        }
    }

    @Test
    void andTheCheckWouldNotice() {
        user.act(() -> {
            Button button = (Button) user.find("Present");
            button.setMinWidth(0);
            button.setMaxWidth(55);
        });
        assertEquals(List.of("Present"), user.truncated());
    }
}
