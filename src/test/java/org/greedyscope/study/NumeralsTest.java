package org.greedyscope.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumeralsTest {
    @Test
    void fixedAgreesWithTheStandardFormat() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 5000; trial++) {
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-4, 12));
            int decimals = random.nextInt(5);
            String standard = String.format(Locale.ROOT, "%,." + decimals + "f", value);
            assertEquals(standard.replaceAll("^-([0.]*)$", "$1").replace('-', '−'), Numerals.fixed(value, decimals));
        }
    }

    @Test
    void valuesThatDifferAreShownToDiffer() {
        assertEquals("6.589", Numerals.apart(6.589, 6.591));
        assertEquals("6.59", Numerals.apart(6.589, 6.589));
    }
}
