package org.greedyscope.ui.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.greedyscope.algorithm.Overrides;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.io.Document;
import org.greedyscope.io.Note;
import org.greedyscope.io.Sample;
import org.greedyscope.problem.Instance;

/** The open document, with every earlier state for undo, and the settings to run it with. */
public final class Workspace {
    /** The draft and the settings change as one, so that nobody sees settings that do not fit the instance. */
    public record State(Draft draft, Settings settings, int opened) {}

    private final ObjectProperty<State> state;
    private final ObjectProperty<Origin> origin = new SimpleObjectProperty<>(Origin.NOWHERE);
    private final ObjectProperty<Optional<Draft>> saved = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding unsaved;
    private final Deque<Draft> past = new ArrayDeque<>();
    private final Deque<Draft> future = new ArrayDeque<>();

    Workspace(Sample first) {
        Draft draft = Draft.of(first.read());
        state = new SimpleObjectProperty<>(new State(draft, Settings.DEFAULT, 0));
        unsaved = Bindings.createBooleanBinding(() -> !saved.get().equals(Optional.of(draft())), state, saved);
        open(draft, Origin.of(first), Overrides.NONE);
    }

    /** {@code opened} counts the documents opened so far, which tells a new document from an edit. */
    public ReadOnlyObjectProperty<State> state() {
        return state;
    }

    public Draft draft() {
        return state.get().draft();
    }

    public Instance instance() {
        return draft().instance();
    }

    public Settings settings() {
        return state.get().settings();
    }

    public ReadOnlyObjectProperty<Origin> origin() {
        return origin;
    }

    /** Trying other settings is no edit. */
    public BooleanBinding unsaved() {
        return unsaved;
    }

    public void open(Draft draft, Origin from, Overrides overrides) {
        past.clear();
        future.clear();
        origin.set(from);
        Settings settings = overrides.applyTo(draft.document().settings().applyTo(Settings.DEFAULT));
        state.set(new State(
                draft, settings.fittedTo(draft.instance()), state.get().opened() + 1));
        saved.set(Optional.of(draft));
    }

    /** For work that exists in no file. */
    public void markUnsaved() {
        saved.set(Optional.empty());
    }

    public void markSaved(Draft draft, Path file) {
        origin.set(Origin.of(file));
        saved.set(Optional.of(draft));
    }

    /** The document with the present settings as its own. Each note keeps those that it was written for. */
    public Document toSave() {
        Document document = draft().document();
        if (settings().equals(document.settings().applyTo(Settings.DEFAULT))) {
            return document;
        }
        List<Note> notes = document.notes().stream()
                .map(note -> new Note(
                        note.text(),
                        note.step(),
                        note.level(),
                        note.element(),
                        note.move(),
                        Overrides.of(draft().settingsOf(note)),
                        note.view(),
                        note.panel(),
                        note.set(),
                        note.fingerprint()))
                .toList();
        return new Document(document.instance(), Overrides.of(settings()), notes);
    }

    public void adjust(UnaryOperator<Settings> change) {
        set(draft(), change.apply(settings()));
    }

    /** Like {@link #adjust}, but it refuses settings that do not fit, and says why. */
    public void insist(Settings wanted) {
        wanted.conflictWith(instance()).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        set(draft(), wanted);
    }

    public void edit(String what, Instance edited) {
        if (!edited.equals(instance())) {
            advance(draft().with(what, edited));
        }
    }

    public void editNotes(String what, List<Note> notes) {
        advance(draft().with(what, notes));
    }

    private void advance(Draft next) {
        past.push(draft());
        future.clear();
        set(next, settings());
    }

    /** The edit that {@link #undo} would take back. */
    public Optional<String> undoable() {
        return past.isEmpty() ? Optional.empty() : Optional.of(draft().change());
    }

    public Optional<String> redoable() {
        return Optional.ofNullable(future.peek()).map(Draft::change);
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    private void travel(Deque<Draft> from, Deque<Draft> to) {
        if (!from.isEmpty()) {
            to.push(draft());
            set(from.pop(), settings());
        }
    }

    private void set(Draft draft, Settings settings) {
        State next = new State(
                draft, settings.fittedTo(draft.instance()), state.get().opened());
        if (!next.equals(state.get())) {
            state.set(next);
        }
    }
}
