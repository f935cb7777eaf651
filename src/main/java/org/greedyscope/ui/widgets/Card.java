package org.greedyscope.ui.widgets;

import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.greedyscope.ui.model.Look;

/** A panel of a view, in its frame. A double click gives it the whole view, and another gives it back. */
public final class Card extends StackPane {
    private final String title;

    public Card(String id, String title, Node content, Look look) {
        super(content);
        this.title = title;
        setId(id);
        getStyleClass().add("tile-card");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setFocusTraversable(true);
        setAccessibleText(title);
        Runnable toggle = () -> look.enlarged().set(look.enlarged().get().equals(id) ? "" : id);
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2 && event.isStillSincePress()) {
                toggle.run();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && isFocused()) {
                toggle.run();
            }
        });
    }

    /** Text at the look's size: smaller if it must be to fit, and larger when the card is enlarged. */
    public static Card ofText(String id, String title, Region content, Look look) {
        DoubleBinding scale = Bindings.createDoubleBinding(
                () -> look.scale().get() * (look.enlarged().get().equals(id) ? 2.2 : 1), look.scale(), look.enlarged());
        return new Card(id, title, new Fitted(Controls.styled(content, "words"), scale), look);
    }

    public String title() {
        return title;
    }
}
