package org.greedyscope.figure.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PdfFileTest {
    private static PDDocument read(int count, Pages.Painter painter) throws IOException {
        return Loader.loadPDF(Figures.export(FigureFormat.PDF, Figures.pages(count, painter)));
    }

    @Test
    void eachPageLooksAsJavaPaintsIt() throws IOException {
        try (PDDocument pdf = read(3, Figures::shapes)) {
            assertEquals(3, pdf.getNumberOfPages());
            assertEquals(Figures.WIDTH, pdf.getPage(2).getMediaBox().getWidth(), 1e-4);
            assertEquals(Figures.HEIGHT, pdf.getPage(2).getMediaBox().getHeight(), 1e-4);
            int wrong = Figures.wrongPixels(new PDFRenderer(pdf).renderImage(2, 2), 2);
            assertTrue(wrong < 50, wrong + " pixels differ");
        }
    }

    @Test
    void namesAndMetadataReadBack() throws IOException {
        try (PDDocument pdf = read(1, Figures.lines(Figures.NAMES))) {
            assertEquals(
                    Figures.NAMES, new PDFTextStripper().getText(pdf).lines().toList());
            assertEquals(Figures.TITLE, pdf.getDocumentInformation().getTitle());
            assertEquals(Figures.DESCRIPTION, pdf.getDocumentInformation().getSubject());
        }
    }

    @Test
    void embedsSubsetsOfTheRealFaces() throws IOException {
        try (PDDocument pdf = read(1, Figures.lines(List.of("serif", "bold")))) {
            PDResources resources = pdf.getPage(0).getResources();
            List<String> faces = new ArrayList<>();
            for (COSName name : resources.getFontNames()) {
                PDFont font = assertInstanceOf(PDType0Font.class, resources.getFont(name));
                assertTrue(font.getFontDescriptor().getFontFile2().toByteArray().length < 20_000);
                faces.add(font.getName().replaceFirst("^[A-Z]{6}\\+", "subset of "));
            }
            assertEquals(List.of("subset of DejaVuSerif", "subset of DejaVuSans-Bold"), faces);
        }
    }

    @Test
    void pagesShareTheirFontAndImage() throws IOException {
        try (PDDocument pdf = read(5, Figures::shapes)) {
            Set<COSBase> stored = new HashSet<>();
            for (PDPage page : pdf.getPages()) {
                PDResources resources = page.getResources();
                stored.add(resources
                        .getFont(resources.getFontNames().iterator().next())
                        .getCOSObject());
                stored.add(resources
                        .getXObject(resources.getXObjectNames().iterator().next())
                        .getCOSObject());
            }
            assertEquals(2, stored.size());
        }
    }

    @Test
    void noCharacterOfAFaceMakesTheExportFail() throws IOException {
        for (Typeface typeface : List.of(Typeface.SANS, Typeface.SERIF)) {
            var font = typeface.font(false, 1);
            List<String> rows = IntStream.range(0, 0x200)
                    .mapToObj(row -> IntStream.range(row << 8, (row + 1) << 8)
                            .filter(font::canDisplay)
                            .mapToObj(Character::toString)
                            .collect(Collectors.joining()))
                    .toList();
            Pages pages = Figures.pages(1, (g, page) -> {
                g.setFont(font);
                rows.forEach(row -> g.drawString(row, 0, 9));
            });
            assertTrue(Figures.export(FigureFormat.PDF, pages).length > 0);
            assertTrue(Figures.export(FigureFormat.SVG, pages).length > 0);
        }
    }
}
