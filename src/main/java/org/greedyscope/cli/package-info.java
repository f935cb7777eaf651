/** The commands. {@link org.greedyscope.cli.Commands} is the way in. */
package org.greedyscope.cli;
