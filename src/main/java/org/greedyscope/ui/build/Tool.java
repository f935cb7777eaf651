package org.greedyscope.ui.build;

/** What the pointer does on the drawing. */
enum Tool {
    SELECT(
            "Select",
            "Double-click to add or to edit. Drag to move, or to select several; Shift-drag from a node to join. Right-drag pans."),
    JOIN("Join", "Drag from one node to another to join them. Double-click to add a node, or to set a weight."),
    TRY("Try a set", "Click elements to put them in S, or to take them out.");

    final String title;
    final String hint;

    Tool(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }
}
