package org.greedyscope.figure.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.awt.Font;
import org.junit.jupiter.api.Test;

class TypefaceTest {
    @Test
    void boldIsAFaceOfItsOwn() {
        assertEquals("DejaVuSans", Typeface.SANS.font(false, 8).getPSName());
        assertEquals("DejaVuSerif-Bold", Typeface.SERIF.font(true, 8).getPSName());
        assertEquals("DejaVuSansMono-Bold", Typeface.MONO.font(true, 8).getPSName());
        assertEquals(8.5f, Typeface.MONO.font(true, 8.5).getSize2D());
    }

    @Test
    void anotherFaceOfTheSameSizeAndWeightSuppliesWhatOneLacks() {
        assertEquals(Typeface.SANS.font(true, 8.5), Typeface.covering(Typeface.SERIF.font(true, 8.5), "B = ∅"));
    }

    @Test
    void keepsTheFontWhenNoOtherWouldDoBetter() {
        Font font = Typeface.SERIF.font(false, 9);
        assertSame(font, Typeface.covering(font, "ε = 0.1"));
        assertSame(font, Typeface.covering(font, "bell\u0007"));
        assertSame(font, Typeface.covering(font, Figures.UNSHOWABLE));
    }
}
