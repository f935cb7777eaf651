package org.greedyscope.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.greedyscope.algorithm.Check;
import org.greedyscope.algorithm.Cost;
import org.greedyscope.algorithm.Promise;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Samples;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.algorithm.optimum.Optimum;
import org.greedyscope.problem.Instance;

/** The phrases that the window, the figures and the command line have in common. */
public final class Phrases {
    public static final String WHY_RANK_BY_SETS =
            "Algorithms are ranked by their rounded sets. A damped step keeps every coordinate under 1 − 1/e, so its F(y) trails even when its set is the best.";

    public static final String NO_MEMORY =
            "There is not enough memory for this; give Java more, as in java -Xmx8g -jar greedyscope.jar.";

    private static final int LONGEST_NAME = 24;

    private Phrases() {}

    /** On one line, and cut short if it is very long. */
    public static String name(Instance instance, int element) {
        String name = oneLine(instance.elements().name(element));
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…";
    }

    public static String oneLine(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
    }

    /** "a, b, c", or "a, b and 7 more". */
    public static String names(Instance instance, int[] elements, int most) {
        int shown = elements.length <= most ? elements.length : most - 1;
        String names = Arrays.stream(elements, 0, shown)
                .mapToObj(e -> name(instance, e))
                .collect(Collectors.joining(", "));
        return shown == elements.length ? names : names + " and " + Numerals.count(elements.length - shown) + " more";
    }

    public static String set(Instance instance, int[] elements, int most) {
        return elements.length == 0 ? "∅" : "{" + names(instance, elements, most) + "}";
    }

    /** "OPT = 50 (proved)", or the bracket. */
    public static String optimum(Optimum optimum) {
        return optimum.isProved()
                ? "OPT = " + Numerals.value(optimum.lower()) + " (proved)"
                : "OPT is between " + Numerals.apart(optimum.lower(), optimum.upper()) + " and "
                        + Numerals.apart(optimum.upper(), optimum.lower());
    }

    /** "0.628 of OPT", or "at least 0.628 of OPT" while there is only a bracket. */
    public static String shareOfOptimum(double value, Optimum optimum) {
        if (optimum.upper() == 0) {
            return "all there is, as OPT = 0";
        }
        double share = value / optimum.upper();
        return optimum.isProved()
                ? Numerals.share(share) + " of OPT"
                : "at least " + Numerals.share(Math.floor(share * 1000) / 1000) + " of OPT";
    }

    /** Whether the run kept its promise, or why it had none to keep. */
    public static String verdict(Run run, Optimum optimum) {
        Promise promise = run.algorithm().promise();
        if (!promise.appliesTo(run.instance().objective())) {
            return "This algorithm promises nothing unless f is monotone.";
        }
        if (promise.isOnlyInTheLimit()) {
            return "Its promise, " + promise.formula() + ", names no bound for one ε.";
        }
        if (run.guarantee().isEmpty()) {
            return run.hasEnoughSamples()
                    ? "With sampling, nothing is promised past t = 1."
                    : "With fewer samples than the theorem needs, the bound is not promised.";
        }
        List<Check> checks = Check.all(run, run.steps().size(), optimum);
        String bound = "The guarantee " + promise.formula() + " = "
                + Numerals.share(run.guarantee().orElseThrow());
        return switch (checks.get(checks.size() - 1).verdict()) {
            case VOID, TO_COME -> "There is no guarantee at this ε.";
            case PROVED -> bound + " holds.";
            case CONSISTENT -> bound + " holds against the best set found; the bracket is too wide to prove it.";
            case VIOLATED -> bound + " is violated.";
        };
    }

    /** "accelerated, ε = 0.1, exact gains". */
    public static String settings(Settings settings) {
        if (!settings.algorithm().isContinuous()) {
            return settings.algorithm().id();
        }
        Samples samples = settings.samples();
        String gains = samples.isExact()
                ? "exact gains"
                : samples.count().isPresent()
                        ? Numerals.count((double) samples.count().getAsLong()) + " samples for each gain"
                        : "the theorem's sample count";
        return settings.algorithm().id() + ", ε = " + Numerals.brief(settings.epsilon()) + ", " + gains;
    }

    public static String cost(Cost cost) {
        return Numerals.count((double) cost.gainsAsPrinted()) + " gains as printed, "
                + Numerals.count((double) cost.gains()) + " evaluated; " + Numerals.count((double) cost.samples())
                + " samples drawn, " + Numerals.count(cost.theoremSamples()) + " in the theorem";
    }

    /** The name of the element's part. */
    public static String part(Instance instance, int element) {
        return oneLine(instance.matroid()
                .parts()
                .get(instance.matroid().partOf(element))
                .name());
    }
}
