package org.greedyscope.algorithm;

import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** How gains are found: exactly, from as many samples as the paper's theorem needs, or from a given number. */
public final class Samples {
    public static final Samples EXACT = new Samples(0);
    public static final Samples PAPER = new Samples(-1);

    private static final long MOST = 1_000_000_000_000L;

    private final long count;

    private Samples(long count) {
        this.count = count;
    }

    /** So many samples for each estimate. */
    public static Samples of(long count) {
        if (count < 1 || count > MOST) {
            throw new IllegalArgumentException("samples must be exact, paper, or a whole number from 1 to 10^12");
        }
        return new Samples(count);
    }

    /** Reads what {@link #toString} writes. */
    public static Samples parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return switch (word) {
            case "exact" -> EXACT;
            case "paper" -> PAPER;
            default -> of(word.matches("\\d{1,18}") ? Long.parseLong(word) : 0);
        };
    }

    public boolean isExact() {
        return count == 0;
    }

    /** The number for each estimate, if it was given as one. */
    public OptionalLong count() {
        return count > 0 ? OptionalLong.of(count) : OptionalLong.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Samples that && count == that.count;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(count);
    }

    /** "exact", "paper" or the number. */
    @Override
    public String toString() {
        return count > 0 ? Long.toString(count) : isExact() ? "exact" : "paper";
    }
}
