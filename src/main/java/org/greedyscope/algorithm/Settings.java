package org.greedyscope.algorithm;

/** All that decides a run, besides its instance. */
public record Settings(
        double epsilon, Algorithm algorithm, Samples samples, long seed, Rounding rounding, Until until) {
    public static final double SMALLEST_EPSILON = 0.001;
    public static final Settings DEFAULT =
            new Settings(0.1, Algorithm.ACCELERATED, Samples.EXACT, 1, Rounding.PIPAGE, Until.ONE);

    public Settings {
        if (!(epsilon >= SMALLEST_EPSILON && epsilon <= 1)) {
            throw new IllegalArgumentException("epsilon must be from 0.001 to 1");
        }
    }

    public Settings withEpsilon(double other) {
        return new Settings(other, algorithm, samples, seed, rounding, until);
    }

    public Settings withAlgorithm(Algorithm other) {
        return new Settings(epsilon, other, samples, seed, rounding, until);
    }

    public Settings withSamples(Samples other) {
        return new Settings(epsilon, algorithm, other, seed, rounding, until);
    }

    public Settings withSeed(long other) {
        return new Settings(epsilon, algorithm, samples, other, rounding, until);
    }

    public Settings withRounding(Rounding other) {
        return new Settings(epsilon, algorithm, samples, seed, other, until);
    }

    public Settings withUntil(Until other) {
        return new Settings(epsilon, algorithm, samples, seed, rounding, other);
    }
}
