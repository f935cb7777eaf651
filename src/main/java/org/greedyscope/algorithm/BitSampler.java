package org.greedyscope.algorithm;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.LongStream;
import org.greedyscope.problem.Cancellation;
import org.greedyscope.problem.Extension;
import org.greedyscope.problem.Instance;

/**
 * Draws 64 samples at once, one in each bit of a word, and only for the elements that the marginal value depends on.
 * Blocks of samples have their own random streams and yield whole counts, so threads cannot change the result.
 */
final class BitSampler implements Sampler {
    private static final int BLOCK = 64 * 128;
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final Extension extension;
    private final Neighbourhood around;

    BitSampler(Instance instance) {
        extension = instance.extension();
        around = new Neighbourhood(instance.size());
    }

    @Override
    public double estimate(int element, IntToDoubleFunction y, long samples, long key) {
        around.start(element, y);
        extension.describe(element, around);
        int terms = around.terms();
        Thread caller = Thread.currentThread();
        LongStream blocks = LongStream.range(0, (samples + BLOCK - 1) / BLOCK);
        long[] hits = (samples > 2 * BLOCK ? blocks.parallel() : blocks)
                .collect(
                        () -> new long[terms],
                        (counts, block) -> {
                            if (!caller.isInterrupted()) {
                                count((int) Math.min(BLOCK, samples - block * BLOCK), Sampler.key(key, block), counts);
                            }
                        },
                        (counts, more) -> Arrays.setAll(counts, term -> counts[term] + more[term]));
        Cancellation.check();
        double mean = 0;
        for (int term = 0; term < terms; term++) {
            mean += around.weight(term) * ((double) hits[term] / samples);
        }
        return mean;
    }

    /** Adds to each term's count the samples in which neither the element nor any blocker of the term is in R. */
    private void count(int samples, long key, long[] counts) {
        long[] absent = new long[around.variables()];
        // Counted apart from the shared array, whose cache line may be next to another thread's.
        long[] hits = new long[counts.length];
        long state = key;
        for (int left = samples; left > 0; left -= Long.SIZE) {
            for (int variable = 0; variable < absent.length; variable++) {
                // Each lane compares a uniform number with y, digit by digit, until all lanes are decided.
                long digits = around.binaryDigits(variable);
                long undecided = -1;
                long present = 0;
                while (undecided != 0 && digits != 0) {
                    state += GOLDEN_GAMMA;
                    long decided = undecided & Sampler.scramble(state);
                    present |= decided & (digits >> 63);
                    undecided ^= decided;
                    digits <<= 1;
                }
                absent[variable] = ~present;
            }
            long lanes = left >= Long.SIZE ? absent[0] : absent[0] & ((1L << left) - 1);
            for (int term = 0, slot = 0; term < hits.length; term++) {
                long open = lanes;
                for (int end = around.end(term); slot < end; slot++) {
                    open &= absent[around.blockerAt(slot)];
                }
                hits[term] += Long.bitCount(open);
            }
        }
        Arrays.setAll(counts, term -> counts[term] + hits[term]);
    }
}
