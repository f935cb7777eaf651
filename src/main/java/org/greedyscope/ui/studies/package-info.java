/** The two views of many runs, Explore ε and Compare, and the search for a hard instance. */
package org.greedyscope.ui.studies;
