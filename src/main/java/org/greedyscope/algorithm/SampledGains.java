package org.greedyscope.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gains as the paper finds them: each from fresh samples, in a stream keyed by (seed, step, level, element). */
final class SampledGains implements Gains {
    private final Sampler sampler;
    private final long seed;
    private final double[] y;
    private List<double[]> estimates = new ArrayList<>();
    private long samplesEach;
    private long evaluated;
    private long drawn;

    SampledGains(int size, Sampler sampler, long seed, long samplesEach) {
        this.sampler = sampler;
        this.seed = seed;
        this.samplesEach = samplesEach;
        y = new double[size];
    }

    @Override
    public double gain(int element, int step, int level) {
        long key = Sampler.key(Sampler.key(Sampler.key(seed, step), level), element);
        double estimate = sampler.estimate(element, e -> y[e], samplesEach, key);
        evaluated++;
        drawn += samplesEach;
        while (estimates.size() <= level) {
            double[] unsampled = new double[y.length];
            Arrays.fill(unsampled, Double.NaN);
            estimates.add(unsampled);
        }
        estimates.get(level)[element] = estimate;
        return estimate;
    }

    @Override
    public double atMost(int element) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public void move(int element, double to) {
        y[element] = to;
    }

    void useSamples(long samples) {
        samplesEach = samples;
    }

    /** The estimates since the last call, by level and element; NaN where none was needed. */
    List<double[]> takeEstimates() {
        List<double[]> taken = estimates;
        estimates = new ArrayList<>();
        return taken;
    }

    long evaluated() {
        return evaluated;
    }

    long drawn() {
        return drawn;
    }
}
