package org.greedyscope.ui.build;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.layout.GridPane;
import org.greedyscope.figure.Target;
import org.greedyscope.problem.Edits;
import org.greedyscope.problem.Objective;
import org.greedyscope.study.Phrases;
import org.greedyscope.ui.model.Model;
import org.greedyscope.ui.model.View;
import org.greedyscope.ui.widgets.Command;
import org.greedyscope.ui.widgets.Controls;
import org.greedyscope.ui.widgets.Dialogs;

/** The commands of the Build view, for its buttons and for the Edit menu. */
final class BuildCommands {
    final Command addElement;
    final Command addItem;
    final Command join;
    final Command change;
    final Command delete;
    final Command direct;
    final Command addPart;
    final Command split;
    final Command earlier;
    final Command later;
    final Command toggleTried;

    private final Model model;
    private final Editor editor;
    private final DrawingBoard board;
    private final Dialogs dialogs;

    BuildCommands(Model model, Editor editor, DrawingBoard board, InPlaceEditor inPlace, Dialogs dialogs) {
        this.model = model;
        this.editor = editor;
        this.board = board;
        this.dialogs = dialogs;
        addElement = command("Add an element", "Shortcut+K", () -> board.addAnywhere(false), () -> true);
        addItem = command(
                "Add an item",
                "Shortcut+I",
                () -> board.addAnywhere(true),
                () -> editor.instance().objective().hasItems());
        join = command(
                "Join the first selected to the others",
                "Shortcut+J",
                () -> editor.join(editor.selectedNodes()),
                () -> editor.selectedNodes().length > 1);
        change = command(
                "Edit the name or weight",
                "F2",
                () -> inPlace.open(editor.selection().get().iterator().next()),
                () -> editor.selection().get().size() == 1);
        delete = command(
                "Delete the selection",
                "Delete",
                editor::deleteSelection,
                () -> !editor.selection().get().isEmpty());
        direct = command(
                "Directed edges",
                "",
                () -> editor.edit(
                        "the direction",
                        instance -> Edits.direct(instance, !instance.objective().isDirected())),
                () -> !editor.instance().objective().hasItems());
        addPart = command(
                "Add a part, with the selected elements",
                "Shortcut+G",
                () -> editor.editSelected("adding a part", PartEdits::add),
                () -> true);
        split = command(
                "Split into parts…",
                "",
                this::askToSplit,
                () -> editor.instance().size() > 0);
        earlier = command(
                "Scan the selection earlier",
                "Alt+Up",
                () -> editor.shiftInScanOrder(true),
                () -> editor.selectedElements().length > 0);
        later = command(
                "Scan the selection later",
                "Alt+Down",
                () -> editor.shiftInScanOrder(false),
                () -> editor.selectedElements().length > 0);
        toggleTried = command(
                "Try the selection in or out of S",
                "Shortcut+U",
                () -> Arrays.stream(editor.selectedElements()).forEach(editor::toggleTried),
                () -> editor.selectedElements().length > 0);
    }

    private Command command(String text, String shortcut, Runnable action, BooleanSupplier applies) {
        return Command.of(text, shortcut, action)
                .when(Bindings.createBooleanBinding(
                        () -> model.view().get() == View.BUILD && applies.getAsBoolean(),
                        model.view(),
                        model.workspace().state(),
                        editor.selection()));
    }

    /** Keeps the list filled with an item for each part, which takes the selected elements. */
    void offerParts(List<MenuItem> items) {
        Controls.follow(
                () -> {
                    items.clear();
                    editor.instance().matroid().parts().stream()
                            .limit(30)
                            .forEach(part -> items.add(Command.of(
                                            Phrases.oneLine(part.name()),
                                            "",
                                            () -> editor.editSelected(
                                                    "assigning",
                                                    (instance, elements) ->
                                                            PartEdits.assign(instance, elements, part.name())))
                                    .item()));
                    items.add(Command.of("A new part", "", addPart.action()).item());
                },
                model.workspace()
                        .state()
                        .map(state -> state.draft().instance().matroid().parts()));
    }

    List<MenuItem> menuItems(Runnable paste) {
        Menu assign = new Menu("Put the selection in");
        offerParts(assign.getItems());
        assign.disableProperty().bind(earlier.enabled().map(on -> !on));

        return List.of(
                addElement.item(),
                addItem.item(),
                join.item(),
                change.item(),
                delete.item(),
                command(
                                "Select all",
                                "Shortcut+A",
                                () -> editor.select(IntStream.range(
                                                0,
                                                editor.instance().size()
                                                        + editor.instance()
                                                                .items()
                                                                .size())
                                        .mapToObj(Target.Node::new)),
                                () -> true)
                        .item(),
                command("Paste rows into the table", "Shortcut+V", paste, () -> true)
                        .item(),
                toggleTried.item(),
                new SeparatorMenuItem(),
                assign,
                addPart.item(),
                split.item(),
                earlier.item(),
                later.item(),
                new SeparatorMenuItem(),
                direct.ticked(model.workspace()
                        .state()
                        .map(state -> state.draft().instance().objective() == Objective.DIRECTED_CUT)),
                command(
                                "Lay out afresh",
                                "",
                                () -> {
                                    editor.layOutAfresh();
                                    board.fit();
                                },
                                () -> editor.instance().size() > 0)
                        .item());
    }

    private void askToSplit() {
        List<String> attributes =
                List.copyOf(editor.instance().elements().attributes().keySet());
        List<String> ways = List.of("position, top to bottom", "position, left to right", "chance, evenly");
        ChoiceBox<Integer> way = Controls.choices(
                IntStream.range(0, ways.size() + attributes.size()).boxed().toList(),
                i -> i < ways.size() ? ways.get(i) : "attribute " + attributes.get(i - ways.size()),
                attributes.isEmpty() ? 0 : ways.size());
        way.setId("split-way");
        Spinner<Integer> count = new Spinner<>(
                1,
                Math.min(1000, editor.instance().size()),
                Math.min(2, editor.instance().size()));
        count.disableProperty().bind(way.valueProperty().map(i -> i >= ways.size()));
        GridPane form = Controls.styled(new GridPane(), "form");
        Controls.addRow(form, "Split by", way);
        Controls.addRow(form, "Number of parts", count);
        ButtonType confirm = Dialogs.confirming("Split");
        dialogs.ask(
                "Split into parts",
                form,
                answer -> {
                    if (answer.equals(confirm)) {
                        SplittableRandom random = new SplittableRandom();
                        int chosen = way.getValue();
                        int parts = count.getValue();
                        editor.edit("splitting", instance -> switch (chosen) {
                            case 0 -> PartEdits.evenly(instance, parts, instance.elements()::y);
                            case 1 -> PartEdits.evenly(instance, parts, instance.elements()::x);
                            case 2 -> PartEdits.evenly(instance, parts, e -> random.nextDouble());
                            default -> PartEdits.byAttribute(instance, attributes.get(chosen - ways.size()));
                        });
                    }
                },
                confirm,
                ButtonType.CANCEL);
    }
}
