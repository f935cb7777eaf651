/** What the window shows, without any controls: the open document, its run, the position in it, and background work. */
package org.greedyscope.ui.model;
