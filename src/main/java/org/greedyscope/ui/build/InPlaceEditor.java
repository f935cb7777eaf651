package org.greedyscope.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.greedyscope.figure.Target;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Numerals;
import org.greedyscope.ui.model.Model;
import org.greedyscope.ui.widgets.Controls;
import org.greedyscope.ui.widgets.PictureView;

/** Fields on top of the drawing, for the name or the weight of one thing. Enter or leaving keeps the text; Escape does not. */
final class InPlaceEditor {
    private final Editor editor;
    private final PictureView view;
    private final HBox box = Controls.styled(new HBox(4), "tile-card");
    private final List<Runnable> commits = new ArrayList<>();

    InPlaceEditor(Model model, Editor editor, PictureView view) {
        this.editor = editor;
        this.view = view;
        box.setManaged(false);
        box.setVisible(false);
        box.addEventHandler(MouseEvent.ANY, Event::consume);
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
                view.requestFocus();
                event.consume();
            }
        });
        box.focusWithinProperty().addListener((property, was, within) -> {
            if (!within) {
                commit();
            }
        });
        model.workspace().state().addListener((property, old, now) -> close());
        view.getChildren().add(box);
    }

    void open(Target target) {
        Instance instance = editor.instance();
        close();
        box.getChildren().clear();
        if (target instanceof Target.Link link && !instance.objective().hasItems()) {
            addWeight(link.index());
        } else if (target instanceof Target.Node node) {
            int item = node.index() - instance.size();
            if (item >= 0) {
                addWeight(item);
            }
            add(
                    "Name",
                    item < 0
                            ? instance.elements().name(node.index())
                            : instance.items().name(item),
                    text -> editor.rename(node.index(), text));
        }
        if (!commits.isEmpty()) {
            box.setVisible(true);
            box.applyCss();
            box.autosize();
            Optional<java.awt.geom.Rectangle2D> place = view.painted().get().boxOf(target::equals);
            double x =
                    place.map(java.awt.geom.Rectangle2D::getCenterX).orElse(view.getWidth() / 2) - box.getWidth() / 2;
            double y =
                    place.map(java.awt.geom.Rectangle2D::getCenterY).orElse(view.getHeight() / 2) - box.getHeight() / 2;
            box.relocate(
                    Math.max(0, Math.min(view.getWidth() - box.getWidth(), x)),
                    Math.max(0, Math.min(view.getHeight() - box.getHeight(), y)));
            TextField first = (TextField) box.getChildren().get(1);
            first.requestFocus();
            first.selectAll();
        }
    }

    private void addWeight(int term) {
        add("Weight", Numerals.exact(editor.instance().termWeight(term)), text -> editor.weigh(term, text));
    }

    private void add(String purpose, String text, Consumer<String> change) {
        TextField field = Controls.field("in-place-" + purpose.toLowerCase(Locale.ROOT), purpose, 5);
        field.setText(text);
        field.setOnAction(event -> view.requestFocus());
        commits.add(() -> {
            if (!field.getText().equals(text)) {
                change.accept(field.getText());
            }
        });
        box.setAlignment(Pos.CENTER_LEFT);
        box.getChildren().addAll(Controls.label(" " + purpose, "muted"), field);
    }

    private void commit() {
        List<Runnable> pending = List.copyOf(commits);
        close();
        pending.forEach(Runnable::run);
    }

    private void close() {
        commits.clear();
        box.setVisible(false);
    }
}
