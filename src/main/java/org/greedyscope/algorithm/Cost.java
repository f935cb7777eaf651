package org.greedyscope.algorithm;

/**
 * The work up to some point of a run.
 *
 * @param gainsAsPrinted the gains that the algorithm as printed evaluates
 * @param gains the gains that the program really evaluated or estimated
 * @param samples the samples that it really drew
 * @param theoremSamples the samples that the paper's theorem asks for, over all the gains as printed
 * @param seconds the algorithm's own time, without reading, rounding or OPT
 */
public record Cost(long gainsAsPrinted, long gains, long samples, double theoremSamples, double seconds) {
    static final Cost NONE = new Cost(0, 0, 0, 0, 0);
}
