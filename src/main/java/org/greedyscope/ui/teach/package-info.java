/** What a class needs: notes and lessons, the gallery, predictions and help. */
package org.greedyscope.ui.teach;
