package org.greedyscope.ui.run;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.greedyscope.figure.Exhibit;
import org.greedyscope.figure.Focus;
import org.greedyscope.figure.Panel;
import org.greedyscope.ui.model.Look;
import org.greedyscope.ui.model.Model;
import org.greedyscope.ui.widgets.Board;
import org.greedyscope.ui.widgets.Card;
import org.greedyscope.ui.widgets.Controls;
import org.greedyscope.ui.widgets.Glossary;
import org.greedyscope.ui.widgets.PanelCard;

/** One moment of the run: the instance, three charts, the words, and the transport. */
public final class RunView extends VBox {
    private final Board board;
    private final Transport transport;

    /** {@code showNote} is called with the index of a note whose mark is clicked. */
    public RunView(Model model, IntConsumer showNote) {
        Look look = model.look();
        board = new Board(model);
        transport = new Transport(model, showNote);
        Function<Panel, Card> card = panel -> PanelCard.of(model, panel);
        board.arrange(
                Board.Column.of(
                        31, new Board.Slot(card.apply(Panel.INSTANCE), 1), new Board.Slot(landscape(model), 1.1)),
                Board.Column.of(
                        42,
                        new Board.Slot(card.apply(Panel.THRESHOLDS), 1.1),
                        new Board.Slot(card.apply(Panel.COORDINATES), 0.9),
                        new Board.Slot(card.apply(Panel.VALUE), 1.05)),
                Board.Column.of(
                        27,
                        new Board.Slot(Card.ofText("narration", "Narration", narration(model), look), 27),
                        new Board.Slot(Card.ofText("pseudocode", "Pseudocode", new PseudocodePane(model), look), 47),
                        new Board.Slot(Card.ofText("proof", "The proof's checks", new ProofPane(model), look), 26)));
        getChildren().addAll(board, transport);
    }

    private static VBox narration(Model model) {
        Label title = Glossary.explain(Controls.paragraph("", "heading"));
        Label body = Glossary.explain(Controls.paragraph("", "prose"));
        Label set = Glossary.explain(Controls.paragraph("", "live", "strong"));
        title.setId("narration-title");
        body.setId("narration-body");
        set.setId("narration-set");
        Controls.follow(
                () -> {
                    Exhibit exhibit = model.exhibit().get();
                    Narration narration = Narration.of(
                            exhibit.moment(), exhibit.optimum(), model.player().isAnimating());
                    title.setText(narration.title());
                    body.setText(narration.body());
                    set.setText(narration.set());
                },
                model.exhibit().map(exhibit -> List.of(exhibit.moment(), exhibit.optimum())));
        return new VBox(title, body, set);
    }

    /** The landscape, over a field for its two elements. */
    private static Card landscape(Model model) {
        Card card = PanelCard.of(model, Panel.LANDSCAPE);
        TextField pair = Controls.field("pair", "The two elements of the landscape", 9);
        pair.setPromptText("two largest");
        Controls.committing(
                Controls.styled(pair, "slim"),
                text -> model.attempt(() -> model.focus()
                        .set(model.focus()
                                .get()
                                .withPair(
                                        text.isBlank()
                                                ? List.of()
                                                : Focus.pairNamed(
                                                        model.exhibit().get().instance(), text)))));
        Controls.follow(
                () -> pair.setText(model.exhibit().get().focus().pair().stream()
                        .map(model.exhibit().get().instance().elements()::name)
                        .collect(Collectors.joining(", "))),
                model.exhibit().map(exhibit -> exhibit.focus().pair()));
        Node picture = card.getChildren().remove(0);
        VBox.setVgrow(picture, Priority.ALWAYS);
        card.getChildren().add(new VBox(picture, Controls.row(Controls.label("  Elements, as a, b", "muted"), pair)));
        return card;
    }

    public List<Card> cards() {
        return board.cards();
    }

    /** For the Run menu. */
    public List<MenuItem> menuItems() {
        return transport.menuItems();
    }

    /** Lets the transport take a key before the focused control does. */
    public void handle(KeyEvent event) {
        transport.handle(event);
    }
}
