package org.greedyscope.ui.widgets;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.greedyscope.figure.Projection;
import org.greedyscope.figure.Viewport;

/** Zooms a drawing with the wheel or a pinch, and pans it by dragging. */
public final class Zooming {
    private double lastX;
    private double lastY;
    private boolean panning;

    private Zooming() {}

    /** {@code pans} says which presses start a pan. */
    public static void install(
            PictureView view, Supplier<Viewport> viewport, Consumer<Viewport> change, Predicate<MouseEvent> pans) {
        Zooming drag = new Zooming();
        Consumer<Function<Projection, Viewport>> apply =
                move -> view.painted().get().projection().map(move).ifPresent(change);
        view.addEventHandler(
                ScrollEvent.SCROLL,
                event -> apply.accept(map ->
                        map.zoomed(viewport.get(), Math.pow(1.004, event.getDeltaY()), event.getX(), event.getY())));
        view.addEventHandler(
                ZoomEvent.ZOOM,
                event -> apply.accept(
                        map -> map.zoomed(viewport.get(), event.getZoomFactor(), event.getX(), event.getY())));
        view.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            drag.panning = pans.test(event);
            drag.lastX = event.getX();
            drag.lastY = event.getY();
        });
        view.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (drag.panning && !event.isStillSincePress()) {
                apply.accept(map -> map.moved(viewport.get(), event.getX() - drag.lastX, event.getY() - drag.lastY));
                drag.lastX = event.getX();
                drag.lastY = event.getY();
            }
        });
    }
}
