/**
 * GreedyScope shows the accelerated measured continuous greedy algorithm at work. This package holds only the entry
 * point, which joins the command line to the window.
 *
 * <p>Data flows one way: {@code io} reads a file into an instance of {@code problem}; {@code algorithm} makes an immutable
 * run of it, and {@code study} many; {@code figure} paints any moment of a run; {@code ui} and {@code cli} show the result.
 */
package org.greedyscope;
