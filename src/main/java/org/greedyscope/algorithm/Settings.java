package org.greedyscope.algorithm;

import java.util.Locale;
import java.util.Optional;
import org.greedyscope.problem.Instance;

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

    /** Why the algorithm cannot be run on the instance like this, if it cannot. */
    public Optional<String> conflictWith(Instance instance) {
        if (until.equals(Until.ONE)) {
            return Optional.empty();
        }
        if (algorithm != Algorithm.ACCELERATED) {
            return Optional.of("only the accelerated algorithm can run past t = 1; the others would overfill a part");
        }
        if (rounding == Rounding.SWAP) {
            return Optional.of("swap rounding does not work past t = 1; use pipage or contention");
        }
        double latest = Until.latest(instance.matroid());
        if (until.time(instance.matroid()) > latest + 1e-9) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the density of these parts allows a run until t = %.3f at most",
                    Math.floor(latest * 1000) / 1000));
        }
        return Optional.empty();
    }

    /** These settings, but ending at t = 1 if they would conflict with the instance. */
    public Settings fittedTo(Instance instance) {
        return conflictWith(instance).isPresent() ? withUntil(Until.ONE) : this;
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
