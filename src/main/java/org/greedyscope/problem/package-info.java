/** The problem: an immutable instance, its objective with the multilinear extension F, its matroid, and edits. */
package org.greedyscope.problem;
