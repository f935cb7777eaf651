/**
 * Files in and out, and generated instances. {@link org.greedyscope.io.InstanceFiles} is the way in.
 *
 * <p>A {@code Source} turns bytes into text and knows the place being read. The reader of a foreign format only copies
 * what the file says into a {@code Draft}; the rules that make an instance of it are shared by all formats. Whatever
 * finds a mistake throws {@link IllegalArgumentException} with words for the user, and the source adds file and line.
 */
package org.greedyscope.io;
