package org.greedyscope.benchmark;

import java.util.Locale;

/** Prints the table a row at a time, since the whole takes minutes. */
final class Report {
    private Report() {}

    static void heading() {
        System.out.println(text(
                "Java %s, %s %s, %d cores",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors()));
        print("work", "figure", "target", "");
    }

    static void row(String work, String figure, String target, boolean met) {
        print(work, figure, target, met ? "met" : "MISSED");
    }

    /** A figure without a target. */
    static void row(String work, String figure) {
        print(work, figure, "", "");
    }

    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static void print(String work, String figure, String target, String verdict) {
        System.out.println(
                text("%-46s %-44s %-12s %s", work, figure, target, verdict).stripTrailing());
    }
}
