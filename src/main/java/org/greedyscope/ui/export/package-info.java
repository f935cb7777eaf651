/** Figures, tables and pictures on their way out of the window. */
package org.greedyscope.ui.export;
