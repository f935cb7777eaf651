/** The Run view: the panels of one moment, its narration, pseudocode and proof, and the transport. */
package org.greedyscope.ui.run;
