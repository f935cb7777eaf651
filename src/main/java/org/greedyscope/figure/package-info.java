/**
 * Everything that is drawn, as a pure function of an {@link org.greedyscope.figure.Exhibit}. The same code paints the
 * screen and the exported file, through {@link java.awt.Graphics2D}. {@link org.greedyscope.figure.Panel} lists the figures.
 */
package org.greedyscope.figure;
