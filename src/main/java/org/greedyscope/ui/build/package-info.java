/** The Build view: editing an instance on its drawing and in tables, and trying sets by hand. */
package org.greedyscope.ui.build;
