/** The window: its frame, menus and keys. Each view has a package of its own. {@link org.greedyscope.ui.Launcher} is the way in. */
package org.greedyscope.ui;
