package org.greedyscope.io;

import static org.greedyscope.io.Words.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.greedyscope.algorithm.Overrides;
import org.jspecify.annotations.Nullable;

/** One of the {@code notes} of an instance file. */
final class NoteJson {
    private static final List<String> VIEWS = List.of("build", "run", "explore", "compare");

    private String text = "";
    private int step;
    private @Nullable Integer level;
    private @Nullable String element;
    private @Nullable Integer move;
    private Overrides settings = Overrides.NONE;
    private @Nullable String view;
    private @Nullable String panel;
    private @Nullable List<String> set;
    private @Nullable String fingerprint;

    private NoteJson() {}

    static Note read(JsonInput json, Remarks remarks) throws IOException {
        return new NoteJson().fill(json, remarks);
    }

    private Note fill(JsonInput json, Remarks remarks) throws IOException {
        json.members(key -> {
            switch (key) {
                case "text" -> text = json.text();
                case "step" -> step = json.whole("a step");
                case "level" -> level = json.whole("a level");
                case "element" -> element = json.text();
                case "move" -> move = json.whole("a move");
                case "settings" -> settings = SettingsJson.read(json, remarks);
                case "view" -> view = view(json.text());
                case "panel" -> panel = json.text();
                case "set" -> set = names(json);
                case "fingerprint" -> fingerprint = json.text();
                default -> remarks.unknownKey(key, json);
            }
        });
        return new Note(text, step, level, element, move, settings, view, panel, set, fingerprint);
    }

    private static String view(String text) {
        String view = text.toLowerCase(Locale.ROOT);
        if (!VIEWS.contains(view)) {
            throw new IllegalArgumentException(quote(text) + " is not a view; use one of " + String.join(", ", VIEWS));
        }
        return view;
    }

    private static List<String> names(JsonInput json) throws IOException {
        List<String> names = new ArrayList<>();
        json.each(() -> names.add(json.text()));
        return List.copyOf(names);
    }

    static void write(Note note, JsonOutput json) throws IOException {
        json.put("step", note.step());
        json.put("level", note.level());
        json.put("element", note.element());
        json.put("move", note.move());
        json.put("text", note.text());
        SettingsJson.write(note.settings(), json);
        json.put("view", note.view());
        json.put("panel", note.panel());
        json.put("set", note.set());
        json.put("fingerprint", note.fingerprint());
    }
}
