/** OPT, proved within a time budget, or else bracketed between an independent set and a certificate. */
package org.greedyscope.algorithm.optimum;
