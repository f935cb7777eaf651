/** The controls and dialogs that several views share. */
package org.greedyscope.ui.widgets;
