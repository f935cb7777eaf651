package org.greedyscope.figure.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgFileTest {
    private static Element read(Pages.Painter painter) throws Exception {
        byte[] file = Figures.export(FigureFormat.SVG, Figures.pages(1, painter));
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(file))
                .getDocumentElement();
    }

    private static List<Element> all(Element svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(Element svg, String tag) {
        return all(svg, tag).stream().map(Element::getTextContent).toList();
    }

    @Test
    void sizeNamesAndMetadataReadBack() throws Exception {
        Element svg = read(Figures.lines(Figures.NAMES));
        assertEquals("240.48pt", svg.getAttribute("width"));
        assertEquals("180pt", svg.getAttribute("height"));
        assertEquals("0 0 240.48 180", svg.getAttribute("viewBox"));
        assertEquals(Figures.NAMES, texts(svg, "text"));
        assertEquals(List.of(Figures.TITLE), texts(svg, "title"));
        assertEquals(List.of(Figures.DESCRIPTION), texts(svg, "desc"));
    }

    @Test
    void whatXmlForbidsBecomesTheReplacementCharacter() throws Exception {
        Element svg = read(Figures.lines(List.of("a\u0000b\u001Bc\uD800d\uFFFF")));
        assertEquals("a�b�c�d�", String.join("", texts(svg, "text")));
    }

    @Test
    void embedsAFontWithJustTheGlyphsInUse() throws Exception {
        Element svg = read(Figures.lines(List.of("ε ≥ δ")));
        Matcher face = Pattern.compile("@font-face\\{font-family:'DejaVu Serif';.*base64,(.*)\\)")
                .matcher(texts(svg, "style").get(0));
        assertTrue(face.find());
        Font subset = Font.createFont(
                Font.TRUETYPE_FONT, new ByteArrayInputStream(Base64.getDecoder().decode(face.group(1))));
        assertEquals(-1, subset.canDisplayUpTo("ε ≥ δ"));
        assertFalse(subset.canDisplay('x'));
        assertEquals(List.of(), all(svg, "path"));
    }

    @Test
    void spellsPathsBrieflyAndLeavesOutWhatIsOffThePage() throws Exception {
        Path2D path = new Path2D.Double();
        path.moveTo(10, 20.004);
        path.lineTo(30.5, 20);
        path.lineTo(30.5, 5);
        path.quadTo(33.5, 2, 36.5, 5);
        path.closePath();
        path.moveTo(11, 21);
        path.lineTo(12, 20);
        Element svg = read((g, page) -> {
            g.draw(path);
            g.draw(new Line2D.Double(500, 0, 600, 100));
        });
        assertEquals(
                List.of("m10 20h20.5v-15c2-2 4-2 6 0zm1 1l1-1"),
                all(svg, "path").stream()
                        .map(element -> element.getAttribute("d"))
                        .toList());
    }

    @Test
    void aClipHoldsOnlyTheMarksMadeUnderIt() throws Exception {
        Element svg = read(Figures::shapes);
        assertEquals(1, all(svg, "clipPath").size());
        assertEquals("url(#clip0)", all(svg, "g").get(0).getAttribute("clip-path"));
        assertEquals(svg, all(svg, "image").get(0).getParentNode());
    }
}
