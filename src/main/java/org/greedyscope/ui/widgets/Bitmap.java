package org.greedyscope.ui.widgets;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.greedyscope.figure.Layers;
import org.greedyscope.figure.Painted;

/** Pixels that Java2D paints and JavaFX shows, without a copy in between. */
public final class Bitmap {
    private final BufferedImage canvas;
    private final PixelBuffer<IntBuffer> pixels;
    private final Image image;

    public Bitmap(int columns, int rows) {
        canvas = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
        pixels = new PixelBuffer<>(
                columns,
                rows,
                IntBuffer.wrap(((DataBufferInt) canvas.getRaster().getDataBuffer()).getData()),
                PixelFormat.getIntArgbPreInstance());
        image = new WritableImage(pixels);
    }

    boolean is(int columns, int rows) {
        return canvas.getWidth() == columns && canvas.getHeight() == rows;
    }

    /** On any thread, while the bitmap is not on show. */
    public Painted paint(PictureView.Picture picture, double width, double height, double scale, Layers layers) {
        Graphics2D graphics = canvas.createGraphics();
        try {
            graphics.scale(scale, scale);
            return picture.paint(graphics, width, height, layers);
        } finally {
            graphics.dispose();
        }
    }

    /** On the window's thread. */
    public Image forScreen() {
        pixels.updateBuffer(all -> null);
        return image;
    }
}
